package org.jelisp.data;

import org.jspecify.annotations.Nullable;

/** A position in a buffer that moves with the text. */
public final class Marker implements Opaque {
  private @Nullable Buffer buffer;
  private int position;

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
    return position;
  }

  public void set(@Nullable Buffer buffer, int position) {
    this.buffer = buffer;
    this.position = position;
  }

  public boolean samePlace(Marker other) {
    return buffer == other.buffer && (buffer == null || position == other.position);
  }

  @Override
  public String typeName() {
    return "marker";
  }

  @Override
  public String describe() {
    return buffer == null
        ? "marker in no buffer"
        : "marker at " + position + " in " + buffer.name();
  }
}
