package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.lists.Plists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Writes the changes to the current buffer into {@code buffer-undo-list}. */
public final class UndoLog {
  private final Interpreter lisp;
  private final Symbol list;
  private @Nullable Buffer boundaryBuffer;
  private int boundaryPoint;

  public UndoLog(Interpreter lisp) {
    this.lisp = lisp;
    list = lisp.intern("buffer-undo-list");
  }

  /** End the group of changes that one undo takes back. */
  @Primitive("undo-boundary")
  void boundary() {
    if (Lists.carSafe(lisp.valueOrNil(list)) != NIL) {
      push(NIL);
    }
    boundaryBuffer = lisp.currentBuffer();
    boundaryPoint = boundaryBuffer.point();
  }

  void recordInsertion(Buffer buffer, int start, int length) {
    if (open(buffer, start)) {
      pushInsertion(start, length);
    }
  }

  void recordReplacement(Buffer buffer, int start, int end, int length) {
    if (!open(buffer, start)) {
      return;
    }
    // Undoing restores the old text first, which keeps the markers on either side apart.
    if (length > 0) {
      pushInsertion(end, length);
    }
    if (start < end) {
      for (Marker marker :
          length > 0 ? List.<Marker>of() : buffer.anchors().markersIn(start, end)) {
        long adjustment = (long) (marker.advances() ? end : start) - marker.position();
        if (adjustment != 0) {
          push(new Cons(marker, adjustment));
        }
      }
      pushDeletion(buffer, start, end);
    }
  }

  void recordOverwrite(Buffer buffer, int start, int end) {
    if (open(buffer, start)) {
      pushDeletion(buffer, start, end);
      pushInsertion(start, end - start);
    }
  }

  /** Records the old value of each property that differs between two lists. */
  void recordProperties(Buffer buffer, int start, int end, Object before, Object after) {
    if (lisp.valueOrNil(list) == T) {
      return;
    }
    recordFirstChange(buffer);
    Object all = Plists.withAll(before, after);
    for (Object rest = all; rest instanceof Cons key; rest = Lists.cdr(key.cdr)) {
      Object old = Lists.plistGet(before, key.car);
      if (!Equality.eq(old, Lists.plistGet(after, key.car))) {
        push(Lists.ofRange(new Object[] {NIL, key.car, old, (long) start}, 0, (long) end));
      }
    }
  }

  /** Records what precedes a change at {@code start}, and tells whether undo is on. */
  private boolean open(Buffer buffer, int start) {
    Object entries = lisp.valueOrNil(list);
    if (entries == T) {
      return false;
    }
    recordFirstChange(buffer);
    if (Lists.carSafe(entries) == NIL && buffer == boundaryBuffer && boundaryPoint != start) {
      push((long) boundaryPoint);
    }
    return true;
  }

  private void recordFirstChange(Buffer buffer) {
    if (!buffer.text().isModified()) {
      push(new Cons(T, 0L));
    }
  }

  private void pushInsertion(int start, int length) {
    long end = (long) start + length;
    if (Lists.carSafe(lisp.valueOrNil(list)) instanceof Cons latest
        && latest.car instanceof Long
        && latest.cdr instanceof Long latestEnd
        && latestEnd == start) {
      latest.cdr = end;
    } else {
      push(new Cons((long) start, end));
    }
  }

  private void pushDeletion(Buffer buffer, int start, int end) {
    push(new Cons(buffer.substring(start, end), (long) (buffer.point() == end ? -start : start)));
  }

  private void push(Object entry) {
    lisp.set(list, new Cons(entry, lisp.valueOrNil(list)));
  }
}
