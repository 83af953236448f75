package org.jelisp.cli;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;

/** Turns an argument of the command line into a value for a setting. */
final class ValueText {
  private ValueText() {}

  /** Returns the text read as data, or as a string if only that fits. Nothing is evaluated. */
  static Object parse(Interpreter lisp, Setting setting, String text) {
    Object data;
    try {
      data = readOne(lisp, text);
    } catch (LispSignal unreadable) {
      if (!isBoolean(lisp, setting) && fitsAsString(setting, text)) {
        return LispString.of(text);
      }
      Object cause = lisp.call("error-message-string", unreadable.error(lisp.obarray()));
      throw refusal(setting, "cannot read " + text + ": " + cause);
    }
    // Any value fits a boolean, but "false" or "0" would turn it on.
    if (isBoolean(lisp, setting) && data != T && data != NIL) {
      throw refusal(setting, "expected t or nil, found " + text);
    }
    if (setting.mismatch(data) == null) {
      return data;
    } else if (fitsAsString(setting, text)) {
      return LispString.of(text);
    } else if (text.matches("(?s)#?'.+") && setting.mismatch(Lists.nth(1, data)) == null) {
      throw refusal(setting, "VALUE is not evaluated, so leave out the quote before it");
    }
    return data;
  }

  private static Object readOne(Interpreter lisp, String text) {
    Reader reader = new Reader(lisp.obarray(), text, 0, 0);
    Object data = reader.next();
    if (data == null || !text.substring(reader.offset()).isBlank()) {
      throw Signals.error("it is not one Lisp value");
    }
    return data;
  }

  /** Where a list would do too, text in parentheses is a list with a mistake in it. */
  private static boolean fitsAsString(Setting setting, String text) {
    return setting.mismatch(LispString.of(text)) == null
        && !(text.startsWith("(") && setting.mismatch(Lists.of(LispString.of(text))) == null);
  }

  private static boolean isBoolean(Interpreter lisp, Setting setting) {
    return setting.kind() == SettingKind.OPTION
        && lisp.get(setting.symbol(), lisp.intern("custom-type")) != NIL
        && Lists.car(lisp.call("custom-variable-type", setting.symbol())) == lisp.intern("boolean");
  }

  private static LispSignal refusal(Setting setting, String cause) {
    return Signals.of("user-error", setting.symbol() + ": " + cause);
  }
}
