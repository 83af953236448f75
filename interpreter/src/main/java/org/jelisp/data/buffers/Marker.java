package org.jelisp.data.buffers;

import org.jelisp.data.Opaque;
import org.jelisp.data.errors.Signals;
import org.jspecify.annotations.Nullable;

/** A position in a buffer that moves with the text. */
public final class Marker implements Opaque {
  private final Anchor anchor = new Anchor(this);
  private @Nullable Buffer buffer;

  public static Marker from(Object value) {
    if (value instanceof Marker marker) {
      return marker;
    }
    throw Signals.wrongType("markerp", value);
  }

  public @Nullable Buffer buffer() {
    return buffer;
  }

  /** Returns the position, counted from 1, or signals if the marker points nowhere. */
  public int position() {
    if (buffer == null) {
      throw Signals.error("Marker does not point anywhere");
    }
    return anchor.position();
  }

  /** Points the marker into the text of a live buffer, or nowhere. */
  public void set(@Nullable Buffer target, int position) {
    Buffer home = target != null && target.isLive() ? target : null;
    if (buffer != null && buffer != home) {
      buffer.anchors().remove(anchor);
    }
    buffer = home;
    if (home == null) {
      anchor.offset = 0;
    } else {
      home.anchors().place(anchor, Math.max(1, Math.min(position, home.length() + 1)));
    }
  }

  /** Tells whether text inserted at the marker goes before it. */
  public boolean advances() {
    return anchor.advances;
  }

  public void setAdvances(boolean advances) {
    if (advances != anchor.advances) {
      anchor.advances = advances;
      // That gives it another place in the order of anchors.
      set(buffer, anchor.position());
    }
  }

  public boolean samePlace(Marker other) {
    return buffer == other.buffer && anchor.position() == other.anchor.position();
  }

  @Override
  public String typeName() {
    return "marker";
  }

  @Override
  public String describe() {
    String kind = anchor.advances ? "marker (moves after insertion)" : "marker";
    return kind
        + (buffer == null ? " in no buffer" : " at " + anchor.position() + " in " + buffer.name());
  }
}
