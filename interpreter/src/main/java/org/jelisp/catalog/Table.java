package org.jelisp.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are found by name and decoded one at a time.
 *
 * <p>The bytes hold the number of rows, then for each row where its line starts and which letters
 * its name has, then the length of each name, and last the lines in the order of their bytes.
 */
final class Table {
  private static final int HEADER_BYTES = 4;
  private static final int SLOT_BYTES = 8;
  private static final int LONGEST_NOTED = Byte.MAX_VALUE;

  private final byte[] bytes;
  private final int size;

  Table(byte[] bytes) {
    this.bytes = bytes;
    this.size = numberAt(0);
  }

  static byte[] encode(Collection<String> lines) {
    List<byte[]> sorted = new ArrayList<>();
    for (String line : lines) {
      sorted.add((line + (line.indexOf('\t') < 0 ? "\t" : "")).getBytes(UTF_8));
    }
    sorted.sort(Arrays::compareUnsigned);
    int lengths = HEADER_BYTES + SLOT_BYTES * sorted.size();
    ByteBuffer index = ByteBuffer.allocate(lengths + sorted.size()).putInt(sorted.size());
    var text = new ByteArrayOutputStream();
    for (int i = 0; i < sorted.size(); i++) {
      String line = new String(sorted.get(i), UTF_8);
      String name = line.substring(0, line.indexOf('\t'));
      index.putInt(index.capacity() + text.size()).putInt(lettersOf(name));
      index.put(lengths + i, (byte) Math.min(name.length(), LONGEST_NOTED));
      text.writeBytes(sorted.get(i));
    }
    return ByteBuffer.allocate(index.capacity() + text.size())
        .put(index.array())
        .put(text.toByteArray())
        .array();
  }

  @Nullable Row find(String name) {
    byte[] key = (name + '\t').getBytes(UTF_8);
    int index = firstNotBefore(key);
    return index < size && name.indexOf('\t') < 0 && compare(index, key) == 0 ? row(index) : null;
  }

  List<String> namesStartingWith(String prefix) {
    byte[] key = prefix.getBytes(UTF_8);
    List<String> names = new ArrayList<>();
    for (int i = firstNotBefore(key); i < size && compare(i, key) == 0; i++) {
      names.add(name(i));
    }
    return names;
  }

  /** Returns every name within that many edits of the given one, and a few that are not. */
  List<String> namesResembling(String name, int edits) {
    int letters = lettersOf(name);
    int length = Math.min(name.length(), LONGEST_NOTED);
    int lengths = HEADER_BYTES + SLOT_BYTES * size;
    List<String> names = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int excess = bytes[lengths + i] - length;
      if (excess >= -edits && excess <= edits) {
        int others = numberAt(HEADER_BYTES + SLOT_BYTES * i + 4);
        if (Integer.bitCount(others & ~letters) <= edits
            && Integer.bitCount(letters & ~others) <= edits) {
          names.add(name(i));
        }
      }
    }
    return names;
  }

  /** An edit brings at most one new bit into this set, and takes at most one away. */
  private static int lettersOf(String name) {
    int letters = 0;
    for (int i = 0; i < name.length(); i++) {
      letters |= 1 << (name.charAt(i) % Integer.SIZE);
    }
    return letters;
  }

  private int firstNotBefore(byte[] key) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(middle, key) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Compares as much of a line as the key is long. */
  private int compare(int index, byte[] key) {
    int start = start(index);
    int length = start(index + 1) - start;
    for (int i = 0; i < key.length; i++) {
      int difference = i == length ? -1 : (bytes[start + i] & 0xFF) - (key[i] & 0xFF);
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }

  private Row row(int index) {
    return new Row(new String(bytes, start(index), start(index + 1) - start(index), UTF_8));
  }

  private String name(int index) {
    int start = start(index);
    int end = start;
    while (bytes[end] != '\t') {
      end++;
    }
    return new String(bytes, start, end - start, UTF_8);
  }

  private int start(int index) {
    return index == size ? bytes.length : numberAt(HEADER_BYTES + SLOT_BYTES * index);
  }

  private int numberAt(int at) {
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | (bytes[at + 3] & 0xFF);
  }
}
