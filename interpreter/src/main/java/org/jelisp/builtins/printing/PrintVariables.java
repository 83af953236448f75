package org.jelisp.builtins.printing;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.HashTable;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;

/** Prints values as the current {@code print-} variables say. */
public final class PrintVariables implements Runnable {
  private final Interpreter lisp;
  private final Symbol length;
  private final Symbol level;
  private final Symbol quoted;
  private final Symbol gensym;
  private final Symbol circle;
  private final Symbol escapeNewlines;
  private final Symbol escapeControlCharacters;
  private final Symbol escapeNonAscii;
  private final Symbol escapeMultibyte;
  private final Symbol integersAsCharacters;
  private final Symbol charsetProperty;
  private final Symbol floatFormat;

  public PrintVariables(Interpreter lisp) {
    this.lisp = lisp;
    length = lisp.intern("print-length");
    level = lisp.intern("print-level");
    quoted = lisp.intern("print-quoted");
    gensym = lisp.intern("print-gensym");
    circle = lisp.intern("print-circle");
    escapeNewlines = lisp.intern("print-escape-newlines");
    escapeControlCharacters = lisp.intern("print-escape-control-characters");
    escapeNonAscii = lisp.intern("print-escape-nonascii");
    escapeMultibyte = lisp.intern("print-escape-multibyte");
    integersAsCharacters = lisp.intern("print-integers-as-characters");
    charsetProperty = lisp.intern("print-charset-text-property");
    floatFormat = lisp.intern("float-output-format");
  }

  /** Returns what {@code prin1-to-string} does; {@code readably} is false for {@code princ}. */
  public LispString toText(Object value, boolean readably) {
    PrintSettings settings = settings();
    settings.escapeNonAscii = true;
    return Printer.print(value, settings, readably);
  }

  /** Returns the settings now in force, for the caller to change and use once. */
  public PrintSettings settings() {
    PrintSettings settings = new PrintSettings();
    settings.onEachValue = this;
    settings.length = lisp.valueOrNil(length) instanceof Long n && n >= 0 ? n : settings.length;
    settings.level = lisp.valueOrNil(level) instanceof Long n ? n : settings.level;
    settings.quoted = isSet(quoted);
    settings.gensym = isSet(gensym);
    settings.circle = isSet(circle);
    settings.escapeNewlines = isSet(escapeNewlines);
    settings.escapeControlCharacters = isSet(escapeControlCharacters);
    settings.escapeNonAscii = isSet(escapeNonAscii);
    settings.escapeMultibyte = isSet(escapeMultibyte);
    settings.integersAsCharacters = isSet(integersAsCharacters);
    settings.charsetProperty = lisp.valueOrNil(charsetProperty) == Symbol.T;
    settings.floatFormat =
        lisp.valueOrNil(floatFormat) instanceof LispString s ? s.toString() : null;
    if (settings.circle && isSet(lisp.intern("print-continuous-numbering"))) {
      settings.numberTable = numberTable();
    }
    return settings;
  }

  /** Tells whether integers print as plain digits, so that a caller may skip the printer. */
  boolean printsIntegersPlainly() {
    return !isSet(integersAsCharacters);
  }

  /** Counts a step, since shared structure can make output far larger than the value. */
  @Override
  public void run() {
    lisp.budget().step();
  }

  private HashTable numberTable() {
    Symbol variable = lisp.intern("print-number-table");
    if (lisp.valueOrNil(variable) instanceof HashTable table) {
      return table;
    }
    HashTable table = new HashTable(HashTable.StandardTest.EQ);
    lisp.set(variable, table);
    return table;
  }

  private boolean isSet(Symbol variable) {
    return lisp.valueOrNil(variable) != NIL;
  }
}
