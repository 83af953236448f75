package org.jelisp.api.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jelisp.api.Elisp;
import org.jelisp.api.JavaFunction;
import org.jelisp.api.LispException;
import org.jelisp.api.LispValue;
import org.jspecify.annotations.Nullable;

/** The bindings of a script context as dynamically bound Lisp variables, for one evaluation. */
final class ContextVariables {
  private static final String RESERVED = "javax.script.";

  private final Elisp elisp;
  private final ScriptContext context;
  private final Map<String, LispValue> given = new LinkedHashMap<>();
  private @Nullable LispException error;

  ContextVariables(Elisp elisp, ScriptContext context) {
    this.elisp = elisp;
    this.context = context;
  }

  /** Does the work with the variables bound, and puts those that it sets in the engine scope. */
  LispValue around(Supplier<LispValue> work) {
    collect(ScriptContext.GLOBAL_SCOPE);
    collect(ScriptContext.ENGINE_SCOPE);
    JavaFunction body = arguments -> runAndStore(work);
    List<Object> bindings = new ArrayList<>();
    given.forEach((name, value) -> bindings.add(List.of(elisp.symbol(name), form("quote", value))));
    LispValue result = elisp.call("eval", form("let", bindings, form("funcall", body)));
    if (error != null) {
      throw error;
    }
    return result;
  }

  private void collect(int scope) {
    Bindings bindings = context.getBindings(scope);
    if (bindings != null) {
      bindings.forEach(
          (name, value) -> {
            if (!name.startsWith(RESERVED)) {
              given.put(name, elisp.value(value));
            }
          });
    }
  }

  /** An error is set aside, so that its backtrace does not gain the calls made here. */
  private @Nullable LispValue runAndStore(Supplier<LispValue> work) {
    LispValue result = null;
    try {
      result = work.get();
    } catch (LispException failure) {
      error = failure;
    }
    given.forEach(
        (name, before) -> {
          LispValue after = elisp.get(name);
          if (!after.equals(before)) {
            context.setAttribute(name, after.toJava(), ScriptContext.ENGINE_SCOPE);
          }
        });
    return result;
  }

  private List<Object> form(String head, Object... operands) {
    return Stream.concat(Stream.of(elisp.symbol(head)), Stream.of(operands)).toList();
  }
}
