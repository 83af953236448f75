package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jelisp.data.buffers.BufferText;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Parser states, with checkpoints so that asking often does not reparse the buffer. */
public final class ParseStates {
  private static final int SPACING = 256;

  private final Interpreter lisp;
  private final Map<BufferText, Checkpoints> checkpoints = new WeakHashMap<>();

  /** States between tokens, by position, and all that they depend on apart from the text. */
  private record Checkpoints(List<Object> conditions, NavigableMap<Integer, ParseState> states) {}

  public ParseStates(Interpreter lisp) {
    this.lisp = lisp;
  }

  private NavigableMap<Integer, ParseState> validStates(SyntaxView view) {
    BufferText text = view.buffer.text();
    List<Object> conditions =
        List.of(
            view.table, view.min, view.readsProperties(), lisp.part(SyntaxTables.class).edition());
    Checkpoints known = checkpoints.get(text);
    if (known == null || !known.conditions.equals(conditions)) {
      known = new Checkpoints(conditions, new TreeMap<>());
      checkpoints.put(text, known);
    }
    // A token's end depends on the two characters after it.
    known.states.tailMap(text.takeFirstChange() - 1, true).clear();
    return known.states;
  }

  /** Returns the state at a position, as parsed from the start of the accessible text. */
  ParseState at(SyntaxView view, int position) {
    if (position > view.min) {
      // Puts syntax properties in place, which counts as a change, before any state is trusted.
      view.code(position - 1);
    }
    NavigableMap<Integer, ParseState> states = validStates(view);
    Map.Entry<Integer, ParseState> nearest = states.lowerEntry(position - 1);
    ParseState state = nearest == null ? new ParseState(view.min) : nearest.getValue().copy();
    SyntaxParser parser = new SyntaxParser(view, state, position);
    for (int due = state.position + SPACING; parser.hasMore(); parser.step()) {
      if (state.position >= due && state.position < position - 1) {
        states.put(state.position, state.copy());
        due = state.position + SPACING;
      }
    }
    return state;
  }

  /** Returns the start of the comment that ends exactly at a position, or 0 if none does. */
  int commentEndingAt(SyntaxView view, int position) {
    if (!view.mayEndComment(position)) {
      return 0;
    }
    ParseState state = at(view, position - 1);
    if (!state.inComment()) {
      return 0;
    }
    new SyntaxParser(view, state, position).step();
    return state.inComment() ? 0 : state.constructStart;
  }

  /** Move to POSITION, and return the parser state there as from the start of the buffer. */
  @Primitive("syntax--state-at")
  Object stateAt(Object position) {
    SyntaxView view = new SyntaxView(lisp);
    int end = Region.in(view.buffer, (long) view.min, position).end();
    Object state = at(view, end).toLisp(lisp);
    view.buffer.setPoint(end);
    return state;
  }

  /** Forget the parser states of the current buffer from POSITION on. */
  @Primitive("syntax--forget-states")
  void forget(Object position) {
    Checkpoints known = checkpoints.get(lisp.currentBuffer().text());
    if (known != null) {
      known.states.tailMap(Region.position(position), true).clear();
    }
  }

  /**
   * Parse from FROM to TO, leave point where parsing stopped, and return the state there.
   *
   * <p>Stop early on reaching the depth TARGETDEPTH, before an expression if STOPBEFORE, or inside
   * the start of a comment if COMMENTSTOP; if that is `syntax-table', at either end of any comment
   * or string. OLDSTATE is the state at FROM.
   *
   * <p>The state lists: the depth, the innermost open bracket, the last complete expression, the
   * string terminator, the comment depth, whether an escape was last, the least depth seen, the
   * comment style, the start of the string or comment, all open brackets, and the syntax of a
   * character that may begin a pair.
   */
  @Primitive("parse-partial-sexp")
  Object parse(
      Object from,
      Object to,
      @Opt Object targetdepth,
      boolean stopbefore,
      Object oldstate,
      Object commentstop) {
    long target = targetdepth == NIL ? Long.MIN_VALUE : Expect.fixnum(targetdepth);
    if (Region.position(to) < Region.position(from)) {
      throw Signals.error("End position is smaller than start position");
    }
    SyntaxView view = new SyntaxView(lisp);
    Region region = Region.in(view.buffer, from, to);
    ParseState state = ParseState.fromLisp(oldstate, region.start());
    SyntaxParser parser = new SyntaxParser(view, state, region.end());
    boolean stopAtEdges = commentstop == lisp.intern("syntax-table");
    for (boolean done = false;
        !done && parser.hasMore() && !(stopbefore && parser.atExpression()); ) {
      int depth = state.depth;
      boolean inComment = state.inComment();
      boolean inString = state.inString();
      parser.step();
      done =
          (state.depth != depth && state.depth == target)
              || (commentstop != NIL && state.inComment() && !inComment)
              || (stopAtEdges && (state.inComment() != inComment || state.inString() != inString));
    }
    view.buffer.setPoint(state.position);
    return state.toLisp(lisp);
  }
}
