package org.jelisp.regex;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.LispString;
import org.jspecify.annotations.Nullable;

/** A compiled Emacs regexp. It never changes; a {@link Matcher} runs it. */
public final class Regex {
  /** How the text of a pattern is read. */
  public enum Dialect {
    /** A regexp whose first way of matching wins. */
    REGEXP,
    /** A regexp whose longest way of matching wins. */
    POSIX,
    /** Plain text. */
    LITERAL
  }

  final Step[] steps;
  final int entry;
  final int groupCount;
  final int registerCount;
  final CaseMap cases;
  final boolean folding;
  final Dialect dialect;

  /** The anchor that every match starts with, if there is one. */
  final @Nullable Anchor leadingAnchor;

  final @Nullable LeadingText leadingText;
  private final boolean usesSyntax;

  private Regex(Node tree, int groupCount, Dialect dialect, CaseMap cases, boolean folding) {
    RegexCompiler compiler = new RegexCompiler(groupCount, cases, folding);
    this.entry = compiler.compile(tree);
    this.steps = compiler.steps();
    this.registerCount = compiler.registerCount();
    this.groupCount = groupCount;
    this.dialect = dialect;
    this.cases = cases;
    this.folding = folding;
    this.usesSyntax = compiler.usesSyntax();
    this.leadingAnchor = findLeadingAnchor();
    this.leadingText = findLeadingText();
  }

  /** Compiles {@code pattern}, or signals {@code invalid-regexp}. */
  public static Regex compile(LispString pattern, Dialect dialect, CaseMap cases, boolean folding) {
    int[] characters = new int[pattern.length()];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = pattern.multibyteCharAt(i);
    }
    if (dialect == Dialect.LITERAL) {
      return new Regex(literal(characters), 1, dialect, cases, folding);
    }
    try {
      RegexParser parser = new RegexParser(characters, cases, folding);
      Node tree = parser.parse();
      return new Regex(tree, parser.groupCount(), dialect, cases, folding);
    } catch (StackOverflowError tooDeeplyNested) {
      throw PatternCursor.invalid(RegexParser.TOO_BIG);
    }
  }

  private static Node literal(int[] characters) {
    List<Node> items = new ArrayList<>(characters.length);
    for (int c : characters) {
      items.add(new Node.Char(c));
    }
    return new Node.Sequence(items);
  }

  /** Whether the syntax of the subject's characters can decide a match. */
  public boolean usesSyntax() {
    return usesSyntax;
  }

  private @Nullable Anchor findLeadingAnchor() {
    Step first = steps[entry];
    while (first.kind == Step.OPEN) {
      first = steps[first.next];
    }
    return first.kind == Step.ASSERT ? first.anchor : null;
  }

  private @Nullable LeadingText findLeadingText() {
    Step first = steps[entry];
    while (first.kind == Step.OPEN || first.kind == Step.ASSERT) {
      first = steps[first.next];
    }
    return first.text.length == 0 ? null : new LeadingText(first.text, cases, folding);
  }
}
