package org.jelisp.data.buffers;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jelisp.data.LispString;
import org.jspecify.annotations.Nullable;

/**
 * An array of characters that takes one byte for ASCII and the letters of Latin-1. Any other
 * character has its high six bits in that byte, and its low sixteen in a page that is made when
 * first needed, so a few such characters do not widen the rest.
 */
final class CharStore {
  /** The bytes from this one up to {@link #PAST_MARKS} are marks: they hold high bits. */
  private static final int FIRST_MARK = 0x80;

  private static final int PAST_MARKS = 0xC0;
  private static final int PAGE_BITS = 9;
  private static final int PAGE = 1 << PAGE_BITS;

  private byte[] bytes = new byte[0];

  /** Empty until the first mark is stored. */
  private char[] @Nullable [] pages = new char[0][];

  int capacity() {
    return bytes.length;
  }

  void growTo(int capacity) {
    // Neither array changes unless there is memory for both.
    byte[] larger = Arrays.copyOf(bytes, capacity);
    if (pages.length > 0) {
      pages = Arrays.copyOf(pages, pagesFor(capacity));
    }
    bytes = larger;
  }

  int get(int index) {
    byte unit = bytes[index];
    return isMark(unit)
        ? ((unit & 0xFF) - FIRST_MARK) << Character.SIZE | pageOf(index)[index % PAGE]
        : unit & 0xFF;
  }

  void set(int index, int character) {
    if (character < FIRST_MARK || (character >= PAST_MARKS && character <= 0xFF)) {
      bytes[index] = (byte) character;
    } else {
      pageOf(index)[index % PAGE] = (char) character;
      bytes[index] = (byte) (FIRST_MARK + (character >> Character.SIZE));
    }
  }

  /** Copies {@code count} characters; the two ranges may overlap. */
  void move(int from, int to, int count) {
    if (pages.length > 0) {
      // Pages come first, so that a shortage of memory finds the text as it was.
      makePagesFor(from, to, count);
      moveLowBits(from, to, count);
    }
    System.arraycopy(bytes, from, bytes, to, count);
  }

  int countNewlines(int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      count += bytes[i] == '\n' ? 1 : 0;
    }
    return count;
  }

  LispString toLispString(int start, int end, boolean multibyte) {
    if (pages.length == 0 || !hasMark(start, end)) {
      String text = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
      return LispString.ofCompact(text, multibyte);
    }
    StringBuilder text = new StringBuilder(end - start);
    for (int i = start; i < end; i++) {
      int character = get(i);
      if (!LispString.isCompact(character)) {
        return LispString.ofWide(codes(start, end));
      }
      text.append((char) character);
    }
    return LispString.ofCompact(text.toString(), multibyte);
  }

  private int[] codes(int start, int end) {
    int[] codes = new int[end - start];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = get(start + i);
    }
    return codes;
  }

  private void makePagesFor(int from, int to, int count) {
    for (int at = 0, run; at < count; at += run) {
      run = Math.min(count - at, PAGE - Math.max((from + at) % PAGE, (to + at) % PAGE));
      if (pages[(from + at) >> PAGE_BITS] != null
          && pages[(to + at) >> PAGE_BITS] == null
          && hasMark(from + at, from + at + run)) {
        pageOf(to + at);
      }
    }
  }

  /** Goes by runs that cross no edge of a page, in the order that overwrites nothing unread. */
  private void moveLowBits(int from, int to, int count) {
    boolean upward = to > from;
    for (int left = count, run; left > 0; left -= run) {
      int at = upward ? left - 1 : count - left;
      int inSource = (from + at) % PAGE;
      int inTarget = (to + at) % PAGE;
      int room = upward ? Math.min(inSource, inTarget) + 1 : PAGE - Math.max(inSource, inTarget);
      run = Math.min(left, room);
      int back = upward ? run - 1 : 0;
      char[] source = pages[(from + at) >> PAGE_BITS];
      char[] target = pages[(to + at) >> PAGE_BITS];
      if (source != null && target != null) {
        System.arraycopy(source, inSource - back, target, inTarget - back, run);
      }
    }
  }

  private char[] pageOf(int index) {
    if (pages.length == 0) {
      pages = new char[pagesFor(bytes.length)][];
    }
    char[] page = pages[index >> PAGE_BITS];
    if (page == null) {
      page = new char[PAGE];
      pages[index >> PAGE_BITS] = page;
    }
    return page;
  }

  private boolean hasMark(int start, int end) {
    for (int i = start; i < end; i++) {
      if (isMark(bytes[i])) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMark(byte unit) {
    return unit < (byte) PAST_MARKS;
  }

  private static int pagesFor(int capacity) {
    return (capacity >> PAGE_BITS) + 1;
  }
}
