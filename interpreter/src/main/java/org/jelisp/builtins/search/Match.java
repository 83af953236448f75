package org.jelisp.builtins.search;

import org.jelisp.builtins.buffers.Region;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Where the groups of a match lie: as indexes into a string, or as positions in {@code buffer}.
 * Each group has two bounds, which are -1 if it took no part.
 */
public final class Match {
  static final Match NONE = new Match(new int[0], null);

  private final int[] bounds;
  private final @Nullable Buffer buffer;

  Match(int[] bounds, @Nullable Buffer buffer) {
    this.bounds = bounds;
    this.buffer = buffer;
  }

  public int groupCount() {
    return bounds.length / 2;
  }

  public boolean has(long group) {
    return group < groupCount() && start((int) group) >= 0;
  }

  public int start(int group) {
    return bounds[2 * group];
  }

  public int end(int group) {
    return bounds[2 * group + 1];
  }

  /** Returns the text of a group from {@code source}, a string or a buffer. */
  public LispString text(int group, Object source) {
    int start = start(group);
    int end = end(group);
    if (source instanceof Buffer place) {
      Region region = Region.in(place, (long) start, (long) end);
      return place.substring(region.start(), region.end());
    }
    LispString string = LispString.from(source);
    if (start > end || end > string.length()) {
      throw Signals.argsOutOfRange(string, start, end);
    }
    return string.substring(start, end);
  }

  @Nullable Buffer buffer() {
    return buffer;
  }

  /** Returns this match with every bound moved by {@code distance}, as one in {@code place}. */
  Match shifted(int distance, @Nullable Buffer place) {
    int[] moved = bounds.clone();
    for (int i = 0; i < moved.length; i++) {
      moved[i] = moved[i] < 0 ? -1 : Math.max(0, moved[i] + distance);
    }
    return new Match(moved, place);
  }

  /** Returns this match as it lies once the text from {@code start} to {@code end} is replaced. */
  Match afterReplacing(int start, int end, int newEnd) {
    int[] moved = bounds.clone();
    for (int i = 0; i < moved.length; i++) {
      moved[i] = moved[i] >= end ? moved[i] + newEnd - end : Math.min(moved[i], start);
    }
    return new Match(moved, buffer);
  }
}
