package org.jelisp.syntax;

import java.util.Arrays;
import java.util.TreeSet;
import org.jelisp.data.CharTable;
import org.jelisp.data.Opaque;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;

/** Converts between a char table and the tree of slots that its printed form shows. */
final class CharTableSlots {
  /** The slots of {@code #^^[DEPTH FIRST-CHARACTER VALUE...]}. */
  static final class Block implements Opaque {
    final Object[] slots;

    private Block(Object[] slots) {
      this.slots = slots;
    }

    boolean isLeaf() {
      return slots[0].equals((long) LEAF_DEPTH);
    }

    @Override
    public String typeName() {
      return "sub-char-table";
    }

    @Override
    public String describe() {
      return typeName();
    }
  }

  private static final int LEAF_DEPTH = 3;
  private static final int TABLE_HEADER = 4;
  private static final int BLOCK_HEADER = 2;

  private final CharTable table;
  private final TreeSet<Integer> rangeStarts = new TreeSet<>();

  private CharTableSlots(CharTable table) {
    this.table = table;
    for (CharTable.Range range : table.ranges()) {
      rangeStarts.add(range.first());
    }
  }

  /** Returns how many characters a block covers; depth 0 is the table itself. */
  private static int span(int depth) {
    return switch (depth) {
      case 0 -> Chars.MAX + 1;
      case 1 -> 1 << 16;
      case 2 -> 1 << 12;
      case LEAF_DEPTH -> 1 << 7;
      default -> 1;
    };
  }

  private static int width(int depth) {
    return span(depth) / span(depth + 1);
  }

  /** Returns the slots of {@code #^[DEFAULT PARENT SUBTYPE ASCII VALUE... EXTRA...]}. */
  static Object[] of(CharTable table) {
    CharTableSlots tree = new CharTableSlots(table);
    Object[] header = {table.defaultValue, table.parent, table.subtype, tree.slot(LEAF_DEPTH, 0)};
    Object[] slots = tree.withValues(header, 0, 0);
    Object[] all = Arrays.copyOf(slots, slots.length + table.extras.length);
    System.arraycopy(table.extras, 0, all, slots.length, table.extras.length);
    return all;
  }

  private Object slot(int depth, int first) {
    Integer change = rangeStarts.higher(first);
    if (change == null || change >= first + span(depth)) {
      return table.own(first);
    }
    return new Block(withValues(new Object[] {(long) depth, (long) first}, depth, first));
  }

  private Object[] withValues(Object[] header, int depth, int first) {
    Object[] slots = Arrays.copyOf(header, header.length + width(depth));
    for (int i = 0; i < width(depth); i++) {
      slots[header.length + i] = slot(depth + 1, first + i * span(depth + 1));
    }
    return slots;
  }

  static CharTable toTable(Object[] slots) {
    int extrasStart = TABLE_HEADER + width(0);
    if (slots.length < extrasStart) {
      throw Signals.error("Invalid size char-table");
    }
    CharTable table = new CharTable(slots[2], 0, Symbol.NIL);
    table.defaultValue = slots[0];
    table.parent = slots[1];
    table.extras = Arrays.copyOfRange(slots, extrasStart, slots.length);
    fill(table, slots, 0, 0);
    return table;
  }

  private static void fill(CharTable table, Object[] slots, int depth, int first) {
    int step = span(depth + 1);
    for (int i = 0; i < width(depth); i++) {
      Object value = slots[(depth == 0 ? TABLE_HEADER : BLOCK_HEADER) + i];
      int start = first + i * step;
      if (value instanceof Block block && block.slots[0].equals(depth + 1L)) {
        fill(table, block.slots, depth + 1, start);
      } else {
        table.set(start, start + step - 1, value);
      }
    }
  }

  static Block toBlock(Object[] slots) {
    if (slots.length == 0 || !(slots[0] instanceof Long depth) || depth < 1 || depth > LEAF_DEPTH) {
      throw Signals.error("Invalid depth in sub char-table");
    }
    if (slots.length != BLOCK_HEADER + width(depth.intValue())) {
      throw Signals.error("Invalid size in sub char-table");
    }
    return new Block(slots);
  }
}
