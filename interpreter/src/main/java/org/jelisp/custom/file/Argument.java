package org.jelisp.custom.file;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The text of one argument of a saving form, with the comments above it and on its last line.
 *
 * @param name the setting that it is about, if its text shows that
 */
record Argument(
    List<String> commentsAbove, String text, String commentAfter, @Nullable Symbol name) {

  static Argument of(Entry entry, String text) {
    return new Argument(List.of(), text, "", entry.name());
  }

  /** Returns comment lines that belong to no argument. */
  static Argument comments(List<String> lines) {
    return new Argument(lines, "", "", null);
  }

  Argument replacedBy(Entry newer, String newText) {
    return new Argument(commentsAbove, newText, commentAfter, newer.name());
  }

  /** Returns what stays when the argument is removed: its comments. */
  Argument removed() {
    List<String> lines = new ArrayList<>(commentsAbove);
    if (!commentAfter.isEmpty()) {
      lines.add(commentAfter);
    }
    return comments(lines);
  }

  /** Tells whether it is code that could set anything. */
  boolean isOpaque() {
    return name == null && !text.isEmpty();
  }
}
