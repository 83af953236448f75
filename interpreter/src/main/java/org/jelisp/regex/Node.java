package org.jelisp.regex;

import java.util.List;

/** The syntax tree of a regexp. */
sealed interface Node {
  /** The upper bound of a repetition that has none. */
  int UNBOUNDED = Integer.MAX_VALUE;

  record Char(int code) implements Node {}

  record OneOf(CharSet set) implements Node {}

  record Sequence(List<Node> items) implements Node {}

  record Alternatives(List<Node> branches) implements Node {}

  record Group(int number, Node body) implements Node {}

  record Repeat(Node body, int min, int max, boolean greedy) implements Node {}

  record BackReference(int group) implements Node {}

  record Assertion(Anchor anchor) implements Node {}
}
