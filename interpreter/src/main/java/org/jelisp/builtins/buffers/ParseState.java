package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** What a parser knows at one place in the text. Position 0 stands for none. */
final class ParseState {
  /** The comment style, or the string terminator, of a construct between fences. */
  static final int FENCE = -1;

  static final int NOT_IN_STRING = -2;

  /** The comment depth in a comment that does not nest. */
  static final int FLAT = -1;

  int position;
  int depth;
  int minDepth;

  /** The positions of the open brackets, innermost first, as a Lisp list that copies share. */
  Object opens = NIL;

  int lastComplete;

  /** The start of the latest expression at this level, complete or not. */
  int lastStart;

  int terminator = NOT_IN_STRING;
  int commentDepth;
  int commentStyle;

  /** The start of the current string or comment. */
  int constructStart;

  boolean quoted;

  /** The code of the last character if the next may form a pair with it, else 0. */
  int pending;

  ParseState(int position) {
    this.position = position;
  }

  /** Reads a state that {@link #toLisp} wrote. */
  static ParseState fromLisp(Object list, int position) {
    ParseState state = new ParseState(position);
    state.depth = integer(Lists.nth(0, list));
    state.minDepth = state.depth;
    Object string = Lists.nth(3, list);
    state.terminator =
        string == NIL ? NOT_IN_STRING : string instanceof Long ? integer(string) : FENCE;
    Object comment = Lists.nth(4, list);
    state.commentDepth = comment == T ? FLAT : integer(comment);
    state.quoted = Lists.nth(5, list) != NIL;
    Object style = Lists.nth(7, list);
    state.commentStyle = style == NIL || style instanceof Long ? integer(style) : FENCE;
    state.constructStart = integer(Lists.nth(8, list));
    state.opens = reversed(Lists.nth(9, list));
    state.pending = integer(Lists.nth(10, list));
    return state;
  }

  private static int integer(Object value) {
    return value instanceof Long number ? Region.saturate(number) : 0;
  }

  private static Object reversed(Object list) {
    Object result = NIL;
    for (Object element : Lists.toArray(list)) {
      result = new Cons(element, result);
    }
    return result;
  }

  private static Object unlessZero(int number) {
    return number == 0 ? NIL : (Object) (long) number;
  }

  Object toLisp(Interpreter lisp) {
    return Lists.of(
        (long) depth,
        Lists.car(opens),
        unlessZero(lastComplete),
        terminator >= 0 ? (Object) (long) terminator : Symbol.of(inString()),
        commentDepth == FLAT ? T : unlessZero(commentDepth),
        Symbol.of(quoted),
        (long) minDepth,
        commentStyle == FENCE ? lisp.intern("syntax-table") : unlessZero(commentStyle),
        inString() || inComment() ? unlessZero(constructStart) : NIL,
        reversed(opens),
        unlessZero(pending));
  }

  boolean inString() {
    return terminator != NOT_IN_STRING;
  }

  boolean inComment() {
    return commentDepth != 0;
  }

  ParseState copy() {
    ParseState copy = new ParseState(position);
    copy.depth = depth;
    copy.minDepth = minDepth;
    copy.opens = opens;
    copy.lastComplete = lastComplete;
    copy.lastStart = lastStart;
    copy.terminator = terminator;
    copy.commentDepth = commentDepth;
    copy.commentStyle = commentStyle;
    copy.constructStart = constructStart;
    copy.quoted = quoted;
    copy.pending = pending;
    return copy;
  }
}
