package org.jelisp.inspect;

import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Interceptor.Call;
import org.jspecify.annotations.Nullable;

/** Notes the values that inspected code gives to variables, through Customize or past it. */
final class SettingRecorder {
  private final RecordingRunner runner;
  private final Interpreter lisp;
  private final Inspection facts;
  private final Guesses guesses;

  /** The entries whose values are still to be computed, by their expressions. */
  private final IdentityHashMap<Object, Setting> awaited = new IdentityHashMap<>();

  private long entriesMark;

  SettingRecorder(RecordingRunner runner) {
    this.runner = runner;
    this.lisp = runner.lisp;
    this.facts = runner.facts;
    this.guesses = facts.guesses();
    runner.observe("setopt--set", (form, call) -> setOne(Means.SETOPT, form, call));
    runner.observe("customize-set-variable", (form, call) -> setOne(Means.CUSTOMIZE, form, call));
    runner.observe("custom-theme-set-variables", this::setEntries);
    runner.watch("custom-set-variables");
    lisp.part(OptionValues.class).onEvaluation(this::noteComputed);
  }

  Object define(Symbol variable, Object expression, Supplier<Object> code) {
    if (lisp.variables().findDefault(variable) != null) {
      return code.get();
    }
    long mark = guesses.mark();
    boolean guessed = true;
    try {
      Object name = code.get();
      guessed = guesses.affect(expression, mark);
      return name;
    } catch (LispSignal failure) {
      runner.editor.noteUnset(variable, failure);
      throw failure;
    } finally {
      guesses.note(variable, guessed);
    }
  }

  Object assign(Means means, Symbol variable, Object expression, Supplier<Object> code) {
    Setting.State before = stateOf(variable, means == Means.SETQ_DEFAULT);
    long mark = guesses.mark();
    try {
      Object value = code.get();
      boolean guessed = guesses.affect(expression, mark);
      guesses.note(variable, guessed);
      record(means, variable, expression, value, guessed, before);
      return value;
    } catch (LispSignal failure) {
      guesses.note(variable, true);
      runner.editor.noteUnset(variable, failure);
      record(means, variable, expression, null, true, before);
      throw failure;
    }
  }

  Object callMode(Symbol mode, Cons call, Supplier<Object> code) {
    Setting.State before = stateOf(mode, false);
    Object result = code.get();
    Object state = lisp.variables().find(mode);
    if (state != null) {
      record(Means.MODE, mode, call, state, false, before);
    }
    return result;
  }

  /** A setter that fails for want of the editor must not hide the settings after it. */
  private Object setOne(Means means, TopForm form, Call call) {
    if (!(call.argument(0) instanceof Symbol option)) {
      return call.proceed();
    }
    runner.editor.prepareToCustomize(option);
    Object value = call.argument(1);
    Run run = runner.runs().getFirst();
    Object expression = Forms.operand(run.call, 1);
    boolean guessed = guesses.affect(expression, run.callMark);
    record(means, option, expression, value, guessed, stateOf(option, true));
    guesses.note(option, guessed);
    runner.attempt(form, call::proceed);
    return value;
  }

  /** A computed value is taken when Customize computes it: sooner or later it may be another. */
  private Object setEntries(TopForm form, Call call) {
    Means means = Means.ofTheme(call.argument(0));
    for (Object entry : call.argumentsFrom(1)) {
      if (Lists.carSafe(entry) instanceof Symbol option && !Forms.operands(entry).isEmpty()) {
        if (means != Means.THEME) {
          runner.editor.prepareToCustomize(option);
        }
        Object expression = Forms.operand(entry, 0);
        boolean computed =
            !Forms.isQuoted(expression)
                && (expression instanceof Cons
                    || (expression instanceof Symbol name && !name.has(Symbol.CONSTANT)));
        Object value = computed ? null : runner.tryToEvaluate(expression);
        Setting setting = record(means, option, expression, value, false, stateOf(option, true));
        if (computed) {
          awaited.put(expression, setting);
        } else if (means != Means.THEME) {
          guesses.note(option, false);
        }
      }
    }
    entriesMark = guesses.mark();
    return call.proceed();
  }

  private void noteComputed(Object expression, Object value) {
    Setting setting = awaited.remove(expression);
    if (setting != null) {
      boolean guessed = guesses.affect(expression, entriesMark);
      guesses.note(setting.variable(), guessed);
      facts.settings.replace(setting.key(), setting, setting.withValue(value, guessed));
    }
  }

  private Setting.State stateOf(Symbol variable, boolean byDefault) {
    Symbol base = lisp.variables().base(variable);
    return new Setting.State(
        byDefault ? lisp.variables().findDefault(base) : lisp.variables().find(base),
        facts.option(base) != null || runner.editor.hasDeclared(base),
        base.has(Symbol.LOCAL_WHEN_SET));
  }

  /** Of a piece of source that runs again and again, the last run is kept. */
  private Setting record(
      Means means,
      Symbol variable,
      Object expression,
      @Nullable Object value,
      boolean guessed,
      Setting.State before) {
    Run run = runner.runs().getFirst();
    var setting =
        new Setting(
            run.form,
            run.position,
            means,
            variable,
            expression,
            value,
            guessed,
            before,
            facts.forms.size(),
            runner.enclosingForms());
    facts.settings.remove(setting.key());
    facts.settings.put(setting.key(), setting);
    return setting;
  }
}
