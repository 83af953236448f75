package org.jelisp.inspect.history;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jelisp.builtins.load.SourceEvaluator;
import org.jelisp.catalog.Declarer;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Equality;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Interceptor;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** Follows a variable by watching it, so that no way of changing it goes unseen. */
final class VariableTrace extends Trace {
  private final Object watcher;
  private @Nullable LoadStep winner;
  private @Nullable Object firstValue;

  VariableTrace(Interpreter lisp, Symbol name, Set<String> aliases) {
    super(lisp, name, aliases, SettingKind.OPTION);
    watcher = lisp.part(Interceptor.class).function(this::observe);
    firstValue = lisp.variables().findDefault(name);
    watch(name);
    aliases.forEach(alias -> watch(lisp.intern(alias)));
  }

  private void watch(Symbol variable) {
    lisp.call("add-variable-watcher", variable, watcher);
  }

  /** Returns the value that its declaration gave it, if that came before all settings. */
  @Nullable Object firstValue() {
    return firstValue;
  }

  /** Stops following, and marks the step that gave the present value. */
  void conclude() {
    lisp.call("remove-variable-watcher", symbol(), watcher);
    if (winner == null && lisp.variables().findDefault(symbol()) == null && !layers().isEmpty()) {
      winner = stepOf(layers().get(0));
    }
    if (winner != null) {
      winner.wins = true;
    }
  }

  private Object observe(List<Object> change) {
    Symbol variable = Symbol.from(change.get(0));
    Object value = change.get(1);
    String operation = Symbol.from(change.get(2)).name();
    if (operation.equals("defvaralias")) {
      watch(Symbol.from(value));
    } else if (operation.equals("set") && !lisp.variables().isLetBound(variable)) {
      if (change.get(3) == NIL) {
        noteDefault(variable, value);
      } else {
        LoadStep step = addStep(value);
        step.outcome = LoadStep.Outcome.BUFFER_LOCAL;
        compare(step, lisp.variables().find(variable));
      }
    }
    return NIL;
  }

  private void noteDefault(Symbol variable, Object value) {
    Object before = lisp.variables().findDefault(variable);
    Object top = layers().isEmpty() ? NIL : layers().get(0);
    boolean handedOver = winner != null && winner.value == value;
    if (before == null && (variable.has(Symbol.SPECIAL) || handedOver) && !isLayering()) {
      noteDeclaration(value, top == NIL ? lastEntry(value) : stepOf(top));
      return;
    } else if (before == null && value == NIL && isHook()) {
      return;
    }
    // A declaration sets an option again, and enabling a theme applies the saved entries again.
    if (before != null
        && Equality.equal(before, value)
        && (isLayering() ? winner != null && winner.theme == top : isDeclaring())) {
      return;
    }
    LoadStep entry = isLayering() ? applyEntry(top) : null;
    winner = entry != null ? entry : addStep(value);
    winner.value = value;
    compare(winner, before);
  }

  /** A declaration takes the entry that has waited for it, or the value of an alias. */
  private void noteDeclaration(Object value, @Nullable LoadStep waiting) {
    if (waiting != null) {
      winner = waiting;
      winner.value = value;
      compare(winner, null);
    } else if (winner == null || !Equality.equal(winner.value, value)) {
      winner = null;
      firstValue = value;
    }
  }

  private @Nullable LoadStep lastEntry(Object value) {
    return steps.stream()
        .filter(step -> step.isEntry() && Equality.equal(step.value, value))
        .reduce((one, later) -> later)
        .orElse(null);
  }

  private boolean isDeclaring() {
    Place form = lisp.part(SourceEvaluator.class).currentForm();
    return form != null
        && Written.formAt(form).element(1).is(symbol())
        && Written.formAt(form).element(0).name().startsWith("def");
  }

  private void compare(LoadStep step, @Nullable Object before) {
    List<Object> old = elements(Objects.requireNonNullElse(before, NIL));
    List<Object> now = elements(step.value);
    List<Object> lost = without(old, now);
    if (isHook()) {
      step.added = without(now, old);
      step.removed = lost;
    } else if (!old.isEmpty() && lost.isEmpty()) {
      step.added = without(now, old);
    }
  }

  boolean isHook() {
    String name = symbol().name();
    VariableEntry entry = lisp.part(Declarer.class).catalog().variable(name);
    return entry != null ? entry.isHook() : name.endsWith("-hook") || name.endsWith("-functions");
  }

  private List<Object> elements(Object value) {
    List<Object> elements = Forms.properList(value);
    if (!isHook()) {
      return elements == null ? List.of() : elements;
    }
    return elements == null || lisp.isFunction(value)
        ? List.of(value)
        : without(elements, List.of(T));
  }

  private static List<Object> without(List<Object> all, List<Object> others) {
    Set<Object> same = Collections.newSetFromMap(new IdentityHashMap<>());
    same.addAll(others);
    return all.stream()
        .filter(one -> !same.contains(one))
        .filter(one -> others.stream().noneMatch(other -> Equality.equal(one, other)))
        .toList();
  }
}
