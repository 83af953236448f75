/** Signals, and the checks that raise the standard ones. */
@NullMarked
package org.jelisp.data.errors;

import org.jspecify.annotations.NullMarked;
