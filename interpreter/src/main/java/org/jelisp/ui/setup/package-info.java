/** What the screen takes from the user's Emacs and its installed packages. */
@NullMarked
package org.jelisp.ui.setup;

import org.jspecify.annotations.NullMarked;
