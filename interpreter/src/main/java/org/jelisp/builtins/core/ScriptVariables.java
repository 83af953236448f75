package org.jelisp.builtins.core;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.Variables;
import org.jelisp.syntax.Lexeme;
import org.jspecify.annotations.Nullable;

/**
 * Lends a script engine's bindings to Lisp as variables, and finds out which variables Lisp sets.
 */
public final class ScriptVariables {
  /** The first thing that happened to a variable: what it held, and whether it was assigned. */
  private record Touch(@Nullable Object before, boolean assigned) {}

  private final Interpreter lisp;
  private final Variables variables;

  /** The symbols in the scripts so far, any of which a later call may set. */
  private final Set<Symbol> named = new HashSet<>();

  private Map<Symbol, Touch> touched = new LinkedHashMap<>();
  private int depth;

  public ScriptVariables(Interpreter lisp) {
    this.lisp = lisp;
    this.variables = lisp.variables();
    variables.setObserver(this::observe);
  }

  /**
   * Call BODY, which runs the text SOURCE, with the variables of BINDINGS, a list of (NAME VALUE).
   * Return (NAME VALUE) for each variable that it sets, and (NAME) for each that it makes void.
   */
  @Primitive("script--call")
  Object call(Object bindings, String source, Object body) {
    Map<Symbol, Touch> outer = touched;
    if (depth++ > 0) {
      touched = new LinkedHashMap<>();
    }
    int mark = variables.mark();
    try {
      observeNamesIn(source);
      Map<Symbol, Object> given = bind(bindings);
      lisp.call(body);
      return changes(given);
    } finally {
      variables.unbindTo(mark);
      touched.keySet().forEach(variables::observeNextChange);
      touched.clear();
      touched = outer;
      depth--;
    }
  }

  /** Return t if the string NAME is the name of a function. */
  @Primitive("script--function-p")
  Object isFunction(String name) {
    return lisp.call("functionp", lisp.intern(name));
  }

  private void observeNamesIn(String source) {
    for (Lexeme lexeme : Lexeme.scan(source)) {
      if (lexeme.kind() == Lexeme.Kind.SYMBOL) {
        Symbol symbol = lisp.intern(source.substring(lexeme.start(), lexeme.end()));
        if (named.add(symbol)) {
          variables.observeNextChange(symbol);
        }
      }
    }
  }

  private void observe(Symbol symbol, String operation) {
    if (named.contains(symbol)) {
      touched.putIfAbsent(symbol, new Touch(variables.find(symbol), operation.equals("set")));
    }
  }

  /** The bindings may serve other languages too, so a name that Lisp cannot bind is passed over. */
  private Map<Symbol, Object> bind(Object bindings) {
    Map<Symbol, Object> given = new LinkedHashMap<>();
    for (Object binding : Lists.elements(bindings)) {
      Symbol symbol = lisp.intern(LispString.from(Lists.car(binding)).toString());
      if (!variables.base(symbol).has(Symbol.CONSTANT)) {
        Object value = Lists.nth(1, binding);
        variables.bind(symbol, value);
        given.put(symbol, value);
      }
    }
    return given;
  }

  private Object changes(Map<Symbol, Object> given) {
    ListBuilder changes = new ListBuilder();
    given.forEach(
        (symbol, before) -> {
          Object after = variables.find(symbol);
          if (after == null || !Equality.eql(before, after)) {
            changes.add(change(symbol));
          }
        });
    touched.forEach(
        (symbol, touch) -> {
          if (!given.containsKey(symbol)
              && (touch.assigned || variables.find(symbol) != touch.before)) {
            changes.add(change(symbol));
          }
        });
    return changes.build();
  }

  private Object change(Symbol symbol) {
    LispString name = LispString.of(symbol.name());
    Object value = variables.find(symbol);
    return value == null ? Lists.of(name) : Lists.of(name, value);
  }
}
