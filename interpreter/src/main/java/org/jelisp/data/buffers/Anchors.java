package org.jelisp.data.buffers;

import java.util.ArrayList;
import java.util.List;

/** Positions that follow the edits of one buffer. An edit visits only those in its range. */
public final class Anchors {
  private static final int FIRST_SWEEP = 256;

  private final AnchorTree tree = new AnchorTree();

  /** The size at which to look for markers that Lisp has dropped. */
  private int nextSweep = FIRST_SWEEP;

  /** Starts moving an anchor with the text, or puts it at a new position. */
  public Anchor place(Anchor anchor, int position) {
    tree.remove(anchor);
    if (tree.size() >= nextSweep) {
      sweep();
    }
    tree.add(anchor, position);
    return anchor;
  }

  public void remove(Anchor anchor) {
    tree.remove(anchor);
  }

  /** Returns the markers from {@code start} to {@code end}, both included. */
  public List<Marker> markersIn(int start, int end) {
    List<Marker> markers = new ArrayList<>();
    for (Anchor anchor : tree.between(start, end)) {
      Marker marker = anchor.owner == null ? null : anchor.owner.get();
      if (marker != null) {
        markers.add(marker);
      }
    }
    return markers;
  }

  AnchorTree tree() {
    return tree;
  }

  List<Anchor> all() {
    return tree.between(0, Integer.MAX_VALUE);
  }

  /** Moves the anchors as {@link Anchor#follow} says; {@code allAdvance} is as if each advanced. */
  void follow(int start, int end, int length, boolean allAdvance) {
    if (tree.size() == 0) {
      return;
    }
    if (start == end) {
      tree.shift(AnchorTree.key(start, !allAdvance), length);
      return;
    }
    // Those that advance at the start may have to go behind those that arrive from the end.
    List<Anchor> inside =
        tree.betweenKeys(AnchorTree.key(start, true), AnchorTree.key(end - 1, true));
    for (Anchor anchor : inside) {
      tree.remove(anchor);
    }
    tree.shift(AnchorTree.key(end, false), length - (end - start));
    for (Anchor anchor : inside) {
      if (!anchor.isAbandoned()) {
        tree.add(anchor, start);
      }
    }
  }

  private void sweep() {
    for (Anchor anchor : all()) {
      if (anchor.isAbandoned()) {
        tree.remove(anchor);
      }
    }
    nextSweep = Math.max(FIRST_SWEEP, 2 * tree.size());
  }
}
