package org.jelisp.data.buffers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The overlays of one buffer, found by position. */
public final class OverlaySet {
  final Anchors edges = new Anchors();

  /** No overlay is longer, so one that reaches a place ends no further beyond it. */
  private int longest;

  private long placements;

  public boolean isEmpty() {
    return edges.tree().size() == 0;
  }

  /** Returns all overlays, the one placed longest ago first. */
  public List<Overlay> all() {
    return touching(0, Integer.MAX_VALUE);
  }

  /** Returns, in the order of {@link #all}, those that reach a range, its ends included. */
  public List<Overlay> touching(int start, int end) {
    List<Overlay> found = new ArrayList<>();
    int furthest = (int) Math.min((long) end + longest, Integer.MAX_VALUE);
    for (Anchor edge : edges.tree().between(start, furthest)) {
      if (edge.ends != null && edge.ends.start() <= end) {
        found.add(edge.ends);
      }
    }
    if (found.size() > 1) {
      found.sort(Comparator.comparingLong(overlay -> overlay.placement));
    }
    return found;
  }

  /** Returns the first place after a position where an overlay starts or ends, up to a limit. */
  public int nextEdge(int position, int limit) {
    return edges.tree().nearest(position, limit, true);
  }

  /** Returns the last place before a position where an overlay starts or ends, down to a limit. */
  public int previousEdge(int position, int limit) {
    return edges.tree().nearest(position, limit, false);
  }

  void add(Overlay overlay, int start, int end) {
    longest = Math.max(isEmpty() ? 0 : longest, end - start);
    overlay.placement = placements++;
    edges.place(overlay.start, start);
    edges.place(overlay.end, end);
  }

  void remove(Overlay overlay) {
    edges.remove(overlay.start);
    edges.remove(overlay.end);
  }

  void follow(int start, int end, int length, boolean allAdvance) {
    if (!isEmpty()) {
      edges.follow(start, end, length, allAdvance);
      settle(start, start + length);
    }
  }

  /** Catches up with the overlays whose edges moved because a range has new text. */
  void settle(int start, int end) {
    for (Overlay overlay : touching(start, end)) {
      longest = Math.max(longest, overlay.end() - overlay.start());
      // An empty overlay stays empty when only its start advances.
      if (overlay.start() > overlay.end()) {
        edges.place(overlay.start, overlay.end());
      }
    }
  }
}
