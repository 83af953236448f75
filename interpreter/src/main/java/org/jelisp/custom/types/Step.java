package org.jelisp.custom.types;

import org.jelisp.data.Equality;

/**
 * One step from a value into a part of it.
 *
 * @param argument the place, counted from 1, of an ELEMENT; the key of a VALUE_OF_KEY; else nil
 */
public record Step(Way way, Object argument) {
  /** The ways into a value. KEY follows the ELEMENT that is, or holds, the key. */
  public enum Way {
    ELEMENT,
    CAR,
    CDR,
    KEY,
    VALUE_OF_KEY
  }

  static Step element(int index) {
    return new Step(Way.ELEMENT, index + 1L);
  }

  boolean isSameAs(Step other) {
    return way == other.way && Equality.eql(argument, other.argument);
  }

  /** Returns the step in words, such as "element 3". */
  public String words() {
    return switch (way) {
      case ELEMENT -> "element " + argument;
      case CAR -> "car";
      case CDR -> "cdr";
      case KEY -> "key";
      case VALUE_OF_KEY -> "value of key " + Excerpt.of(argument);
    };
  }
}
