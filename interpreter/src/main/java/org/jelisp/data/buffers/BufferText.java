package org.jelisp.data.buffers;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Text;
import org.jelisp.data.text.TextProperties;
import org.jspecify.annotations.Nullable;

/** The characters and properties of a buffer, addressed from 0, in an array with a movable gap. */
public final class BufferText implements Text {
  private static final int MAX_LENGTH = 1 << 30;

  /** The buffer that owns the text, then its indirect buffers. */
  final List<Buffer> buffers = new ArrayList<>(1);

  private final CharStore chars = new CharStore();
  private int gapStart;
  private int gapLength;
  private @Nullable TextProperties properties;
  private boolean multibyte = true;
  private long tick = 1;
  private long charsTick = 1;
  private long savedTick = 1;
  private int firstChange = Integer.MAX_VALUE;

  /** Where newlines were last counted up to, so that numbering each line in turn is linear. */
  private int countedEnd;

  private int countedNewlines;

  @Override
  public int length() {
    return chars.capacity() - gapLength;
  }

  @Override
  public int charAt(int index) {
    return chars.get(index < gapStart ? index : index + gapLength);
  }

  public boolean isMultibyte() {
    return multibyte;
  }

  public void setMultibyte(boolean multibyte) {
    this.multibyte = multibyte;
  }

  /** Returns the properties, or null if the text never had any. */
  public @Nullable TextProperties properties() {
    return properties;
  }

  public TextProperties ensureProperties() {
    if (properties == null) {
      properties = new TextProperties();
    }
    return properties;
  }

  /** Returns a count that grows with every change. */
  public long tick() {
    return tick;
  }

  /** Returns the tick of the latest change to the characters. */
  public long charsTick() {
    return charsTick;
  }

  public boolean isModified() {
    return savedTick < tick;
  }

  public void setModified(boolean modified) {
    if (!modified) {
      savedTick = tick;
    } else if (!isModified()) {
      tick++;
    }
  }

  /** Counts a change that starts at {@code index}. */
  public void noteChange(int index, boolean toCharacters) {
    tick++;
    charsTick = toCharacters ? tick : charsTick;
    firstChange = Math.min(firstChange, index);
  }

  /** Returns the lowest index changed since the last call, or the greatest int. */
  public int takeFirstChange() {
    int index = firstChange;
    firstChange = Integer.MAX_VALUE;
    return index;
  }

  /** Counts the newlines in a range. */
  public int countNewlines(int start, int end) {
    if (start > 0 || Math.abs(end - countedEnd) > end) {
      return scanNewlines(start, end);
    }
    countUpTo(end);
    return countedNewlines;
  }

  private void countUpTo(int end) {
    countedNewlines +=
        end < countedEnd ? -scanNewlines(end, countedEnd) : scanNewlines(countedEnd, end);
    countedEnd = end;
  }

  private void uncountFrom(int index) {
    if (index < countedEnd) {
      countUpTo(index);
    }
  }

  private int scanNewlines(int start, int end) {
    return chars.countNewlines(start, Math.min(end, gapStart))
        + chars.countNewlines(Math.max(start, gapStart) + gapLength, end + gapLength);
  }

  /** Overwrites one character; the caller notes the change. */
  public void setCharAt(int index, int character) {
    uncountFrom(index);
    chars.set(index < gapStart ? index : index + gapLength, character);
  }

  LispString substring(int start, int end) {
    if (end <= gapStart) {
      return chars.toLispString(start, end, multibyte);
    }
    if (start < gapStart) {
      moveGap(start);
    }
    return chars.toLispString(start + gapLength, end + gapLength, multibyte);
  }

  /** Replaces characters, and leaves the properties to the caller. */
  void replace(int start, int end, LispString text) {
    int length = text.length();
    if (gapLength < length) {
      grow(length);
    }
    uncountFrom(start);
    moveGap(start);
    // The new text goes into the gap first, so that a shortage of memory changes nothing.
    for (int i = 0; i < length; i++) {
      chars.set(start + i, multibyte ? text.multibyteCharAt(i) : text.charAt(i) & 0xFF);
    }
    gapStart += length;
    gapLength += end - start - length;
  }

  private void grow(int needed) {
    if ((long) length() + needed > MAX_LENGTH) {
      throw Signals.error("Maximum buffer size exceeded");
    }
    // With the gap at the end, the new room only lengthens it.
    int length = length();
    moveGap(length);
    chars.growTo(length + needed + length / 2 + 32);
    gapLength = chars.capacity() - length;
  }

  private void moveGap(int index) {
    if (index < gapStart) {
      chars.move(index, index + gapLength, gapStart - index);
    } else if (index > gapStart) {
      chars.move(gapStart + gapLength, gapStart, index - gapStart);
    }
    gapStart = index;
  }
}
