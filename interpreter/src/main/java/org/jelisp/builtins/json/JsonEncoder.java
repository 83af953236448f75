package org.jelisp.builtins.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.FloatText;

/** Writes one Lisp value as compact JSON. */
final class JsonEncoder {
  private static final int FLOAT_DIGITS = 17;

  private final Interpreter lisp;
  private final JsonOptions options;

  JsonEncoder(Interpreter lisp, JsonOptions options) {
    this.lisp = lisp;
    this.options = options;
  }

  String encode(Object value, JsonFactory factory) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = factory.createGenerator(text)) {
      write(value, out);
    } catch (StreamConstraintsException tooDeep) {
      throw Signals.of("json-object-too-deep");
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** Tells whether a Java string is free of raw bytes and lone surrogates. */
  static boolean isUnicode(String text) {
    return text.codePoints().noneMatch(code -> Character.getType(code) == Character.SURROGATE);
  }

  private void write(Object value, JsonGenerator out) throws IOException {
    lisp.budget().step();
    if (value == options.nullValue) {
      out.writeNull();
    } else if (value == options.falseValue || value == Symbol.T) {
      out.writeBoolean(value != options.falseValue);
    } else if (value instanceof Number number) {
      out.writeNumber(number(number));
    } else if (value instanceof LispString string) {
      out.writeString(text(string));
    } else if (value instanceof LispVector vector) {
      out.writeStartArray();
      for (Object item : vector.items) {
        write(item, out);
      }
      out.writeEndArray();
    } else {
      out.writeStartObject();
      for (Map.Entry<String, Object> member : members(value).entrySet()) {
        out.writeFieldName(member.getKey());
        write(member.getValue(), out);
      }
      out.writeEndObject();
    }
  }

  private static String number(Number number) {
    if (number instanceof BigInteger) {
      throw Signals.argsOutOfRange(number, Long.MIN_VALUE, Long.MAX_VALUE);
    }
    if (!(number instanceof Double value)) {
      return number.toString();
    }
    if (!Double.isFinite(value)) {
      throw Signals.wrongType("json-value-p", value);
    }
    String digits = FloatText.convert(new BigDecimal(value).abs(), 'g', FLOAT_DIGITS, false);
    return (FloatText.isNegative(value) ? "-" : "")
        + (digits.matches("\\d+") ? digits + ".0" : digits.replaceFirst("e\\+?(-?)0*", "e$1"));
  }

  private String text(LispString string) {
    String text = JsonPrimitives.decoded(lisp, string).toString();
    if (!isUnicode(text)) {
      throw Signals.wrongType("utf-8-string-p", string);
    }
    return text;
  }

  private Map<String, Object> members(Object object) {
    Map<String, Object> members = new LinkedHashMap<>();
    if (object instanceof HashTable table) {
      for (int i = table.next(0); i >= 0; i = table.next(i + 1)) {
        if (members.put(text(LispString.from(table.keyAt(i))), table.valueAt(i)) != null) {
          throw Signals.wrongType("json-value-p", table);
        }
      }
      return members;
    }
    if (!Lists.isList(object)) {
      throw Signals.wrongType("json-value-p", object);
    }
    boolean isAlist = Lists.car(object) instanceof Cons;
    for (var walk = new ListWalker(object); walk.next(); ) {
      if (isAlist) {
        Cons entry = Cons.from(walk.car());
        members.putIfAbsent(Symbol.from(entry.car).name(), entry.cdr);
      } else {
        Object value = Cons.from(walk.rest()).car;
        String name = Symbol.from(walk.car()).name();
        members.putIfAbsent(
            name.startsWith(":") && name.length() > 1 ? name.substring(1) : name, value);
        walk.next();
      }
    }
    return members;
  }
}
