/** Explains errors to people: the place, the cause and a near name. */
@NullMarked
package org.jelisp.builtins.diagnostics;

import org.jspecify.annotations.NullMarked;
