package org.jelisp.api.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jelisp.api.Elisp;
import org.jelisp.api.JavaFunction;
import org.jelisp.api.LispException;
import org.jelisp.api.LispValue;
import org.jspecify.annotations.Nullable;

/**
 * Makes the bindings of script contexts Lisp variables, and the variables that Lisp sets bindings.
 */
final class ContextVariables {
  private static final String RESERVED = "javax.script.";

  private final Elisp elisp;

  /**
   * The latest copy made of each of Lisp's own variables. While a binding holds that very copy the
   * variable is left as it is, since converting back would lose the value's type and identity.
   */
  private final Map<String, @Nullable Object> copies = Collections.synchronizedMap(new HashMap<>());

  ContextVariables(Elisp elisp) {
    this.elisp = elisp;
  }

  /** Tells whether a binding only stands for a variable of Lisp's own. */
  boolean isCopy(String name, @Nullable Object value) {
    return copies.get(name) == value && copies.containsKey(name);
  }

  /**
   * Does work with the variables bound, and puts those that it sets in the engine scope. {@code
   * source} is the text that it evaluates, or null if it calls a function.
   */
  LispValue around(ScriptContext context, @Nullable String source, Supplier<LispValue> work) {
    Map<String, @Nullable Object> given = new LinkedHashMap<>();
    for (int scope : new int[] {ScriptContext.GLOBAL_SCOPE, ScriptContext.ENGINE_SCOPE}) {
      Bindings bindings = context.getBindings(scope);
      if (bindings != null) {
        given.putAll(bindings);
      }
    }
    given
        .entrySet()
        .removeIf(one -> one.getKey().startsWith(RESERVED) || isCopy(one.getKey(), one.getValue()));
    Body body = new Body(work);
    LispValue changes =
        elisp.call("script--call", converted(given), Objects.toString(source, ""), body);
    for (LispValue change : changes.asList()) {
      List<LispValue> parts = change.asList();
      String name = parts.get(0).asString();
      if (parts.size() > 1 && given.containsKey(name)) {
        context.setAttribute(name, plain(parts.get(1)), ScriptContext.ENGINE_SCOPE);
      } else {
        // A function that adds to a long list at each call must not have all of it copied.
        boolean wanted = parts.size() > 1 && (source != null || !isContainer(parts.get(1)));
        share(context, name, wanted ? parts.get(1) : null);
      }
    }
    return body.outcome();
  }

  /** Gives the engine scope a copy of a variable, or with no value takes the outdated one away. */
  private void share(ScriptContext context, String name, @Nullable LispValue value) {
    copies.remove(name);
    try {
      if (value == null) {
        context.removeAttribute(name, ScriptContext.ENGINE_SCOPE);
      } else {
        Object copy = plain(value);
        context.setAttribute(name, copy, ScriptContext.ENGINE_SCOPE);
        copies.put(name, copy);
      }
    } catch (UnsupportedOperationException readOnlyBindings) {
      // The variable is still there for the engine's get.
    }
  }

  /** All go to Lisp at once. If that fails, those that Lisp cannot take are left out. */
  private Object converted(Map<String, @Nullable Object> given) {
    List<List<@Nullable Object>> pairs = new ArrayList<>();
    given.forEach((name, value) -> pairs.add(Arrays.asList(name, value)));
    try {
      return pairs.isEmpty() ? pairs : elisp.value(pairs);
    } catch (LispException unconvertible) {
      return pairs.stream().filter(this::isConvertible).toList();
    }
  }

  private boolean isConvertible(Object value) {
    try {
      elisp.value(value);
      return true;
    } catch (LispException unconvertible) {
      return false;
    }
  }

  private static boolean isContainer(LispValue value) {
    return List.of("cons", "vector", "hash-table").contains(value.type());
  }

  private static @Nullable Object plain(LispValue value) {
    try {
      return value.toJava();
    } catch (LispException holdsItself) {
      return value;
    }
  }

  /** Sets an error aside, so that what was set before it is stored and its backtrace is its own. */
  private static final class Body implements JavaFunction {
    private final Supplier<LispValue> work;
    private @Nullable LispValue result;
    private @Nullable LispException error;

    Body(Supplier<LispValue> work) {
      this.work = work;
    }

    @Override
    public @Nullable Object call(List<LispValue> arguments) {
      try {
        result = work.get();
      } catch (LispException failure) {
        error = failure;
      }
      return null;
    }

    LispValue outcome() {
      if (error != null) {
        throw error;
      }
      return Objects.requireNonNull(result);
    }
  }
}
