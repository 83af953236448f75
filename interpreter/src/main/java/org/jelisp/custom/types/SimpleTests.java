package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.math.BigInteger;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;

/** The tests of the types that have no parts. */
final class SimpleTests {
  static final String IN_HOOK = ":in-hook";

  private final Interpreter lisp;
  private final boolean assumesExistence;
  private final boolean strictBooleans;

  SimpleTests(Interpreter lisp, boolean assumesExistence, boolean strictBooleans) {
    this.strictBooleans = strictBooleans;
    this.lisp = lisp;
    this.assumesExistence = assumesExistence;
  }

  boolean accepts(Type.Simple type, Object value) {
    return switch (type.kind()) {
      case ANYTHING, OTHER -> true;
      case BOOLEAN ->
          !strictBooleans || value == NIL || value == T || !type.declaration().isA("boolean");
      case INTEGER -> value instanceof Long || value instanceof BigInteger;
      case NATNUM ->
          value instanceof Long small
              ? small >= 0
              : value instanceof BigInteger big && big.signum() > 0;
      case NUMBER -> value instanceof Number;
      case FLOAT -> value instanceof Double;
      case CHARACTER -> Chars.isCharacter(value);
      case STRING -> value instanceof LispString;
      case REGEXP -> value instanceof LispString && isRegexp(value);
      case FILE, DIRECTORY ->
          value instanceof LispString
              && (type.declaration().get(":must-match") == NIL || holds("file-exists-p", value));
      case COLOR -> value instanceof LispString && holds("color-defined-p", value);
      case KEY -> value instanceof LispString && holds("key-valid-p", value);
      case KEY_SEQUENCE -> value instanceof LispString || value instanceof LispVector;
      case SYMBOL, VARIABLE, CODING_SYSTEM -> value instanceof Symbol;
      case FUNCTION ->
          lisp.isFunction(value) || holdsElsewhere("functionp", value) || isHookMark(type, value);
      case FACE -> holds("facep", value);
    };
  }

  /** Tells whether a predicate that asks if a name is defined could hold in another session. */
  boolean holdsElsewhere(String predicate, Object value) {
    return assumesExistence
        && switch (predicate) {
          case "functionp", "fboundp", "commandp", "boundp", "facep", "coding-system-p" ->
              value instanceof Symbol name
                  && name != NIL
                  && (name != T || predicate.equals("boundp"));
          case "color-defined-p",
              "file-exists-p",
              "file-readable-p",
              "file-directory-p",
              "file-executable-p" ->
              value instanceof LispString;
          default -> false;
        };
  }

  /** Emacs's matcher refuses the t that stands for a hook's global value, but it is no mistake. */
  private boolean isHookMark(Type.Simple type, Object value) {
    return assumesExistence && value == T && type.declaration().get(IN_HOOK) != NIL;
  }

  private boolean holds(String predicate, Object value) {
    return holdsElsewhere(predicate, value) || lisp.call(predicate, value) != NIL;
  }

  private boolean isRegexp(Object pattern) {
    try (var caught = lisp.handlers().catchInJava()) {
      lisp.call("string-match-p", pattern, LispString.of(""));
      return true;
    } catch (LispSignal invalid) {
      Types.rethrowUnlessError(lisp, invalid);
      return false;
    }
  }
}
