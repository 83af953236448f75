package org.jelisp.builtins.search;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Primitives that read and set the match data. */
public final class MatchData {
  private final Interpreter lisp;
  private final Searcher searcher;

  public MatchData(Interpreter lisp) {
    this.lisp = lisp;
    this.searcher = lisp.part(Searcher.class);
  }

  /** Return where group SUBEXP of the last match starts, or nil. Group 0 is the whole match. */
  @Primitive("match-beginning")
  Object beginning(long subexp) {
    return matched(subexp) ? (Object) (long) searcher.last().start((int) subexp) : NIL;
  }

  /** Return where group SUBEXP of the last match ends, or nil. Group 0 is the whole match. */
  @Primitive("match-end")
  Object end(long subexp) {
    return matched(subexp) ? (Object) (long) searcher.last().end((int) subexp) : NIL;
  }

  private boolean matched(long group) {
    if (group < 0) {
      throw Signals.argsOutOfRange(group, 0);
    }
    return searcher.last().has(group);
  }

  /**
   * Return the text of group NUM of the last match, or nil if it took no part. The text comes from
   * STRING, or else from the current buffer.
   */
  @Primitive("match-string")
  Object text(long num, @Opt Object string) {
    return matched(num)
        ? searcher.last().text((int) num, string == NIL ? lisp.currentBuffer() : string)
        : NIL;
  }

  /** Return what `match-string' does for NUM and STRING, without text properties. */
  @Primitive("match-string-no-properties")
  Object plainText(long num, @Opt Object string) {
    Object part = text(num, string);
    if (part instanceof LispString text) {
      text.setProperties(null);
    }
    return part;
  }

  /**
   * Return a list of the start and end of each group of the last match. For a match in a buffer
   * these are markers; with INTEGERS they are numbers, and the buffer follows them. REUSE is a list
   * to fill and return; with RESEAT, the markers that it held are made to point nowhere.
   */
  @Primitive("match-data")
  Object get(@Opt boolean integers, Object reuse, boolean reseat) {
    if (reseat) {
      releaseMarkers(reuse);
    }
    Match match = searcher.last();
    Buffer buffer = match.buffer();
    Buffer markersIn = integers ? null : buffer;
    int groups = match.groupCount();
    while (groups > 0 && !match.has(groups - 1)) {
      groups--;
    }
    ListBuilder data = new ListBuilder();
    for (int group = 0; group < groups; group++) {
      data.add(match.has(group) ? bound(match.start(group), markersIn) : NIL);
      data.add(match.has(group) ? bound(match.end(group), markersIn) : NIL);
    }
    if (integers && buffer != null) {
      data.add(buffer);
    }
    return reuse instanceof Cons ? overwrite(reuse, data.build()) : data.build();
  }

  private static Object bound(int position, @Nullable Buffer buffer) {
    if (buffer == null) {
      return (long) position;
    }
    Marker marker = new Marker();
    marker.set(buffer, position);
    return marker;
  }

  private static Object overwrite(Object target, Object values) {
    Object rest = values;
    for (var walk = new ListWalker(target); walk.nextCons(); ) {
      walk.cell().car = Lists.car(rest);
      rest = Lists.cdr(rest);
      if (!(walk.rest() instanceof Cons)) {
        walk.cell().cdr = rest;
      }
    }
    return target;
  }

  /**
   * Make LIST, in the form that `match-data' returns, the match data. With RESEAT, its markers are
   * made to point nowhere.
   */
  @Primitive("set-match-data")
  void set(Object list, @Opt boolean reseat) {
    Object[] items = Lists.toArray(list);
    int[] bounds = new int[items.length & ~1];
    Buffer buffer =
        items.length > 0 && items[items.length - 1] instanceof Buffer last ? last : null;
    for (int i = 0; i < bounds.length; i++) {
      Object start = items[i & ~1];
      if (start == NIL || start instanceof Buffer) {
        bounds[i] = -1;
      } else if (items[i] instanceof Marker marker) {
        buffer = marker.buffer() == null ? buffer : marker.buffer();
        bounds[i] = marker.buffer() == null ? 0 : marker.position();
      } else if (items[i] instanceof Long position) {
        bounds[i] = (int) Math.max(-1, Math.min(position, Integer.MAX_VALUE));
      } else {
        throw Signals.wrongType("integer-or-marker-p", items[i]);
      }
    }
    searcher.setLast(new Match(bounds, buffer));
    if (reseat) {
      releaseMarkers(list);
    }
  }

  private static void releaseMarkers(Object list) {
    for (var walk = new ListWalker(list); walk.nextCons(); ) {
      if (walk.car() instanceof Marker marker) {
        marker.set(null, 0);
        walk.cell().car = NIL;
      }
    }
  }
}
