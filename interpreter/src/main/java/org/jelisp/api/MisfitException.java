package org.jelisp.api;

/** A value does not fit the type of an option. Nothing has changed. */
public final class MisfitException extends LispException {
  private final String explanation;

  MisfitException(Failure failure, String explanation) {
    super(failure);
    this.explanation = explanation;
  }

  /** Returns where and why, such as: element 2: expected a string, found 7. */
  public String explanation() {
    return explanation;
  }
}
