package org.jelisp.data;

import java.util.ArrayList;
import java.util.List;

/**
 * The positions that follow the edits of one buffer. Those that an edit leaves behind are set aside
 * until another comes before them, so that working through a buffer does not revisit them.
 */
public final class Anchors {
  private static final int SWEEP_PERIOD = 64;

  private final List<Anchor> active = new ArrayList<>();
  private final List<Anchor> passed = new ArrayList<>();
  private int highestPassed;

  /** Which of the anchors the next edit checks for a marker that Lisp has dropped. */
  private int sweep;

  /** Starts moving an anchor with the text, or puts it at a new position. */
  public Anchor place(Anchor anchor, int position) {
    anchor.position = position;
    if (anchor.slot < 0 || anchor.passed) {
      remove(anchor);
      enlist(anchor, false);
    }
    return anchor;
  }

  public void remove(Anchor anchor) {
    if (anchor.slot >= 0) {
      List<Anchor> list = anchor.passed ? passed : active;
      Anchor last = list.remove(list.size() - 1);
      if (last != anchor) {
        list.set(anchor.slot, last);
        last.slot = anchor.slot;
      }
      anchor.slot = -1;
    }
  }

  private void enlist(Anchor anchor, boolean isPassed) {
    List<Anchor> list = isPassed ? passed : active;
    anchor.passed = isPassed;
    anchor.slot = list.size();
    list.add(anchor);
  }

  /** Returns a live list that holds at least the anchors from a position on. */
  List<Anchor> from(int position) {
    if (position <= highestPassed) {
      for (Anchor anchor : passed) {
        if (anchor.owner != null && anchor.owner.refersTo(null)) {
          anchor.slot = -1;
        } else {
          enlist(anchor, false);
        }
      }
      passed.clear();
      highestPassed = 0;
    }
    return active;
  }

  /** Returns the markers from {@code start} to {@code end}, both included. */
  public List<Marker> markersIn(int start, int end) {
    List<Marker> markers = new ArrayList<>();
    for (Anchor anchor : from(start)) {
      if (anchor.owner != null && anchor.position >= start && anchor.position <= end) {
        Marker marker = anchor.owner.get();
        if (marker != null) {
          markers.add(marker);
        }
      }
    }
    return markers;
  }

  /** Returns the overlays that share a position with a range, its ends included. */
  public List<Overlay> overlaysTouching(int start, int end) {
    List<Overlay> overlays = new ArrayList<>();
    for (Anchor anchor : from(start)) {
      if (anchor.ends != null && anchor.position >= start && anchor.ends.start() <= end) {
        overlays.add(anchor.ends);
      }
    }
    return overlays;
  }

  void follow(int start, int end, int length, boolean allAdvance) {
    List<Anchor> anchors = from(start);
    for (int i = anchors.size() - 1; i >= 0; i--) {
      Anchor anchor = anchors.get(i);
      if (anchor.position < start) {
        remove(anchor);
        enlist(anchor, true);
        highestPassed = Math.max(highestPassed, anchor.position);
      } else if (anchor.owner != null && i % SWEEP_PERIOD == sweep && anchor.owner.refersTo(null)) {
        remove(anchor);
      } else {
        anchor.position =
            Anchor.follow(anchor.position, allAdvance || anchor.advances, start, end, length);
      }
    }
    sweep = (sweep + 1) % SWEEP_PERIOD;
  }
}
