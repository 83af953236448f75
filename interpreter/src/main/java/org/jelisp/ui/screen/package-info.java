/** The screen as a function from input to frames, with no terminal in it. */
@NullMarked
package org.jelisp.ui.screen;

import org.jspecify.annotations.NullMarked;
