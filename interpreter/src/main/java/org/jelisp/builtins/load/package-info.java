/** Finding and loading Lisp files: {@code load}, {@code require} and autoloads. */
@NullMarked
package org.jelisp.builtins.load;

import org.jspecify.annotations.NullMarked;
