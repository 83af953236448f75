package org.jelisp.export.values;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.Json;
import org.jspecify.annotations.Nullable;

/** Converts the values of settings to the JSON that the schema describes, and back. */
public final class JsonValues {
  private final Interpreter lisp;
  private final Types types;

  public JsonValues(Interpreter lisp) {
    this.lisp = lisp;
    this.types = lisp.part(Types.class);
  }

  /** Returns a value of a setting as one line of JSON, or signals that it has no such form. */
  public String write(Setting setting, Object value) {
    Type type = typeOf(setting);
    Object json =
        types.fitLeniently(type, value) == Fit.NO
            ? new UntypedJson(lisp).exact(value)
            : new ValueWriter(lisp).write(type, value);
    if (json == null) {
      throw refusal(setting, "JSON cannot hold the value " + Excerpt.of(value));
    }
    return Json.line(json);
  }

  /** Returns the value that JSON text stands for in a setting, or signals where it is wrong. */
  public Object read(Setting setting, String text) {
    Object json;
    try {
      json = Json.read(text);
    } catch (Json.Malformed malformed) {
      throw refusal(setting, "cannot read the JSON: " + malformed.getMessage());
    }
    Type type = typeOf(setting);
    Object exact = new ValueReader(lisp, false).asOneOf(List.of(type), json);
    if (exact != null && types.fitLeniently(type, exact) != Fit.NO) {
      return exact;
    }
    var reader = new ValueReader(lisp, true);
    Object value = reader.asOneOf(List.of(type), json);
    if (value == null) {
      throw refusal(setting, reader.failure());
    }
    return value;
  }

  /** Returns the JSON for a value that fits a type, or null unless it is plain, finite data. */
  public @Nullable Object ofData(Type type, Object value) {
    return new UntypedJson(lisp).plain(value) == null
        ? null
        : new ValueWriter(lisp).write(type, value);
  }

  private Type typeOf(Setting setting) {
    boolean typed =
        setting.kind() == SettingKind.OPTION
            && lisp.get(setting.symbol(), lisp.intern("custom-type")) != NIL;
    return types.compile(
        typed ? lisp.call("custom-variable-type", setting.symbol()) : lisp.intern("sexp"));
  }

  private static LispSignal refusal(Setting setting, String cause) {
    return Signals.of("user-error", setting.symbol() + ": " + cause);
  }
}
