package org.jelisp.export.values;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.Json;
import org.jelisp.inspect.Forms;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/** JSON for values about which no type says anything. Null is the answer where there is none. */
final class UntypedJson {
  /** The one member of the object that holds a value in Lisp's own syntax. */
  static final String LISP = "lisp";

  /** Beyond this, a value is taken to be circular. */
  static final int MAX_DEPTH = 100;

  private final Interpreter lisp;

  UntypedJson(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns the plainest JSON, in which symbols look like strings, and pairs like lists. */
  @Nullable Object plain(Object value) {
    return plain(value, 0);
  }

  private @Nullable Object plain(Object value, int depth) {
    lisp.budget().step();
    if (value instanceof Symbol symbol) {
      return symbol == NIL ? Json.Null.VALUE : symbol == T ? true : text(symbol.name());
    } else if (value instanceof LispString string) {
      return LispString.of(string.toString()).sameText(string) ? text(string.toString()) : null;
    } else if (value instanceof Number) {
      return value instanceof Double real && !Double.isFinite(real) ? null : value;
    }
    List<Object> elements =
        value instanceof LispVector vector ? Arrays.asList(vector.items) : Forms.properList(value);
    if (elements == null && value instanceof Cons pair) {
      elements = List.of(pair.car, pair.cdr);
    }
    return elements == null || depth > MAX_DEPTH
        ? null
        : each(elements, element -> plain(element, depth + 1));
  }

  private static @Nullable String text(String text) {
    return Json.canHold(text) ? text : null;
  }

  /** Returns JSON that {@link #read} turns into the same value. */
  @Nullable Object exact(Object value) {
    return plain(value) == null ? inLisp(value) : exactOfFinite(value);
  }

  private @Nullable Object exactOfFinite(Object value) {
    if (value instanceof LispString || value instanceof Number || value == NIL || value == T) {
      return plain(value);
    }
    List<Object> elements = Forms.properList(value);
    return elements == null ? inLisp(value) : each(elements, this::exactOfFinite);
  }

  /** Returns {"lisp": TEXT}, if the value prints as text that can be read. */
  @Nullable Object inLisp(Object value) {
    PrintSettings settings = new PrintSettings();
    settings.circle = true;
    settings.gensym = true;
    settings.escapeNonAscii = true;
    try {
      String printed = Printer.print(value, settings, true).toString();
      return Json.canHold(printed) && readLisp(printed) != null ? Map.of(LISP, printed) : null;
    } catch (LispSignal tooDeep) {
      return null;
    }
  }

  /** Returns the value of JSON in which a string is a string, and an array a list. */
  @Nullable Object read(Object json) {
    if (json instanceof List<?> array) {
      List<Object> elements = each(array, this::read);
      return elements == null ? null : Lists.copyOf(elements);
    } else if (json instanceof Map<?, ?> object) {
      return object.size() == 1 && object.get(LISP) instanceof String text ? readLisp(text) : null;
    } else if (json instanceof String text) {
      return LispString.of(text);
    }
    return json instanceof Number ? json : Symbol.of(json.equals(true));
  }

  private @Nullable Object readLisp(String text) {
    Reader reader = new Reader(lisp.obarray(), text, 0, 0);
    try {
      Object value = reader.next();
      return reader.next() == null ? value : null;
    } catch (LispSignal unreadable) {
      return null;
    }
  }

  /** Converts all the items, or returns null as soon as one cannot be. */
  static @Nullable List<Object> each(List<?> items, Function<Object, @Nullable Object> convert) {
    List<Object> results = new ArrayList<>();
    for (Object item : items) {
      Object result = convert.apply(item);
      if (result == null) {
        return null;
      }
      results.add(result);
    }
    return results;
  }
}
