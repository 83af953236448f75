package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** A hook variable that was void until {@code add-hook} gave it a value, and what became of it. */
public final class EarlyHook {
  private final Interpreter lisp;
  private final TopForm form;
  private final Symbol name;
  private final List<Object> removed = new ArrayList<>();
  private @Nullable Object declaredDefault;
  private Object expected = NIL;
  private boolean replaced;

  EarlyHook(Interpreter lisp, TopForm form, Symbol name) {
    this.lisp = lisp;
    this.form = form;
    this.name = name;
  }

  /** Returns the form with the first {@code add-hook}. */
  public TopForm form() {
    return form;
  }

  public Symbol name() {
    return name;
  }

  /**
   * Returns the functions of its declared default that it lacks, unless they were dropped on
   * purpose.
   */
  public List<Object> lostFunctions() {
    noticeReplacement();
    if (replaced || declaredDefault == null) {
      return List.of();
    }
    List<Object> accountedFor = new ArrayList<>(functionsIn(value()));
    accountedFor.addAll(removed);
    return functionsIn(declaredDefault).stream()
        .filter(
            function -> accountedFor.stream().noneMatch(other -> Equality.equal(other, function)))
        .toList();
  }

  boolean isDeclared() {
    return declaredDefault != null;
  }

  void declare(Object defaultValue) {
    declaredDefault = defaultValue;
  }

  void noteRemoval(Object function) {
    removed.add(function);
  }

  /** Accepts the present value as the work of {@code add-hook} or {@code remove-hook}. */
  void acceptValue() {
    expected = value();
  }

  /** Looks whether the value was set by other means; pushing onto it does not count. */
  void noticeReplacement() {
    Object value = value();
    replaced |=
        value != expected
            && (expected == NIL || Forms.find(value, part -> part == expected) == null);
  }

  private Object value() {
    return Objects.requireNonNullElse(lisp.variables().findDefault(name), NIL);
  }

  private List<Object> functionsIn(Object value) {
    List<Object> functions = lisp.isFunction(value) ? null : Forms.properList(value);
    return (functions == null ? List.of(value) : functions)
        .stream()
            .filter(member -> member != T && (member instanceof Symbol || lisp.isFunction(member)))
            .toList();
  }
}
