/** Macro expansion. */
@NullMarked
package org.jelisp.eval.macros;

import org.jspecify.annotations.NullMarked;
