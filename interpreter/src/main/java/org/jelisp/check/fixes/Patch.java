package org.jelisp.check.fixes;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.inspect.source.Edit;

/**
 * Edits to one text that keep clear of each other. They are placed by line and column, because what
 * was inspected may be the text with parts blanked, as for an Org file.
 */
final class Patch {
  private record Change(int end, String replacement) {}

  private final String text;
  private final int[] lineStarts;
  private final TreeMap<Integer, Change> byStart = new TreeMap<>();

  Patch(String text) {
    this.text = text;
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
            .toArray();
  }

  /** Takes all the edits of one fix or, if one meets an earlier fix or other text, none. */
  boolean add(List<Edit> edits) {
    TreeMap<Integer, Change> changes = new TreeMap<>();
    for (Edit edit : edits) {
      int start = offsetOf(edit.span().start());
      int end = offsetOf(edit.span().end());
      if (start < 0
          || end < start
          || !text.substring(start, end).equals(edit.span().text())
          || meets(byStart, start - 1, end + 1)
          || meets(changes, start, end)
          || changes.put(start, new Change(end, edit.replacement())) != null) {
        return false;
      }
    }
    byStart.putAll(changes);
    return !changes.isEmpty();
  }

  String result() {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Map.Entry<Integer, Change> change : byStart.entrySet()) {
      result.append(text, done, change.getKey()).append(change.getValue().replacement());
      done = change.getValue().end();
    }
    return result.append(text, done, text.length()).toString();
  }

  private static boolean meets(NavigableMap<Integer, Change> changes, int start, int end) {
    Map.Entry<Integer, Change> before = changes.lowerEntry(end);
    return before != null && before.getValue().end() > start;
  }

  /** Returns -1 unless the line, but for blanks, is the one that was inspected. */
  private int offsetOf(Place place) {
    if (place.line() > lineStarts.length) {
      return -1;
    }
    int start = lineStarts[place.line() - 1];
    String line = place.lineText();
    boolean same =
        start + line.length() <= text.length()
            && IntStream.range(0, line.length())
                .allMatch(i -> line.charAt(i) == ' ' || line.charAt(i) == text.charAt(start + i));
    return same ? start + place.offset() - place.lineStart() : -1;
  }
}
