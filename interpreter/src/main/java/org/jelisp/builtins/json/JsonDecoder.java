package org.jelisp.builtins.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Parses one JSON value into Lisp. */
final class JsonDecoder {
  /** A value, and the index in the source just after it. */
  record Result(Object value, int end) {}

  private final Interpreter lisp;
  private final JsonOptions options;
  private final JsonSource source;

  JsonDecoder(Interpreter lisp, JsonOptions options, JsonSource source) {
    this.lisp = lisp;
    this.options = options;
    this.source = source;
  }

  Result decode(JsonFactory factory) {
    try (JsonParser parser = factory.createParser(source)) {
      try {
        JsonToken first = parser.nextToken();
        Object value = value(parser, first);
        // After a number Jackson has already taken the blank that follows.
        boolean isNumber = first != null && first.isNumeric();
        return new Result(
            value, isNumber ? tokenStart(parser) + parser.getTextLength() : offset(parser));
      } catch (StreamConstraintsException tooLarge) {
        throw source.error("json-parse-error", "too deep or too long", offset(parser) - 1);
      } catch (JsonProcessingException malformed) {
        throw explain(malformed, parser);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private LispSignal explain(JsonProcessingException malformed, JsonParser parser) {
    if (malformed.getOriginalMessage().startsWith("Unexpected end-of-input")) {
      return prematureEnd();
    }
    return source.error("json-parse-error", "unexpected token", Math.max(0, offset(parser) - 1));
  }

  private LispSignal prematureEnd() {
    return source.error("json-end-of-file", "unexpected token", Integer.MAX_VALUE);
  }

  private Object value(JsonParser parser, @Nullable JsonToken token) throws IOException {
    if (token == null) {
      throw prematureEnd();
    }
    lisp.budget().step();
    return switch (token) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_STRING -> LispString.of(text(parser));
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser);
      case VALUE_TRUE -> Symbol.T;
      case VALUE_FALSE -> options.falseValue;
      default -> options.nullValue;
    };
  }

  private String text(JsonParser parser) throws IOException {
    String text = parser.getText();
    if (!JsonEncoder.isUnicode(text)) {
      throw source.error("json-parse-error", "invalid Unicode", offset(parser) - 1);
    }
    return text;
  }

  private Object number(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT) {
      if (Double.isInfinite(parser.getDoubleValue())) {
        throw source.error("json-parse-error", "real number overflow", tokenStart(parser));
      }
      return parser.getDoubleValue();
    }
    if (parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
      throw source.error("json-parse-error", "too big integer", tokenStart(parser));
    }
    return parser.getLongValue();
  }

  private Object array(JsonParser parser) throws IOException {
    ListBuilder elements = new ListBuilder();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value(parser, parser.currentToken()));
    }
    return options.arraysAsLists
        ? elements.build()
        : new LispVector(Lists.toArray(elements.build()));
  }

  private Object object(JsonParser parser) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      members.put(text(parser), value(parser, parser.nextToken()));
    }
    if (options.objectType == JsonOptions.ObjectType.HASH_TABLE) {
      var table = new HashTable(HashTable.StandardTest.EQUAL, members.size(), Symbol.NIL);
      members.forEach((name, value) -> table.put(LispString.of(name), value));
      return table;
    }
    ListBuilder list = new ListBuilder();
    members.forEach(
        (name, value) -> {
          if (options.objectType == JsonOptions.ObjectType.ALIST) {
            list.add(new Cons(lisp.intern(name), value));
          } else {
            list.add(lisp.intern(":" + name));
            list.add(value);
          }
        });
    return list.build();
  }

  private static int offset(JsonParser parser) {
    return (int) parser.currentLocation().getCharOffset();
  }

  private static int tokenStart(JsonParser parser) {
    return (int) parser.currentTokenLocation().getCharOffset();
  }
}
