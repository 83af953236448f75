/**
 * Runs Emacs Lisp inside a Java program. Start at {@link org.jelisp.api.Elisp}.
 *
 * <p>This package and {@link org.jelisp.api.script} are all that jelisp promises to keep. Its other
 * packages are internal, even where their classes are public.
 */
@NullMarked
package org.jelisp.api;

import org.jspecify.annotations.NullMarked;
