/** The native JSON functions, on jackson-core. */
@NullMarked
package org.jelisp.builtins.json;

import org.jspecify.annotations.NullMarked;
