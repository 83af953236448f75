/** The only part of the screen that touches a terminal, through JLine. */
@NullMarked
package org.jelisp.ui.terminal;

import org.jspecify.annotations.NullMarked;
