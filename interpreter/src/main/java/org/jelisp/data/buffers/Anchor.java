package org.jelisp.data.buffers;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A position that follows the edits of a buffer while it is among that buffer's {@link Anchors}.
 */
public final class Anchor {
  /** The position less that of the parent in the {@link AnchorTree}, if there is one. */
  int offset;

  /** Whether text inserted at the position goes before it. */
  boolean advances;

  /** The marker that this serves; once Lisp has dropped that, edits need not move it. */
  final @Nullable WeakReference<Marker> owner;

  /** The overlay whose end this is. */
  @Nullable Overlay ends;

  /** The rank in the tree's heap order, or 0 outside a tree. */
  int priority;

  @Nullable Anchor parent;
  @Nullable Anchor left;
  @Nullable Anchor right;

  public Anchor(boolean advances) {
    this.advances = advances;
    this.owner = null;
  }

  Anchor(Marker marker) {
    this.owner = new WeakReference<>(marker);
  }

  public int position() {
    int position = offset;
    for (Anchor above = parent; above != null; above = above.parent) {
      position += above.offset;
    }
    return position;
  }

  boolean isAbandoned() {
    return owner != null && owner.refersTo(null);
  }

  /** Returns where a position ends up when a range is replaced by {@code length} characters. */
  static int follow(int position, boolean advances, int start, int end, int length) {
    if (position > end || (position == end && (start < end || advances))) {
      return position + length - (end - start);
    }
    return Math.min(position, start);
  }
}
