package org.jelisp.builtins.search;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.builtins.buffers.Region;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.Regex;

/** Primitives that search the current buffer. */
public final class BufferSearch {
  private final Interpreter lisp;
  private final Searcher searcher;

  public BufferSearch(Interpreter lisp) {
    this.lisp = lisp;
    this.searcher = lisp.part(Searcher.class);
  }

  /**
   * Move point past the next STRING, and return point. The match must end by BOUND. If there is
   * none, signal `search-failed'; but if NOERROR is t, return nil, and if it is anything else, also
   * move to the bound. COUNT says which occurrence to find, backwards if negative.
   */
  @Primitive("search-forward")
  Object searchForward(LispString string, @Opt Object bound, Object noerror, Object count) {
    return search(string, Regex.Dialect.LITERAL, bound, noerror, times(count));
  }

  /**
   * Move to the start of the previous STRING. For BOUND, NOERROR and COUNT see `search-forward'.
   */
  @Primitive("search-backward")
  Object searchBackward(LispString string, @Opt Object bound, Object noerror, Object count) {
    return search(string, Regex.Dialect.LITERAL, bound, noerror, -times(count));
  }

  /** Move past the next match for REGEXP. For BOUND, NOERROR and COUNT see `search-forward'. */
  @Primitive("re-search-forward")
  Object regexpForward(LispString regexp, @Opt Object bound, Object noerror, Object count) {
    return search(regexp, Regex.Dialect.REGEXP, bound, noerror, times(count));
  }

  /**
   * Move to the nearest start of a match for REGEXP that ends by point. For BOUND, NOERROR and
   * COUNT see `search-forward'.
   */
  @Primitive("re-search-backward")
  Object regexpBackward(LispString regexp, @Opt Object bound, Object noerror, Object count) {
    return search(regexp, Regex.Dialect.REGEXP, bound, noerror, -times(count));
  }

  /** Like `re-search-forward' with REGEXP, BOUND, NOERROR and COUNT, but take the longest match. */
  @Primitive("posix-search-forward")
  Object posixForward(LispString regexp, @Opt Object bound, Object noerror, Object count) {
    return search(regexp, Regex.Dialect.POSIX, bound, noerror, times(count));
  }

  /**
   * Like `re-search-backward' with REGEXP, BOUND, NOERROR and COUNT, but take the longest match.
   */
  @Primitive("posix-search-backward")
  Object posixBackward(LispString regexp, @Opt Object bound, Object noerror, Object count) {
    return search(regexp, Regex.Dialect.POSIX, bound, noerror, -times(count));
  }

  private static long times(Object count) {
    return count == NIL ? 1 : Expect.fixnum(count);
  }

  private Object search(
      LispString pattern, Regex.Dialect dialect, Object bound, Object noerror, long times) {
    Buffer buffer = lisp.currentBuffer();
    boolean forward = times > 0;
    int edge = edge(bound, forward);
    int position = buffer.point();
    if (times == 0) {
      searcher.record(new Match(new int[] {position, position}, buffer));
      return (long) position;
    }
    Regex regex = searcher.compile(pattern, dialect);
    for (long left = Math.abs(times); left > 0; left--) {
      lisp.budget().step();
      Match match = searcher.findInBuffer(regex, position, edge, forward ? edge : position);
      if (match == null) {
        if (noerror == NIL) {
          throw Signals.of("search-failed", pattern);
        }
        buffer.setPoint(noerror == T ? buffer.point() : edge);
        return NIL;
      }
      searcher.record(match);
      position = forward ? match.end(0) : match.start(0);
    }
    buffer.setPoint(position);
    return (long) position;
  }

  /** Returns the accessible position at which a search gives up. */
  private int edge(Object bound, boolean forward) {
    Buffer buffer = lisp.currentBuffer();
    int edge = Region.position(bound, forward ? buffer.pointMax() : buffer.pointMin());
    if (forward ? edge < buffer.point() : edge > buffer.point()) {
      throw Signals.error("Invalid search bound (wrong side of point)");
    }
    return buffer.clamp(edge);
  }

  /** Return t if REGEXP matches at point. Set the match data, unless INHIBIT-MODIFY. */
  @Primitive("looking-at")
  boolean lookingAt(LispString regexp, @Opt boolean inhibitModify) {
    return matchesAtPoint(searcher.compile(regexp), !inhibitModify);
  }

  /** Return t if REGEXP matches at point, and leave the match data alone. */
  @Primitive("looking-at-p")
  boolean lookingAtOnly(LispString regexp) {
    return matchesAtPoint(searcher.compile(regexp), false);
  }

  /** Like `looking-at' with REGEXP and INHIBIT-MODIFY, but take the longest match. */
  @Primitive("posix-looking-at")
  boolean lookingAtLongest(LispString regexp, @Opt boolean inhibitModify) {
    return matchesAtPoint(searcher.compile(regexp, Regex.Dialect.POSIX), !inhibitModify);
  }

  private boolean matchesAtPoint(Regex regex, boolean record) {
    Buffer buffer = lisp.currentBuffer();
    Match match = searcher.findInBuffer(regex, buffer.point(), buffer.point(), buffer.pointMax());
    if (match != null && record) {
      searcher.record(match);
    }
    return match != null;
  }

  /**
   * Return t if a match for REGEXP ends at point and starts no earlier than LIMIT. With GREEDY, go
   * on to extend it backwards, one character at a time, even beyond LIMIT.
   */
  @Primitive("looking-back")
  boolean lookingBack(LispString regexp, @Opt Object limit, boolean greedy) {
    Buffer buffer = lisp.currentBuffer();
    int point = buffer.point();
    Regex regex = searcher.compileBetween("\\(?:", regexp, "\\)\\=");
    Match match = searcher.findInBuffer(regex, point, edge(limit, false), point);
    boolean found = match != null;
    while (match != null) {
      searcher.record(match);
      int earlier = match.start(0) - 1;
      boolean extend = greedy && earlier >= buffer.pointMin();
      match = extend ? searcher.findInBuffer(regex, earlier, earlier, point) : null;
    }
    return found;
  }
}
