package org.jelisp.regex;

/** A test of one character. */
abstract class CharSet {
  /** Tests {@code c}, which stands at {@code position} of the subject. */
  abstract boolean contains(int c, int position, MatchContext context);

  /** Returns the characters that can pass the test under some syntax and category table. */
  Lookahead candidates() {
    return Lookahead.ANY_CHARACTER;
  }

  boolean usesSyntax() {
    return false;
  }

  /** Returns the end of the run of members that starts at {@code from} and stops by {@code to}. */
  int skip(SearchedText subject, int from, int to) {
    int position = from;
    while (position < to && contains(subject.charAt(position), position, subject.context)) {
      position++;
    }
    return position;
  }

  /** The characters that have, or that lack, a syntax class. */
  static final class BySyntax extends CharSet {
    private final int syntaxClass;
    private final boolean negated;

    BySyntax(int syntaxClass, boolean negated) {
      this.syntaxClass = syntaxClass;
      this.negated = negated;
    }

    @Override
    boolean contains(int c, int position, MatchContext context) {
      return (context.syntaxClass(c, position) == syntaxClass) != negated;
    }

    @Override
    boolean usesSyntax() {
      return true;
    }
  }

  /** The characters that have, or that lack, a category. */
  static final class ByCategory extends CharSet {
    private final int category;
    private final boolean negated;

    ByCategory(int category, boolean negated) {
      this.category = category;
      this.negated = negated;
    }

    @Override
    boolean contains(int c, int position, MatchContext context) {
      return context.hasCategory(c, category) != negated;
    }
  }
}
