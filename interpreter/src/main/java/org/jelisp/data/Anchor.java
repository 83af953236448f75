package org.jelisp.data;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A position that follows the edits of a buffer while it is among that buffer's {@link Anchors}.
 */
public final class Anchor {
  int position;

  /** Whether text inserted at the position goes before it. */
  boolean advances;

  /** The marker that this serves; once Lisp has dropped that, edits need not move it. */
  final @Nullable WeakReference<Marker> owner;

  /** Its place in the list, or -1. */
  int slot = -1;

  boolean passed;

  /** The overlay whose end this is. */
  @Nullable Overlay ends;

  public Anchor(boolean advances) {
    this.advances = advances;
    this.owner = null;
  }

  Anchor(Marker marker) {
    this.owner = new WeakReference<>(marker);
  }

  public int position() {
    return position;
  }

  /** Returns where a position ends up when a range is replaced by {@code length} characters. */
  static int follow(int position, boolean advances, int start, int end, int length) {
    if (position > end || (position == end && (start < end || advances))) {
      return position + length - (end - start);
    }
    return Math.min(position, start);
  }
}
