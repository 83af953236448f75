package org.jelisp.ui.editors;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.custom.types.Kind;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;
import org.jelisp.syntax.Reader;
import org.jelisp.syntax.SyntaxError;

/** The ways in which a value is written in a field. */
enum Notation {
  /** A string, as its characters. */
  TEXT,
  /** A symbol, as its name. */
  NAME,
  CHARACTER,
  /** A key sequence, as {@code kbd} takes it. */
  KEYS,
  /** Anything, as the Lisp reader takes it. */
  LISP;

  /** Longer Lisp data is laid out on several lines. */
  private static final int ONE_LINE = 56;

  static Notation of(Kind kind) {
    return switch (kind) {
      case STRING, REGEXP, FILE, DIRECTORY, COLOR, KEY -> TEXT;
      case SYMBOL, VARIABLE, CODING_SYSTEM, FACE -> NAME;
      case CHARACTER -> CHARACTER;
      case KEY_SEQUENCE -> KEYS;
      default -> LISP;
    };
  }

  boolean canWrite(Object value) {
    return switch (this) {
      case TEXT -> value instanceof LispString;
      case NAME -> value instanceof Symbol;
      case CHARACTER -> Chars.isCharacter(value);
      case KEYS -> value instanceof LispString || value instanceof LispVector;
      case LISP -> true;
    };
  }

  String write(Interpreter lisp, Object value) {
    return switch (this) {
      case TEXT, NAME -> Printer.princ(value);
      case CHARACTER -> lisp.call("char-to-string", value).toString();
      case KEYS -> isNoKey(lisp, value) ? "" : lisp.call("key-description", value).toString();
      case LISP -> laidOut(lisp, value);
    };
  }

  /** Signals if the text stands for no value. */
  Object read(Interpreter lisp, String text) {
    return switch (this) {
      case TEXT -> LispString.of(text);
      case NAME -> lisp.intern(requireText(text.strip()));
      case CHARACTER -> readCharacter(lisp, requireText(text));
      case KEYS -> lisp.call("widget-key-sequence-value-to-external", NIL, LispString.of(text));
      case LISP -> readLisp(lisp, text);
    };
  }

  private static boolean isNoKey(Interpreter lisp, Object keys) {
    return Equality.equal(keys, KEYS.read(lisp, ""));
  }

  private static String laidOut(Interpreter lisp, Object value) {
    PrintSettings settings = new PrintSettings();
    settings.circle = true;
    settings.escapeNewlines = true;
    String flat = Printer.print(value, settings, true).toString();
    if (flat.length() <= ONE_LINE || !(value instanceof Cons) || flat.contains("#1=")) {
      return flat;
    }
    try (var length = lisp.bind(lisp.intern("print-length"), NIL);
        var level = lisp.bind(lisp.intern("print-level"), NIL)) {
      return lisp.call("pp-to-string", value).toString().strip().replace("\n\t", "\n        ");
    }
  }

  private static String requireText(String text) {
    if (text.isEmpty()) {
      throw Signals.error("This field cannot be empty");
    }
    return text;
  }

  private static Object readCharacter(Interpreter lisp, String text) {
    LispString string = LispString.of(text);
    if (string.length() == 1) {
      return (long) string.charAt(0);
    } else if (text.startsWith("?")) {
      return readLisp(lisp, text);
    }
    throw Signals.error("Expected one character, or an escape such as ?\\t");
  }

  private static Object readLisp(Interpreter lisp, String text) {
    Reader reader = new Reader(lisp.obarray(), requireText(text.stripLeading()), 0, 0);
    try {
      Object value = reader.nextRequired();
      if (reader.next() != null) {
        throw Signals.error("Expected one expression, found more after " + Labels.ofValue(value));
      }
      return value;
    } catch (SyntaxError malformed) {
      throw malformed.isIncomplete() ? Signals.error("The expression is not complete") : malformed;
    }
  }
}
