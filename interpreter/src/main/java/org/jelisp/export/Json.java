package org.jelisp.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jelisp.data.Arithmetic;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers and booleans as JSON, and reads them back. */
public final class Json {
  /** JSON's null. */
  public enum Null {
    VALUE
  }

  /** Text that is not one JSON value. */
  public static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    Malformed(String reason) {
      super(reason);
    }
  }

  private Json() {}

  /** Returns an object with these names and values, in this order. A null value is JSON's null. */
  public static Map<String, Object> object(@Nullable Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put(
          String.valueOf(namesAndValues[i]),
          Objects.requireNonNullElse(namesAndValues[i + 1], Null.VALUE));
    }
    return object;
  }

  public static String write(Object value) {
    var indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    return write(
            value,
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter))
        + "\n";
  }

  /** Returns a value as JSON with no blanks and no line end. */
  public static String line(Object value) {
    return write(value, new MinimalPrettyPrinter());
  }

  private static String write(Object value, PrettyPrinter layout) {
    var text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.setPrettyPrinter(layout);
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> object) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : object.entrySet()) {
        out.writeFieldName(wellFormed(member.getKey().toString()));
        write(member.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> array) {
      out.writeStartArray();
      for (Object element : array) {
        write(element, out);
      }
      out.writeEndArray();
    } else if (value instanceof Number number) {
      out.writeNumber(number.toString());
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value == Null.VALUE) {
      out.writeNull();
    } else {
      out.writeString(wellFormed(value.toString()));
    }
  }

  /** Returns the one value of a text, with its whole numbers as Lisp has them. */
  public static Object read(String text) throws Malformed {
    try (JsonParser in = new JsonFactory().createParser(text)) {
      in.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
      Object value = read(in);
      if (in.nextToken() != null) {
        throw new JsonParseException(in, "More text follows the value");
      }
      return value;
    } catch (JsonProcessingException malformed) {
      JsonLocation place = malformed.getLocation();
      // Jackson goes on to name its own settings.
      String reason =
          malformed.getOriginalMessage()
              .split(":? (\\((start|for|from)|enable|was expecting)", 2)[0];
      throw new Malformed(
          place == null
              ? reason
              : reason + ", at line " + place.getLineNr() + ", column " + place.getColumnNr());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object read(JsonParser in) throws IOException {
    JsonToken token = in.currentToken();
    if (token == null) {
      throw new JsonParseException(in, "There is no value");
    }
    return switch (token) {
      case START_ARRAY -> {
        List<Object> array = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
          array.add(read(in));
        }
        yield array;
      }
      case START_OBJECT -> {
        Map<String, Object> object = new LinkedHashMap<>();
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
          in.nextToken();
          object.put(name, read(in));
        }
        yield object;
      }
      case VALUE_NUMBER_INT -> Arithmetic.normalize(in.getBigIntegerValue());
      case VALUE_NUMBER_FLOAT -> {
        if (!Double.isFinite(in.getDoubleValue())) {
          throw new JsonParseException(in, "The number is too large");
        }
        yield in.getDoubleValue();
      }
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NULL -> Null.VALUE;
      default -> {
        if (!canHold(in.getText())) {
          throw new JsonParseException(in, "The string is not Unicode text");
        }
        yield in.getText();
      }
    };
  }

  /** Tells whether a string is written without loss. */
  public static boolean canHold(String text) {
    return wellFormed(text).equals(text);
  }

  /** Raw bytes are lone surrogates in Java's strings, and JSON has no way to say them. */
  private static String wellFormed(String text) {
    StringBuilder result = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> result.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c));
    return result.toString();
  }
}
