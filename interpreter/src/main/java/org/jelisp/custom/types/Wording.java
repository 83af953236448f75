package org.jelisp.custom.types;

/** How the description of a type shows what its author wrote. The defaults give plain text. */
public interface Wording {
  Wording PLAIN = new Wording() {};

  /** Shows a constant or a predicate. */
  default String value(Object value) {
    return Excerpt.of(value);
  }

  /** Shows words that hold a name. */
  default String text(String text) {
    return text;
  }

  /** Adds to the words for a type, as with its tag. */
  default String labelled(Type type, String words) {
    return words;
  }
}
