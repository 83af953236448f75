package org.jelisp.regex;

import static org.jelisp.regex.PatternCursor.invalid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Turns the text of a regexp into a syntax tree. */
final class RegexParser {
  static final String TOO_BIG = "Regular expression too big";

  private static final String MALFORMED = "Invalid regular expression";
  private static final String BAD_INTERVAL = "Invalid content of \\{\\}";
  private static final int MAX_COUNT = 65535;

  /** A group with a higher number groups, but records nothing. */
  private static final int MAX_RECORDED_GROUP = 255;

  private final PatternCursor cursor;
  private final CaseMap cases;
  private final boolean folding;
  private final BitSet openGroups = new BitSet();
  private int highestGroup;

  RegexParser(int[] pattern, CaseMap cases, boolean folding) {
    this.cursor = new PatternCursor(pattern);
    this.cases = cases;
    this.folding = folding;
  }

  Node parse() {
    Node tree = alternatives();
    if (!cursor.atEnd()) {
      throw invalid("Unmatched ) or \\)");
    }
    return tree;
  }

  /** The number of groups that a match records, the whole match included. */
  int groupCount() {
    return Math.min(highestGroup, MAX_RECORDED_GROUP) + 1;
  }

  private Node alternatives() {
    List<Node> branches = new ArrayList<>();
    do {
      branches.add(branch());
    } while (cursor.acceptEscaped('|'));
    return branches.size() == 1 ? branches.get(0) : new Node.Alternatives(branches);
  }

  private boolean atBranchEnd() {
    return cursor.atEnd() || cursor.seesEscaped('|') || cursor.seesEscaped(')');
  }

  private Node branch() {
    List<Node> items = new ArrayList<>();
    if (cursor.accept('^')) {
      items.add(new Node.Assertion(Anchor.LINE_START));
    }
    int operand = -1;
    while (!atBranchEnd()) {
      if (operand >= 0 && (seesPostfixOperator() || cursor.seesEscaped('{'))) {
        List<Node> tail = items.subList(operand, items.size());
        Node body = sequence(List.copyOf(tail));
        tail.clear();
        items.add(cursor.acceptEscaped('{') ? interval(body) : postfixOperators(body));
      } else {
        Node atom = atom();
        operand = isRepeatable(atom) ? items.size() : operand;
        items.add(atom);
      }
    }
    return sequence(items);
  }

  private static Node sequence(List<Node> items) {
    return items.size() == 1 ? items.get(0) : new Node.Sequence(items);
  }

  /** An operator after one of the other anchors takes in the item before that anchor too. */
  private static boolean isRepeatable(Node atom) {
    return !(atom instanceof Node.Assertion assertion)
        || switch (assertion.anchor()) {
          case TEXT_START, TEXT_END, WORD_BOUNDARY, NOT_WORD_BOUNDARY -> false;
          default -> true;
        };
  }

  private boolean seesPostfixOperator() {
    int c = cursor.peek(0);
    return c == '*' || c == '+' || c == '?';
  }

  /** A run of operators acts as one, in which any later question mark means "lazy". */
  private Node postfixOperators(Node body) {
    int first = cursor.next();
    int min = first == '+' ? 1 : 0;
    int max = first == '?' ? 1 : Node.UNBOUNDED;
    boolean greedy = true;
    while (seesPostfixOperator()) {
      int operator = cursor.next();
      if (operator == '?') {
        greedy = false;
      } else {
        min = operator == '*' ? 0 : min;
        max = Node.UNBOUNDED;
      }
    }
    return new Node.Repeat(body, min, max, greedy);
  }

  private Node interval(Node body) {
    int min = Math.max(cursor.number(MAX_COUNT, BAD_INTERVAL), 0);
    int max = cursor.accept(',') ? cursor.number(MAX_COUNT, BAD_INTERVAL) : min;
    if (cursor.next("Unmatched \\{") != '\\'
        || (max >= 0 && max < min)
        || cursor.next("Trailing backslash") != '}') {
      throw invalid(BAD_INTERVAL);
    }
    return new Node.Repeat(body, min, max < 0 ? Node.UNBOUNDED : max, true);
  }

  private Node atom() {
    int c = cursor.next();
    return switch (c) {
      case '.' -> new Node.OneOf(BracketSet.of('\n', true, cases, false));
      case '[' -> new Node.OneOf(new BracketParser(cursor).parse(cases, folding));
      case '$' -> atBranchEnd() ? new Node.Assertion(Anchor.LINE_END) : new Node.Char(c);
      case '\\' -> escape(cursor.next("Trailing backslash"));
      default -> new Node.Char(c);
    };
  }

  private Node escape(int c) {
    return switch (c) {
      case '(' -> group();
      case '{' -> strayInterval();
      case '`' -> new Node.Assertion(Anchor.TEXT_START);
      case '\'' -> new Node.Assertion(Anchor.TEXT_END);
      case '=' -> new Node.Assertion(Anchor.POINT);
      case 'b' -> new Node.Assertion(Anchor.WORD_BOUNDARY);
      case 'B' -> new Node.Assertion(Anchor.NOT_WORD_BOUNDARY);
      case '<' -> new Node.Assertion(Anchor.WORD_START);
      case '>' -> new Node.Assertion(Anchor.WORD_END);
      case '_' -> symbolEdge();
      case 'w', 'W' -> new Node.OneOf(new CharSet.BySyntax(SyntaxClass.WORD, c == 'W'));
      case 's', 'S' ->
          new Node.OneOf(new CharSet.BySyntax(SyntaxClass.of(cursor.next()), c == 'S'));
      case 'c', 'C' -> new Node.OneOf(new CharSet.ByCategory(cursor.next(), c == 'C'));
      default -> c >= '1' && c <= '9' ? backReference(c - '0') : new Node.Char(c);
    };
  }

  /** An interval with nothing to repeat must be well formed, and then stands for its own text. */
  private Node strayInterval() {
    Node brace = new Node.Char('{');
    int afterBrace = cursor.position();
    interval(brace);
    cursor.moveTo(afterBrace);
    return brace;
  }

  private Node symbolEdge() {
    return switch (cursor.next()) {
      case '<' -> new Node.Assertion(Anchor.SYMBOL_START);
      case '>' -> new Node.Assertion(Anchor.SYMBOL_END);
      default -> throw invalid(MALFORMED);
    };
  }

  private Node backReference(int group) {
    if (group > highestGroup || openGroups.get(group)) {
      throw invalid("Invalid back reference");
    }
    return new Node.BackReference(group);
  }

  private Node group() {
    int number = cursor.peek(1) >= 0 && cursor.accept('?') ? explicitNumber() : highestGroup + 1;
    highestGroup = Math.max(highestGroup, number);
    if (number <= 0 || number > MAX_RECORDED_GROUP) {
      // The wrapper keeps a lone anchor in the group repeatable.
      return new Node.Sequence(List.of(groupBody()));
    }
    if (openGroups.get(number)) {
      throw invalid(MALFORMED);
    }
    openGroups.set(number);
    Node body = groupBody();
    openGroups.clear(number);
    return new Node.Group(number, body);
  }

  /** Parses what follows the question mark of a group; returns -1 for a shy group. */
  private int explicitNumber() {
    if (cursor.peek(0) == '0') {
      throw invalid(MALFORMED);
    }
    int number = cursor.number(Integer.MAX_VALUE / 2, TOO_BIG);
    if (cursor.next() != ':') {
      throw invalid(MALFORMED);
    }
    return number;
  }

  private Node groupBody() {
    Node body = alternatives();
    if (!cursor.acceptEscaped(')')) {
      throw invalid("Unmatched ( or \\(");
    }
    return body;
  }
}
