package org.jelisp.data.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Opaque;
import org.jelisp.data.errors.Signals;
import org.jspecify.annotations.Nullable;

/** A range of a buffer with properties of its own. */
public final class Overlay implements Opaque {
  public Object plist = NIL;
  final Anchor start;
  final Anchor end;

  /** Grows with each overlay that is placed in the buffer. */
  long placement;

  private @Nullable Buffer buffer;

  public Overlay(boolean startAdvances, boolean endAdvances) {
    start = new Anchor(startAdvances);
    end = new Anchor(endAdvances);
    end.ends = this;
  }

  public static Overlay from(Object value) {
    if (value instanceof Overlay overlay) {
      return overlay;
    }
    throw Signals.wrongType("overlayp", value);
  }

  /** Returns the buffer, or null if the overlay is deleted. */
  public @Nullable Buffer buffer() {
    return buffer;
  }

  public int start() {
    return start.position();
  }

  public int end() {
    return end.position();
  }

  public boolean samePlace(Overlay other) {
    return buffer == other.buffer
        && (buffer == null || (start() == other.start() && end() == other.end()));
  }

  /** Tells whether text inserted at a position would lie in the overlay. */
  public boolean takesInsertionAt(int position) {
    return (start() < position || (start() == position && !start.advances))
        && (position < end() || (position == end() && end.advances));
  }

  public void move(Buffer target, int from, int to) {
    delete();
    buffer = target;
    target.overlays().add(this, from, to);
  }

  public void delete() {
    if (buffer != null) {
      buffer.overlays().remove(this);

      buffer = null;
    }
  }

  @Override
  public String typeName() {
    return "overlay";
  }

  @Override
  public String describe() {
    return buffer == null
        ? "overlay in no buffer"
        : "overlay from " + start() + " to " + end() + " in " + buffer.name();
  }
}
