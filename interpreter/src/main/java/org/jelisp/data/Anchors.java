package org.jelisp.data;

import java.util.ArrayList;
import java.util.List;

/** The positions that follow the edits of one buffer. */
public final class Anchors {
  private final List<Anchor> anchors = new ArrayList<>();

  public Anchor add(Anchor anchor) {
    anchor.slot = anchors.size();
    anchors.add(anchor);
    return anchor;
  }

  public void remove(Anchor anchor) {
    if (anchor.slot >= 0) {
      Anchor last = anchors.remove(anchors.size() - 1);
      if (last != anchor) {
        anchors.set(anchor.slot, last);
        last.slot = anchor.slot;
      }
      anchor.slot = -1;
    }
  }

  /** Returns a copy of the list. */
  public List<Anchor> all() {
    return new ArrayList<>(anchors);
  }

  /** Returns the markers from {@code start} to {@code end}, both included. */
  public List<Marker> markersIn(int start, int end) {
    List<Marker> markers = new ArrayList<>();
    for (Anchor anchor : anchors) {
      if (anchor.owner != null && anchor.position >= start && anchor.position <= end) {
        Marker marker = anchor.owner.get();
        if (marker != null) {
          markers.add(marker);
        }
      }
    }
    return markers;
  }

  void follow(int start, int end, int length, boolean allAdvance) {
    for (int i = anchors.size() - 1; i >= 0; i--) {
      Anchor anchor = anchors.get(i);
      if (anchor.owner != null && anchor.owner.refersTo(null)) {
        remove(anchor);
      } else {
        anchor.position =
            Anchor.follow(anchor.position, allAdvance || anchor.advances, start, end, length);
      }
    }
  }
}
