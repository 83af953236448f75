/** The JLine terminal that the REPL and the Customize screen share. */
@NullMarked
package org.jelisp.terminal;

import org.jspecify.annotations.NullMarked;
