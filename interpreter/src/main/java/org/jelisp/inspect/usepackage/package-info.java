/** What a {@code use-package} form says, and the plain Lisp that it stands for. */
@NullMarked
package org.jelisp.inspect.usepackage;

import org.jspecify.annotations.NullMarked;
