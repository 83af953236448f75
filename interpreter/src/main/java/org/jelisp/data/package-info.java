/** Lisp values and the errors that they signal. */
@NullMarked
package org.jelisp.data;

import org.jspecify.annotations.NullMarked;
