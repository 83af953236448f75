package org.jelisp.builtins.buffers;

import org.jelisp.data.Cons;

/** Moves a {@link ParseState} forward over the text, one token at a time. */
final class SyntaxParser {
  private final SyntaxView view;
  private final ParseState state;
  private final int end;

  SyntaxParser(SyntaxView view, ParseState state, int end) {
    this.view = view;
    this.state = state;
    this.end = end;
  }

  boolean hasMore() {
    return state.position < end;
  }

  /** Tells whether the next token starts an expression. */
  boolean atExpression() {
    int code = view.code(state.position);
    if (state.inString()
        || state.inComment()
        || state.quoted
        || Syntax.has(code, Syntax.IS_PREFIX)
        || atCommentPair()) {
      return false;
    }
    return switch (Syntax.classOf(code)) {
      case Syntax.WORD,
          Syntax.SYMBOL,
          Syntax.ESCAPE,
          Syntax.CHAR_QUOTE,
          Syntax.OPEN,
          Syntax.STRING,
          Syntax.STRING_FENCE ->
          true;
      default -> false;
    };
  }

  /** Reads one token, or as much of the current string or comment as lies before the end. */
  void step() {
    if (state.inComment()) {
      continueComment();
    } else if (state.inString()) {
      continueString();
    } else if (state.quoted) {
      continueSymbol();
    } else if (!enterComment()) {
      readToken();
    }
  }

  private boolean atCommentPair() {
    return state.position + 1 < end && view.startsCommentPair(state.position);
  }

  /** Moves past the start of a comment if one is next, and tells whether it was. */
  boolean enterComment() {
    int start = state.position;
    int code = view.code(start);
    if (Syntax.has(state.pending, Syntax.STARTS_FIRST) && Syntax.has(code, Syntax.STARTS_SECOND)) {
      beginComment(start - 1, start + 1, code, state.pending);
    } else if (atCommentPair()) {
      beginComment(start, start + 2, view.code(start + 1), code);
    } else if (Syntax.has(code, Syntax.IS_PREFIX)) {
      return false;
    } else if (Syntax.classOf(code) == Syntax.COMMENT_START) {
      beginComment(start, start + 1, code, 0);
    } else if (Syntax.classOf(code) == Syntax.COMMENT_FENCE) {
      beginComment(start, start + 1, 0, 0);
      state.commentStyle = ParseState.FENCE;
    }
    return state.inComment();
  }

  private void beginComment(int start, int body, int deciding, int partner) {
    state.constructStart = start;
    state.position = body;
    state.commentStyle = Syntax.style(deciding, partner);
    state.commentDepth = Syntax.has(deciding | partner, Syntax.NESTS) ? 1 : ParseState.FLAT;
    state.pending = 0;
  }

  private void readToken() {
    int start = state.position++;
    int code = view.code(start);
    state.pending = Syntax.has(code, Syntax.BEGINS_PAIR) ? code : 0;
    switch (Syntax.has(code, Syntax.IS_PREFIX) ? Syntax.PREFIX : Syntax.classOf(code)) {
      case Syntax.WORD, Syntax.SYMBOL, Syntax.ESCAPE, Syntax.CHAR_QUOTE -> {
        state.lastStart = start;
        state.position = start;
        continueSymbol();
      }
      case Syntax.OPEN -> {
        state.depth++;
        state.opens = new Cons((long) start, state.opens);
        state.lastComplete = 0;
        state.lastStart = 0;
      }
      case Syntax.CLOSE -> {
        state.minDepth = Math.min(state.minDepth, --state.depth);
        if (state.opens instanceof Cons innermost) {
          state.lastStart = Region.position(innermost.car);
          state.opens = innermost.cdr;
        }
        state.lastComplete = state.lastStart;
      }
      case Syntax.STRING, Syntax.STRING_FENCE -> {
        state.lastStart = start;
        state.constructStart = start;
        state.terminator =
            Syntax.classOf(code) == Syntax.STRING ? view.buffer.charAfter(start) : ParseState.FENCE;
      }
      default -> {}
    }
  }

  /** Moves past one character, and tells whether it escapes or is escaped. */
  private boolean passEscape(int code) {
    boolean involved = state.quoted || Syntax.quotesNext(code);
    state.quoted = involved && !state.quoted;
    state.pending = state.quoted || Syntax.has(code, Syntax.BEGINS_PAIR) ? code : 0;
    state.position++;
    return involved;
  }

  private void continueSymbol() {
    while (hasMore()) {
      int code = view.code(state.position);
      if (!state.quoted
          && (atCommentPair() || !(Syntax.continuesSymbol(code) || Syntax.quotesNext(code)))) {
        break;
      }
      passEscape(code);
    }
    if (!state.quoted) {
      state.lastComplete = state.lastStart;
    }
  }

  private void continueString() {
    while (hasMore()) {
      int code = view.code(state.position);
      boolean closes =
          state.terminator == ParseState.FENCE
              ? Syntax.classOf(code) == Syntax.STRING_FENCE
              : Syntax.classOf(code) == Syntax.STRING
                  && view.buffer.charAfter(state.position) == state.terminator;
      if (!passEscape(code) && closes) {
        state.terminator = ParseState.NOT_IN_STRING;
        state.lastComplete = state.lastStart;
        return;
      }
    }
  }

  private void continueComment() {
    boolean escapable = view.isOn("comment-end-can-be-escaped");
    while (hasMore() && state.inComment()) {
      int previous = state.pending;
      int code = view.code(state.position++);
      state.pending = 0;
      if (escapable && Syntax.quotesNext(previous)) {
        continue;
      }
      int change = depthChange(previous, code);
      if (change != 0) {
        state.commentDepth =
            state.commentDepth == ParseState.FLAT ? 0 : state.commentDepth + change;
      } else if (Syntax.has(code, Syntax.ENDS_FIRST)
          || (state.commentDepth > 0 && Syntax.has(code, Syntax.STARTS_FIRST))
          || (escapable && Syntax.quotesNext(code))) {
        state.pending = code;
      }
    }
    if (!state.inComment()) {
      state.commentStyle = 0;
    }
  }

  /** Returns -1 if a character closes a level of the comment, 1 if it opens one, or else 0. */
  private int depthChange(int previous, int code) {
    int kind = Syntax.classOf(code);
    if (state.commentStyle == ParseState.FENCE) {
      return kind == Syntax.COMMENT_FENCE ? -1 : 0;
    }
    if ((Syntax.has(previous, Syntax.ENDS_FIRST)
            && Syntax.has(code, Syntax.ENDS_SECOND)
            && fits(previous, code))
        || (kind == Syntax.COMMENT_END && fits(code, 0))) {
      return -1;
    }
    boolean opens =
        (Syntax.has(previous, Syntax.STARTS_FIRST)
                && Syntax.has(code, Syntax.STARTS_SECOND)
                && fits(code, previous))
            || (kind == Syntax.COMMENT_START && fits(code, 0));
    return opens && state.commentDepth > 0 ? 1 : 0;
  }

  /** Tells whether a delimiter is of the current comment's style, and nests as it does. */
  private boolean fits(int deciding, int partner) {
    return Syntax.style(deciding, partner) == state.commentStyle
        && Syntax.has(deciding | partner, Syntax.NESTS) == (state.commentDepth > 0);
  }
}
