package org.jelisp.api;

import java.util.List;
import java.util.Optional;

/**
 * A Lisp error that nothing handled. The message is its place, if known, and its {@link #reason}.
 * If a {@link JavaFunction} failed, what it threw is the cause.
 */
public sealed class LispException extends RuntimeException permits MisfitException {
  /**
   * A call that was under way.
   *
   * @param function its name, or "lambda" if it has none
   * @param place where it was called from, unless that is Java or a bundled library
   */
  public record Frame(String function, Optional<Place> place) {
    /** Returns the function, and "at" the place if there is one. */
    @Override
    public String toString() {
      return function + place.map(known -> " at " + known).orElse("");
    }
  }

  private final Failure failure;

  LispException(Failure failure) {
    super(failure.message(), failure.cause());
    this.failure = failure;
  }

  /** Returns the name of the error symbol, such as "wrong-type-argument". */
  public String symbol() {
    return failure.signal().name();
  }

  /** Returns the data of the error: the cdr of what {@code condition-case} would bind. */
  public LispValue data() {
    return failure.data();
  }

  /** Tells whether a handler for this condition, such as "file-error", would have caught it. */
  public boolean isA(String condition) {
    return failure.conditions().contains(condition);
  }

  /** Returns what {@code error-message-string} says, with large data abbreviated. */
  public String reason() {
    return failure.reason();
  }

  /** Returns the innermost known place in the source. */
  public Optional<Place> place() {
    return failure.place();
  }

  /** Returns the calls that the error left, innermost first; at most a hundred. */
  public List<Frame> backtrace() {
    return failure.backtrace();
  }

  Failure failure() {
    return failure;
  }
}
