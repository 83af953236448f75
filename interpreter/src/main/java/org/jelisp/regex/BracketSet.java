package org.jelisp.regex;

import java.util.List;

/** The set that a bracket expression denotes, with its ASCII part worked out beforehand. */
final class BracketSet extends CharSet {
  private static final int ASCII_SIZE = 128;

  /** Inclusive bounds, in pairs. */
  private final int[] ranges;

  private final NamedClass[] classes;
  private final boolean negated;
  private final CaseMap cases;
  private final boolean folding;
  private final boolean[] ascii = new boolean[ASCII_SIZE];

  /** The characters below this are answered by {@link #ascii}: none, if syntax has a say. */
  private final int tabulated;

  BracketSet(
      int[] ranges, List<NamedClass> classes, boolean negated, CaseMap cases, boolean folding) {
    this.ranges = ranges;
    this.classes = classes.toArray(new NamedClass[0]);
    this.negated = negated;
    this.cases = cases;
    this.folding = folding;
    boolean usesSyntax = classes.contains(NamedClass.SPACE) || classes.contains(NamedClass.WORD);
    tabulated = usesSyntax ? 0 : ASCII_SIZE;
    for (int c = 0; c < tabulated; c++) {
      ascii[c] = isListed(c, -1) != negated;
    }
  }

  /** Returns the set of {@code c} alone or, if {@code negated}, of all other characters. */
  static BracketSet of(int c, boolean negated, CaseMap cases, boolean folding) {
    int member = folding ? cases.fold(c) : c;
    return new BracketSet(new int[] {member, member}, List.of(), negated, cases, folding);
  }

  @Override
  boolean contains(int c, int position, MatchContext context) {
    return c < tabulated ? ascii[c] : computeMembership(c, position, context);
  }

  // The same loop as the inherited one, but here the JIT knows which contains() it calls.
  @Override
  int skip(SearchedText subject, int from, int to) {
    int position = from;
    while (position < to && contains(subject.charAt(position), position, subject.context)) {
      position++;
    }
    return position;
  }

  @Override
  Lookahead candidates() {
    return tabulated == 0 ? Lookahead.ANY_CHARACTER : Lookahead.of(ascii);
  }

  @Override
  boolean usesSyntax() {
    return tabulated == 0;
  }

  private boolean computeMembership(int c, int position, MatchContext context) {
    for (NamedClass named : classes) {
      if (named.usesSyntax(c)) {
        return isListed(c, context.syntaxClass(c, position)) != negated;
      }
    }
    return isListed(c, -1) != negated;
  }

  private boolean isListed(int c, int syntax) {
    for (NamedClass named : classes) {
      if (named.contains(c, syntax, cases, folding)) {
        return true;
      }
    }
    if (inRanges(c)) {
      return true;
    }
    return folding && (inRanges(cases.fold(c)) || inRanges(cases.upcase(cases.fold(c))));
  }

  private boolean inRanges(int c) {
    for (int i = 0; i < ranges.length; i += 2) {
      if (c >= ranges[i] && c <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
