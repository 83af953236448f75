/** Arithmetic and the other primitives on numbers. */
@NullMarked
package org.jelisp.builtins.numbers;

import org.jspecify.annotations.NullMarked;
