package org.jelisp.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns source positions into places in files. Each text that is read takes its own range of
 * positions, so that one int names both the file and the offset.
 */
public final class SourceMap {
  /** A text that was read, whose first {@code char} has the position {@code base}. */
  public static final class Source {
    private final String name;
    private final String text;
    private final int base;
    private final int firstLine;

    /** The offset of each line feed, found when a line number is first needed. */
    private int @Nullable [] lineEnds;

    public Source(String name, String text, int base, int firstLine) {
      this.name = name;
      this.text = text;
      this.base = base;
      this.firstLine = firstLine;
    }

    public Source(String name, String text, int base) {
      this(name, text, base, 1);
    }

    public String name() {
      return name;
    }

    public String text() {
      return text;
    }

    public int base() {
      return base;
    }

    private int lineAt(int offset) {
      if (lineEnds == null) {
        lineEnds =
            IntStream.range(0, text.length()).filter(at -> text.charAt(at) == '\n').toArray();
      }
      int found = Arrays.binarySearch(lineEnds, offset);
      return firstLine + (found >= 0 ? found : -found - 1);
    }
  }

  /** A place in a source. */
  public record Place(Source source, int offset) {
    /** Returns the line, counted from 1. */
    public int line() {
      return source.lineAt(offset);
    }

    /** Returns the column in characters, counted from 1. */
    public int column() {
      return source.text.codePointCount(lineStart(), offset) + 1;
    }

    public int lineStart() {
      return source.text.lastIndexOf('\n', offset - 1) + 1;
    }

    public String lineText() {
      int end = source.text.indexOf('\n', offset);
      return source.text.substring(lineStart(), end < 0 ? source.text.length() : end);
    }

    @Override
    public String toString() {
      return source.name + ":" + line() + ":" + column();
    }
  }

  private final TreeMap<Integer, Source> sources = new TreeMap<>();
  private final Map<String, Source> latestByName = new HashMap<>();
  private int nextBase = 1;

  /** Returns the position of the text's start, or 0, meaning none, once positions run out. */
  public int add(String name, String text) {
    return add(name, text, 1);
  }

  /** Adds a piece of a longer input, which begins on {@code firstLine} of that. */
  public int add(String name, String text, int firstLine) {
    Source latest = latestByName.get(name);
    if (latest != null && latest.firstLine == firstLine && latest.text.equals(text)) {
      return latest.base;
    }
    if (text.length() >= Integer.MAX_VALUE - nextBase) {
      return 0;
    }
    Source source = new Source(name, text, nextBase, firstLine);
    sources.put(nextBase, source);
    latestByName.put(name, source);
    nextBase += text.length() + 1;
    return source.base;
  }

  public @Nullable Place locate(int position) {
    Map.Entry<Integer, Source> entry = sources.floorEntry(position);
    return entry == null || position - entry.getKey() > entry.getValue().text.length()
        ? null
        : new Place(entry.getValue(), position - entry.getKey());
  }

  /** Lets go of the text that starts at a position; places in it are unknown from now on. */
  public void forget(int base) {
    Source source = sources.remove(base);
    if (source != null && latestByName.get(source.name) == source) {
      latestByName.remove(source.name);
    }
  }
}
