/** Inspecting a whole set-up in the order in which Emacs starts, with its installed packages. */
@NullMarked
package org.jelisp.inspect.startup;

import org.jspecify.annotations.NullMarked;
