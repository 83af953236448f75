package org.jelisp.builtins.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import org.jelisp.builtins.buffers.Edits;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.syntax.Input;

/** Parsing and writing JSON text. */
public final class JsonPrimitives {
  private static final int MAX_DEPTH = 2048;

  private final Interpreter lisp;
  private final JsonFactory factory =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  public JsonPrimitives(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Return the value of the JSON text STRING. OPTIONS are keywords with values: :object-type is
   * `hash-table' (the default), `alist' or `plist'; :array-type is `array' (the default) or `list';
   * :null-object and :false-object replace :null and :false.
   */
  @Primitive("json-parse-string")
  Object parseString(LispString string, Object... options) {
    if (string.toString().indexOf('\0') >= 0) {
      throw Signals.wrongType("string-without-embedded-nulls-p", string);
    }
    LispString text = decoded(lisp, string);
    JsonSource source = new JsonSource(new Input.OfText(text, text.length()), 0, "<string>");
    JsonDecoder.Result result = decode(source, options);
    int rest = source.afterBlanks(result.end());
    if (source.has(rest)) {
      throw source.error("json-trailing-content", "end of file expected", rest);
    }
    return result.value();
  }

  /** Return the JSON value after point and move past it. OPTIONS are as for `json-parse-string'. */
  @Primitive("json-parse-buffer")
  Object parseBuffer(Object... options) {
    Buffer buffer = lisp.currentBuffer();
    Input text = new Input.OfText(buffer, buffer.pointMax() - 1);
    JsonSource source = new JsonSource(text, buffer.point() - 1, "<callback>");
    JsonDecoder.Result result = decode(source, options);
    buffer.setPoint(buffer.point() + source.charactersBefore(result.end()));
    return result.value();
  }

  /**
   * Return OBJECT as JSON text. A vector becomes an array; a hash table, alist or plist becomes an
   * object. The OPTIONS :null-object and :false-object name the values that replace :null and
   * :false.
   */
  @Primitive("json-serialize")
  String serialize(Object object, Object... options) {
    return new JsonEncoder(lisp, new JsonOptions(lisp, options, false)).encode(object, factory);
  }

  /** Insert OBJECT at point as JSON text. OPTIONS are as for `json-serialize'. */
  @Primitive("json-insert")
  void insert(Object object, Object... options) {
    lisp.part(Edits.class).insert(LispString.of(serialize(object, options)));
  }

  /** Takes the bytes of a unibyte string for UTF-8. */
  static LispString decoded(Interpreter lisp, LispString string) {
    return string.isMultibyte() || string.isAscii()
        ? string
        : LispString.from(lisp.call("decode-coding-string", string, lisp.intern("utf-8-unix")));
  }

  private JsonDecoder.Result decode(JsonSource source, Object[] options) {
    return new JsonDecoder(lisp, new JsonOptions(lisp, options, true), source).decode(factory);
  }
}
