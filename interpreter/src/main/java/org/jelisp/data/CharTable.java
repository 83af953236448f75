package org.jelisp.data;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.Chars;

/** A table with a value for every character, stored as ranges. */
public final class CharTable {
  /** The characters {@code first} to {@code last}, which have one value. */
  public record Range(int first, int last, Object value) {}

  public Object subtype;
  public Object defaultValue = NIL;
  public Object parent = NIL;
  public Object[] extras;
  private final Object[] ascii = new Object[128];
  private final TreeMap<Integer, Object> valueFrom = new TreeMap<>();

  public CharTable(Object subtype, int extraSlots, Object initial) {
    this.subtype = subtype;
    this.extras = new Object[extraSlots];
    Arrays.fill(extras, initial);
    Arrays.fill(ascii, initial);
    valueFrom.put(0, initial);
  }

  public static CharTable from(Object value) {
    if (value instanceof CharTable table) {
      return table;
    }
    throw Signals.wrongType("char-table-p", value);
  }

  /** Returns a character's own value, else the default, else the parent's. */
  public Object get(int character) {
    Object value = own(character);
    if (value == NIL) {
      value = defaultValue;
    }
    return value == NIL && parent instanceof CharTable table ? table.get(character) : value;
  }

  public Object own(int character) {
    return character < ascii.length ? ascii[character] : valueFrom.floorEntry(character).getValue();
  }

  public void set(int first, int last, Object value) {
    if (first > last) {
      return;
    }
    if (last < Chars.MAX) {
      valueFrom.put(last + 1, own(last + 1));
    }
    valueFrom.subMap(first, last + 1).clear();
    valueFrom.put(first, value);
    if (first < ascii.length) {
      Arrays.fill(ascii, first, Math.min(last + 1, ascii.length), value);
    }
  }

  /** Returns the longest ranges of one own value, in order, those of nil included. */
  public List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    int first = 0;
    for (Map.Entry<Integer, Object> entry : valueFrom.entrySet()) {
      if (!Equality.eq(entry.getValue(), own(first))) {
        ranges.add(new Range(first, entry.getKey() - 1, own(first)));
        first = entry.getKey();
      }
    }
    ranges.add(new Range(first, Chars.MAX, own(first)));
    return ranges;
  }

  /** Returns the longest ranges of one value as {@link #get} finds it, those of nil included. */
  public List<Range> effectiveRanges() {
    List<Range> ranges = new ArrayList<>();
    int first = 0;
    for (int next = 0; next <= Chars.MAX; ) {
      next = endOfRange(next) + 1;
      if (next > Chars.MAX || !Equality.eq(get(next), get(first))) {
        ranges.add(new Range(first, next - 1, get(first)));
        first = next;
      }
    }
    return ranges;
  }

  /** Returns a character up to which {@link #get} is sure to answer as for {@code character}. */
  public int endOfRange(int character) {
    Integer next = valueFrom.higherKey(character);
    int last = next == null ? Chars.MAX : next - 1;
    return parent instanceof CharTable table ? Math.min(last, table.endOfRange(character)) : last;
  }

  /** Returns a table with the same values, default, parent and extra slots. */
  public CharTable copy() {
    CharTable copy = new CharTable(subtype, 0, NIL);
    copy.defaultValue = defaultValue;
    copy.parent = parent;
    copy.extras = extras.clone();
    System.arraycopy(ascii, 0, copy.ascii, 0, ascii.length);
    copy.valueFrom.putAll(valueFrom);
    return copy;
  }

  /** Returns all that the table holds: (SUBTYPE DEFAULT PARENT EXTRAS (FIRST LAST VALUE)...). */
  public Object contents() {
    ListBuilder contents = new ListBuilder();
    contents.addAll(Lists.of(subtype, defaultValue, parent, Lists.of(extras)));
    for (Range range : ranges()) {
      contents.add(Lists.of((long) range.first, (long) range.last, range.value));
    }
    return contents.build();
  }

  /** Fills an empty table from the result of {@link #contents}. */
  public void restore(Object contents) {
    Object[] parts = Lists.toArray(contents);
    subtype = parts[0];
    defaultValue = parts[1];
    parent = parts[2];
    extras = Lists.toArray(parts[3]);
    for (int i = 4; i < parts.length; i++) {
      Object[] range = Lists.toArray(parts[i]);
      set(Expect.character(range[0]), Expect.character(range[1]), range[2]);
    }
  }
}
