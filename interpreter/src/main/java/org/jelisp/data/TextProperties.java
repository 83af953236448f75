package org.jelisp.data;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The property lists of a text, as runs of characters addressed from 0. */
public final class TextProperties {
  /** The characters from {@code start} up to {@code end}, which have the properties in a list. */
  public record Run(int start, int end, Object plist) {}

  private final TreeMap<Integer, Object> plistFrom = new TreeMap<>();

  /** Returns the property list of one character; callers must not change it. */
  public Object at(int index) {
    Map.Entry<Integer, Object> entry = plistFrom.floorEntry(index);
    return entry == null ? NIL : entry.getValue();
  }

  /** Replaces all properties of a range. */
  public void set(int start, int end, Object plist) {
    if (start < end) {
      Object after = at(end);
      plistFrom.subMap(start, end).clear();
      plistFrom.put(start, plist);
      plistFrom.put(end, after);
    }
  }

  /** Returns the runs that cover a range, those without properties included. */
  public List<Run> runs(int start, int end) {
    List<Run> runs = new ArrayList<>();
    for (int from = start; from < end; ) {
      Integer next = plistFrom.higherKey(from);
      int to = next == null ? end : Math.min(next, end);
      runs.add(new Run(from, to, at(from)));
      from = to;
    }
    return runs;
  }

  /** Copies the properties of a range of {@code source} to the text from {@code target} on. */
  public void copy(TextProperties source, int start, int end, int target) {
    for (Run run : source.runs(start, end)) {
      set(run.start - start + target, run.end - start + target, run.plist);
    }
  }

  public TextProperties slice(int start, int end) {
    TextProperties part = new TextProperties();
    part.copy(this, start, end, 0);
    return part;
  }
}
