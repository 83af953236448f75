package org.jelisp.builtins.strings;

import java.util.Arrays;
import org.jelisp.data.BoolVector;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Heap;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Primitives that make strings and take them apart. */
public final class StringConstruction {
  /** Beyond this a Java array cannot hold the characters. */
  private static final long MAX_LENGTH = Integer.MAX_VALUE / 4;

  private StringConstruction() {}

  /** Return a new string of all the characters of SEQUENCES, with their text properties. */
  @Primitive("concat")
  public static LispString concat(Interpreter lisp, Object... sequences) {
    LispStringBuilder text = new LispStringBuilder();
    for (Object sequence : sequences) {
      lisp.budget().spendOnText(sequence instanceof LispString string ? string.length() : 0);
      append(text, sequence);
    }
    return text.build();
  }

  /** Appends a string, or a list or vector of characters. */
  public static void append(LispStringBuilder text, Object sequence) {
    if (sequence instanceof LispString string) {
      text.append(string);
    } else if (sequence instanceof LispVector vector) {
      for (Object element : vector.items) {
        text.append(Expect.character(element));
      }
    } else if (Lists.isList(sequence)) {
      for (Object element : Lists.toArray(sequence)) {
        text.append(Expect.character(element));
      }
    } else if (!(sequence instanceof BoolVector flags)) {
      throw Signals.wrongType("sequencep", sequence);
    } else if (flags.length() > 0) {
      throw Signals.wrongType("integerp", Symbol.of(flags.bits.get(0)));
    }
  }

  /** Return a string of LENGTH times the character INIT; multibyte in any case if MULTIBYTE. */
  @Primitive("make-string")
  static LispString makeString(
      Interpreter lisp, Object length, Object init, @Opt boolean multibyte) {
    long count = Expect.wholeNumber(length);
    int character = Expect.character(init);
    if (count > MAX_LENGTH) {
      throw Signals.error("Maximum string size exceeded");
    }
    lisp.budget().spendOnText(Heap.fitting(count, Byte.BYTES));
    return LispString.repeated(character, count, multibyte);
  }

  /** Return a string of the CHARACTERS. */
  @Primitive("string")
  static LispString string(Object... characters) {
    LispStringBuilder text = new LispStringBuilder();
    for (Object element : characters) {
      int character = Expect.character(element);
      if (character >= 0x80) {
        text.makeMultibyte();
      }
      text.append(character);
    }
    return text.build();
  }

  /** Return a string of the one CHARACTER. */
  @Primitive("char-to-string")
  static LispString charToString(int character) {
    return LispString.ofChars(new int[] {character}, 0, 1, character >= 0x80);
  }

  /** Return the first character of STRING, or 0 if it is empty. */
  @Primitive("string-to-char")
  static int stringToChar(LispString string) {
    return string.length() == 0 ? 0 : string.charAt(0);
  }

  /**
   * Return the part of STRING, which may also be a vector, from index FROM up to TO. A negative
   * index counts from the end.
   */
  @Primitive("substring")
  static Object substring(Object string, @Opt Object from, Object to) {
    if (string instanceof LispString text) {
      Span span = Span.of(text, text.length(), from, to);
      return text.substring(span.start(), span.end());
    } else if (string instanceof LispVector vector) {
      Span span = Span.of(vector, vector.items.length, from, to);
      return new LispVector(Arrays.copyOfRange(vector.items, span.start(), span.end()));
    }
    throw Signals.wrongType("arrayp", string);
  }

  /** Return the part of STRING from FROM up to TO, without its text properties. */
  @Primitive("substring-no-properties")
  static LispString substringNoProperties(LispString string, @Opt Object from, Object to) {
    Span span = Span.of(string, string.length(), from, to);
    return string.substringNoProperties(span.start(), span.end());
  }

  /** Overwrite STRING with zero bytes, and drop its text properties. */
  @Primitive("clear-string")
  static void clearString(LispString string) {
    string.replaceText(LispString.ofBytes(new byte[Multibyte.byteCount(string)]));
    string.setProperties(null);
  }

  /** Return STRING with each FROMCHAR turned into TOCHAR: a copy, unless INPLACE. */
  @Primitive("subst-char-in-string")
  static LispString substitute(int fromchar, int tochar, LispString string, @Opt boolean inplace) {
    LispString result = inplace ? string : string.substring(0, string.length());
    for (int i = 0; i < result.length(); i++) {
      if (result.charAt(i) == fromchar) {
        result.setCharAt(i, tochar);
      }
    }
    return result;
  }
}
