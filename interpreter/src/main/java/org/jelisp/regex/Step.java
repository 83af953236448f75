package org.jelisp.regex;

/**
 * One instruction of a compiled regexp. Steps name their successors by index into the program, so
 * that the matcher's stack holds nothing but integers. Each kind uses only some of the fields.
 */
final class Step {
  /** The whole regexp has matched. */
  static final int ACCEPT = 0;

  /** Matches {@link #text} exactly. */
  static final int TEXT = 1;

  /** Matches {@link #text}, which is folded already, in any case. */
  static final int FOLDED_TEXT = 2;

  /** Matches one member of {@link #set}. */
  static final int ONE = 3;

  /** Matches {@link #min} to {@link #max} members of {@link #set}, as many as it can. */
  static final int GREEDY_RUN = 4;

  /** Matches {@link #min} to {@link #max} members of {@link #set}, as few as it can. */
  static final int LAZY_RUN = 5;

  /** Goes on at {@link #next}, and if that fails at {@link #other}. */
  static final int CHOICE = 6;

  /** Records the start of a group in the pair of registers at {@link #register}. */
  static final int OPEN = 7;

  /** Records the end of that group. */
  static final int CLOSE = 8;

  /** Matches the text of the group at {@link #register} again. */
  static final int BACK_REFERENCE = 9;

  /** Tests {@link #anchor}. */
  static final int ASSERT = 10;

  /** Clears a loop's pair of registers: the rounds begun, and where the last one began. */
  static final int LOOP_INIT = 11;

  /** Chooses between another round, at {@link #other}, and leaving the loop. */
  static final int LOOP_TEST = 12;

  /** Counts a round of a loop. */
  static final int LOOP_ROUND = 13;

  private static final int[] NO_TEXT = {};
  private static final CharSet NO_SET = new CharSet.ByCategory(0, false);

  final int kind;

  /** What must come next in the subject for a match to go on from this step. */
  final Lookahead lookahead;

  int next;
  int other;
  int register;
  int min;
  int max;
  boolean greedy;
  int[] text = NO_TEXT;
  CharSet set = NO_SET;
  Anchor anchor = Anchor.POINT;

  Step(int kind, Lookahead lookahead, int next) {
    this.kind = kind;
    this.lookahead = lookahead;
    this.next = next;
  }
}
