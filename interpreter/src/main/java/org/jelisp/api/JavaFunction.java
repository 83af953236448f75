package org.jelisp.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java code that Lisp can call. It runs on the thread that called into Lisp, and may call back. */
@FunctionalInterface
public interface JavaFunction {
  /**
   * Returns the result, which is converted as {@link Elisp#value} describes.
   *
   * @throws Exception which Lisp sees as a {@code java-error} and, unless Lisp handles it, the host
   *     as the cause of a {@link LispException}. A {@code LispException} of the same interpreter
   *     goes on as the Lisp error that it was.
   */
  @Nullable Object call(List<LispValue> arguments) throws Exception;
}
