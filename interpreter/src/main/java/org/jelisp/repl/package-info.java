/** The read-eval-print loop, and the terminal that it shares with the Customize screen. */
@NullMarked
package org.jelisp.repl;

import org.jspecify.annotations.NullMarked;
