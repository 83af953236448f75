package org.jelisp.builtins.buffers;

import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.Scripts;

/** Primitives that move over words, comments and balanced expressions. */
public final class SyntaxMotion {
  private final Interpreter lisp;

  public SyntaxMotion(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Scan from FROM, at bracket depth DEPTH, until the depth has come to zero COUNT times; return
   * that position. Scan backward if COUNT is negative. At the edge of the buffer, return nil.
   */
  @Primitive("scan-lists")
  Object scanLists(long from, long count, long depth) {
    return new SexpScanner(lisp, Region.saturate(from), Region.saturate(depth), false).scan(count);
  }

  /** Return the position COUNT balanced expressions from FROM, or nil if the buffer ends first. */
  @Primitive("scan-sexps")
  Object scanSexps(long from, long count) {
    return new SexpScanner(lisp, Region.saturate(from), 0, true).scan(count);
  }

  /** Move back over the expression prefixes before point. */
  @Primitive("backward-prefix-chars")
  void backwardPrefixChars() {
    SyntaxView view = new SyntaxView(lisp);
    int at = view.buffer.point();
    while (at > view.min
        && (view.classAt(at - 1) == Syntax.PREFIX
            || Syntax.has(view.code(at - 1), Syntax.IS_PREFIX))
        && !view.isQuoted(at - 1)) {
      at--;
    }
    view.buffer.setPoint(at);
  }

  /**
   * Move over COUNT comments and the white space before each, backward if COUNT is negative. Return
   * t, or nil on meeting something else first.
   */
  @Primitive("forward-comment")
  boolean forwardComment(long count) {
    SyntaxView view = new SyntaxView(lisp);
    for (long left = Math.abs(count); left > 0; left--) {
      if (!(count > 0 ? crossCommentForward(view) : crossCommentBackward(view))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBlank(SyntaxView view, int position) {
    int kind = view.classAt(position);
    return kind == Syntax.WHITESPACE
        || (kind == Syntax.COMMENT_END && view.buffer.charAfter(position) == '\n');
  }

  private static boolean crossCommentForward(SyntaxView view) {
    ParseState state = new ParseState(view.buffer.point());
    SyntaxParser parser = new SyntaxParser(view, state, view.max);
    while (parser.hasMore() && !parser.enterComment() && isBlank(view, state.position)) {
      state.position++;
    }
    boolean entered = state.inComment();
    if (entered) {
      parser.step();
    }
    view.buffer.setPoint(state.position);
    return entered && !state.inComment();
  }

  private boolean crossCommentBackward(SyntaxView view) {
    ParseStates states = lisp.part(ParseStates.class);
    for (int at = view.buffer.point(); ; at--) {
      int start = at > view.min ? states.commentEndingAt(view, at) : 0;
      if (start > 0
          || at == view.min
          || !isBlank(view, at - 1)
          || (view.classAt(at - 1) == Syntax.WHITESPACE && view.isQuoted(at - 1))) {
        view.buffer.setPoint(start > 0 ? start : at);
        return start > 0;
      }
    }
  }

  /** Move over ARG words, backward if ARG is negative; return t if there were that many. */
  @Primitive("forward-word")
  boolean forwardWord(@Opt Object arg) {
    int count = Region.count(arg);
    SyntaxView view = new SyntaxView(lisp);
    boolean escapes = view.isOn("words-include-escapes");
    int step = Integer.signum(count);
    int ahead = count > 0 ? 0 : -1;
    int edge = count > 0 ? view.max : view.min;
    int at = view.buffer.point();
    for (; count != 0; count -= step) {
      while (at != edge && !inWord(view, at + ahead, escapes)) {
        at += step;
      }
      if (at == edge) {
        break;
      }
      do {
        at += step;
      } while (at != edge
          && inWord(view, at + ahead, escapes)
          && !Scripts.separateWords(view.buffer.charAfter(at - 1), view.buffer.charAfter(at)));
    }
    int reached = lisp.part(Fields.class).constrain(at, false, false);
    view.buffer.setPoint(reached);
    return count == 0 && reached == at;
  }

  private static boolean inWord(SyntaxView view, int position, boolean escapes) {
    int code = view.code(position);
    return Syntax.classOf(code) == Syntax.WORD || (escapes && Syntax.quotesNext(code));
  }
}
