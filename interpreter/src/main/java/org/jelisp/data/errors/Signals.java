package org.jelisp.data.errors;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;

/** A named factory for each standard error. */
public final class Signals {
  private Signals() {}

  /** Makes a signal; Java strings and ints among the data become Lisp's. */
  public static LispSignal of(String name, Object... data) {
    ListBuilder list = new ListBuilder();
    for (Object item : data) {
      if (item instanceof String text) {
        list.add(LispString.of(text));
      } else {
        list.add(item instanceof Integer number ? Long.valueOf(number) : item);
      }
    }
    return new LispSignal(symbol(name), list.build());
  }

  /** Names a symbol among the data of {@link #of}. */
  public static LispSignal.Name symbol(String name) {
    return new LispSignal.Name(name);
  }

  public static LispSignal error(String message) {
    return of("error", message);
  }

  /** Makes Emacs's error about a value, whose elements become the data if it is a list. */
  public static LispSignal invalid(String message, Object value) {
    Object tail = value;
    for (var walk = new ListWalker(value); walk.nextCons(); ) {
      tail = walk.rest();
    }
    return new LispSignal(
        symbol("error"),
        new Cons(LispString.of(message), tail == Symbol.NIL ? value : Lists.of(value)));
  }

  public static LispSignal wrongType(String predicate, Object value) {
    return of("wrong-type-argument", symbol(predicate), value);
  }

  public static LispSignal argsOutOfRange(Object... arguments) {
    return of("args-out-of-range", arguments);
  }

  public static LispSignal wrongNumberOfArguments(Object function, int count) {
    return of("wrong-number-of-arguments", function, count);
  }

  public static LispSignal voidVariable(Symbol symbol) {
    return of("void-variable", symbol);
  }

  public static LispSignal voidFunction(Object function) {
    return of("void-function", function);
  }

  public static LispSignal invalidFunction(Object function) {
    return of("invalid-function", function);
  }

  public static LispSignal settingConstant(Symbol symbol) {
    return of("setting-constant", symbol);
  }

  public static LispSignal arithError() {
    return of("arith-error");
  }

  public static LispSignal excessiveNesting() {
    return error("Lisp nesting exceeds ‘max-lisp-eval-depth’");
  }

  public static LispSignal memoryFull() {
    return error("Memory exhausted");
  }
}
