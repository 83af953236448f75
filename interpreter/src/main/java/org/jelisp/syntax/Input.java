package org.jelisp.syntax;

import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.text.Chars;
import org.jelisp.data.text.Text;

/** Characters for the reader, addressed by offset, so that no text is copied to be read. */
public interface Input {
  int END = -1;

  /** Returns the Emacs character at {@code offset}, or {@link #END}. */
  int charAt(int offset);

  /** Returns the offset of the character after the one at {@code offset}. */
  default int after(int offset) {
    return offset + 1;
  }

  /** Returns a range of the characters as a Java string. */
  default String substring(int start, int end) {
    StringBuilder text = new StringBuilder(end - start);
    for (int offset = start; offset < end; offset = after(offset)) {
      text.appendCodePoint(Chars.toCodePoint(charAt(offset)));
    }
    return text.toString();
  }

  /** A Java string, where offsets count {@code char}s. */
  record OfString(String text) implements Input {
    @Override
    public int charAt(int offset) {
      if (offset >= text.length()) {
        return END;
      }
      char unit = text.charAt(offset);
      return unit < Character.MIN_SURROGATE ? unit : Chars.fromCodePoint(text.codePointAt(offset));
    }

    @Override
    public int after(int offset) {
      return offset + Character.charCount(text.codePointAt(offset));
    }

    @Override
    public String substring(int start, int end) {
      return text.substring(start, end);
    }
  }

  /** A Lisp string or a buffer's text up to {@code limit}, where offsets count characters. */
  record OfText(Text text, int limit) implements Input {
    @Override
    public int charAt(int offset) {
      if (offset >= limit) {
        return END;
      }
      boolean holdsBytes =
          (text instanceof LispString string && !string.isMultibyte())
              || (text instanceof Buffer buffer && !buffer.isMultibyte());
      return holdsBytes ? Chars.fromByte(text.charAt(offset)) : text.charAt(offset);
    }
  }
}
