package org.jelisp.custom.types;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Where and why a value does not fit a type.
 *
 * @param path the way from the whole value to the part at fault
 * @param expected what would fit there, in words
 * @param found what is there, in words
 * @param part the part at fault, or null if the fault is that it is missing
 */
public record Mismatch(List<Step> path, String expected, String found, @Nullable Object part) {
  private static final int STEPS_AT_EACH_END = 5;

  /** Returns one line, such as: element 3, value of key "b": expected an integer, found "7". */
  public String message() {
    String place = place();
    return (place.isEmpty() ? "" : place + ": ") + "expected " + expected + ", found " + found;
  }

  /** Returns the path in words, without the middle of a long one; empty for the whole value. */
  public String place() {
    var words = new StringJoiner(", ");
    int omitted = path.size() - 2 * STEPS_AT_EACH_END;
    for (int i = 0; i < path.size(); i++) {
      if (omitted <= 1 || i < STEPS_AT_EACH_END || i >= STEPS_AT_EACH_END + omitted) {
        words.add(path.get(i).words());
      } else if (i == STEPS_AT_EACH_END) {
        words.add("then " + omitted + " more steps");
      }
    }
    return words.toString();
  }
}
