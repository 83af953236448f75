package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;

/** One scan over balanced expressions or lists, in either direction. */
final class SexpScanner {
  /** What a step has crossed, seen from the direction of the scan. */
  private enum Crossed {
    NOTHING,
    ATOM,
    ENTRANCE,
    EXIT,
    UNFINISHED
  }

  private final SyntaxView view;
  private final ParseStates states;
  private final boolean atomsCount;
  private final boolean skipsComments;
  private int position;
  private int depth;
  private boolean insidePair;

  SexpScanner(Interpreter lisp, int from, int depth, boolean atomsCount) {
    this.view = new SyntaxView(lisp);
    this.states = lisp.part(ParseStates.class);
    this.atomsCount = atomsCount;
    this.skipsComments = view.isOn("parse-sexp-ignore-comments");
    this.position = view.buffer.clamp(from);
    this.depth = depth;
  }

  /** Returns the position reached after {@code count} returns to depth 0, or nil at the edge. */
  Object scan(long count) {
    int floor = Math.min(depth, 0);
    int edge = count > 0 ? view.max : view.min;
    int lastGood = position;
    for (long left = Math.abs(count); left > 0; ) {
      if (position == edge) {
        if (depth == 0) {
          return NIL;
        }
        throw failure("Unbalanced parentheses", lastGood);
      }
      if (depth == floor) {
        lastGood = count > 0 ? position : position - 1;
      }
      Crossed crossed = count > 0 ? forward() : backward();
      if (crossed == Crossed.UNFINISHED) {
        throw failure("Unbalanced parentheses", lastGood);
      }
      depth += crossed == Crossed.ENTRANCE ? 1 : crossed == Crossed.EXIT ? -1 : 0;
      if (depth < floor) {
        throw failure("Containing expression ends prematurely", lastGood);
      }
      if (depth == 0 && crossed != Crossed.NOTHING && (atomsCount || crossed != Crossed.ATOM)) {
        left--;
      }
    }
    return (long) position;
  }

  private LispSignal failure(String message, int lastGood) {
    return Signals.of("scan-error", message, lastGood, position);
  }

  private boolean wantsWholeSymbol() {
    return atomsCount && depth == 0;
  }

  private Crossed forward() {
    int code = view.code(position);
    int kind = Syntax.classOf(code);
    boolean prefix = Syntax.has(code, Syntax.IS_PREFIX);
    boolean comment =
        view.startsCommentPair(position)
            || (!prefix && (kind == Syntax.COMMENT_START || kind == Syntax.COMMENT_FENCE));
    if (comment && skipsComments) {
      boolean closed = crossConstruct();
      return closed ? Crossed.NOTHING : depth == 0 ? Crossed.ATOM : Crossed.UNFINISHED;
    }
    if (prefix) {
      position++;
      return Crossed.NOTHING;
    }
    return switch (kind) {
      case Syntax.WORD, Syntax.SYMBOL, Syntax.ESCAPE, Syntax.CHAR_QUOTE -> symbolForward();
      case Syntax.STRING, Syntax.STRING_FENCE ->
          crossConstruct() ? Crossed.ATOM : Crossed.UNFINISHED;
      default -> single(kind, Syntax.OPEN, 1);
    };
  }

  /** Crosses the string or comment that starts here, and tells whether it is closed. */
  private boolean crossConstruct() {
    ParseState state = new ParseState(position);
    SyntaxParser parser = new SyntaxParser(view, state, view.max);
    parser.step();
    parser.step();
    position = state.position;
    return !state.inComment() && !state.inString();
  }

  private Crossed symbolForward() {
    do {
      if (Syntax.quotesNext(view.code(position++)) && position++ == view.max) {
        position = view.max;
        return Crossed.UNFINISHED;
      }
    } while (wantsWholeSymbol()
        && position < view.max
        && (Syntax.continuesSymbol(view.code(position)) || Syntax.quotesNext(view.code(position))));
    return Crossed.ATOM;
  }

  /** Crosses a character that stands alone; {@code entrance} is the class that goes deeper. */
  private Crossed single(int kind, int entrance, int direction) {
    position += direction;
    if (kind == Syntax.PAIRED && atomsCount) {
      int next = direction > 0 ? position : position - 1;
      if (next >= view.min
          && next < view.max
          && view.buffer.charAfter(next) == view.buffer.charAfter(next - direction)) {
        position += direction;
      }
      insidePair = !insidePair;
      return insidePair ? Crossed.ENTRANCE : Crossed.EXIT;
    }
    return kind == entrance
        ? Crossed.ENTRANCE
        : kind == Syntax.OPEN || kind == Syntax.CLOSE ? Crossed.EXIT : Crossed.NOTHING;
  }

  private Crossed backward() {
    int commentStart = skipsComments ? states.commentEndingAt(view, position) : 0;
    if (commentStart > 0) {
      position = commentStart;
      return Crossed.NOTHING;
    }
    int code = view.code(position - 1);
    int kind = Syntax.classOf(code);
    if (kind != Syntax.COMMENT_END && view.isQuoted(position - 1)) {
      return symbolBackward();
    }
    return switch (Syntax.has(code, Syntax.IS_PREFIX) ? Syntax.PREFIX : kind) {
      case Syntax.WORD, Syntax.SYMBOL, Syntax.ESCAPE, Syntax.CHAR_QUOTE -> symbolBackward();
      case Syntax.STRING, Syntax.STRING_FENCE -> stringBackward(kind);
      case Syntax.PAIRED, Syntax.OPEN, Syntax.CLOSE -> single(kind, Syntax.CLOSE, -1);
      default -> single(Syntax.PUNCTUATION, Syntax.CLOSE, -1);
    };
  }

  private Crossed symbolBackward() {
    do {
      position -= view.isQuoted(position - 1) ? 2 : 1;
    } while (wantsWholeSymbol()
        && position > view.min
        && view.classAt(position - 1) != Syntax.COMMENT_END
        && (view.isQuoted(position - 1) || Syntax.continuesSymbol(view.code(position - 1))));
    return Crossed.ATOM;
  }

  private Crossed stringBackward(int kind) {
    int delimiter = view.buffer.charAfter(--position);
    while (position > view.min) {
      position--;
      if (view.classAt(position) == kind
          && (kind == Syntax.STRING_FENCE || view.buffer.charAfter(position) == delimiter)
          && !view.isQuoted(position)) {
        return Crossed.ATOM;
      }
    }
    return Crossed.UNFINISHED;
  }
}
