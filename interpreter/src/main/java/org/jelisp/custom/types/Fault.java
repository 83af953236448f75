package org.jelisp.custom.types;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A mismatch in the making. Its path grows at the front and is shared, so that a step costs the
 * same at any depth.
 *
 * @param expected the alternatives that would fit, in words
 * @param found what is there, or null if an excerpt of the part says it; most faults are never told
 * @param progress how much of the value was accepted before it; the nearest alternative has most
 */
record Fault(
    @Nullable Path path,
    List<String> expected,
    @Nullable String found,
    @Nullable Object part,
    long progress) {

  /** A step and the steps after it. */
  record Path(Step first, @Nullable Path rest) {}

  static Fault at(Object part, List<String> expected) {
    return new Fault(null, expected, null, part, 0);
  }

  /** Returns it as seen from one step further out, where {@code accepted} other parts fitted. */
  Fault behind(Step step, int accepted) {
    return new Fault(new Path(step, path), expected, found, part, progress + accepted + 1);
  }

  /** Returns it as a near miss: the right kind of thing was found. */
  Fault nearly(int accepted) {
    return new Fault(path, expected, found, part, progress + accepted + 1);
  }

  /** Returns the nearer of two faults; equally near ones at one place join their expectations. */
  Fault orNearer(@Nullable Fault earlier) {
    if (earlier == null || progress > earlier.progress) {
      return this;
    }
    if (progress < earlier.progress || !isAtSamePlace(earlier)) {
      return earlier;
    }
    Set<String> either = new LinkedHashSet<>(earlier.expected);
    either.addAll(expected);
    return new Fault(earlier.path, List.copyOf(either), earlier.found, earlier.part, progress);
  }

  @SuppressWarnings("ReferenceEquality") // A shared tail ends the comparison early.
  private boolean isAtSamePlace(Fault other) {
    Path mine = path;
    Path theirs = other.path;
    while (mine != theirs) {
      if (mine == null || theirs == null || !mine.first.isSameAs(theirs.first)) {
        return false;
      }
      mine = mine.rest;
      theirs = theirs.rest;
    }
    return part == other.part && Objects.equals(found, other.found);
  }

  Mismatch toMismatch() {
    List<Step> steps = new ArrayList<>();
    for (Path rest = path; rest != null; rest = rest.rest) {
      steps.add(rest.first);
    }
    String words = found != null ? found : part == null ? "nothing" : Excerpt.of(part);
    return new Mismatch(steps, Describer.series(expected, "or"), words, part);
  }
}
