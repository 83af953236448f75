package org.jelisp.builtins.numbers;

import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.syntax.FloatText;
import org.jelisp.syntax.NumberSyntax;

/** Conversion between numbers and strings. */
public final class NumberText {
  private final Interpreter lisp;
  private final Symbol floatFormat;

  public NumberText(Interpreter lisp) {
    this.lisp = lisp;
    this.floatFormat = lisp.intern("float-output-format");
  }

  /** Return NUMBER written in decimal. */
  @Primitive("number-to-string")
  String toText(Object number) {
    if (Rounding.number(number) instanceof Double value) {
      return FloatText.readable(
          value,
          lisp.valueOrNil(floatFormat) instanceof LispString format ? format.toString() : null);
    }
    return number.toString();
  }

  /**
   * Return the number at the start of STRING, after any spaces and tabs, or 0 if there is none.
   * BASE, from 2 to 16, is 10 by default; in any other base only integers are read.
   */
  @Primitive("string-to-number")
  static Object parse(String string, @Opt Object base) {
    long radix = base == Symbol.NIL ? 10 : Expect.fixnum(base);
    if (radix < 2 || radix > 16) {
      throw Signals.argsOutOfRange(base);
    }
    int start = 0;
    while (string.startsWith(" ", start) || string.startsWith("\t", start)) {
      start++;
    }
    Object number = NumberSyntax.parsePrefix(string, start, (int) radix);
    return number == null ? 0L : number;
  }
}
