package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspection.Assignment;
import org.jelisp.inspect.Inspection.GivenValue;
import org.jelisp.inspect.Inspection.Mention;
import org.jelisp.inspect.Interceptor.Call;
import org.jspecify.annotations.Nullable;

/** Notes the values that inspected code gives to options, through Customize or past it. */
final class SettingRecorder implements Recorder {
  /** A {@code setq} of a declared option that is about to run. */
  private record Pending(Assignment assignment, boolean setsDefault, @Nullable Object before) {}

  private final RecordingRunner runner;
  private final Interpreter lisp;
  private final Inspection facts;

  /** The entries whose values are still to be computed, by their expressions. */
  private final IdentityHashMap<Object, GivenValue> awaited = new IdentityHashMap<>();

  private SettingRecorder(RecordingRunner runner) {
    this.runner = runner;
    this.lisp = runner.lisp;
    this.facts = runner.facts;
  }

  static void install(RecordingRunner runner) {
    var recorder = new SettingRecorder(runner);
    runner.add(recorder);
    runner.observe("setopt--set", recorder::setOne);
    runner.observe("customize-set-variable", recorder::setOne);
    runner.observe("custom-set-variables", recorder::setEntries);
    runner.lisp.part(OptionValues.class).onEvaluation(recorder::noteComputed);
  }

  @Override
  public void around(Run run, Runnable evaluation) {
    List<Pending> pending = new ArrayList<>();
    for (Object statement : run.statements()) {
      facts.statements.add(statement);
      for (Symbol variable : variablesSetBy(statement)) {
        if (run.topLevel()) {
          facts.mentions.add(new Mention(run.form(), variable));
        }
        Declared.Option option = facts.option(variable);
        if (option != null && Forms.head(statement).startsWith("setq")) {
          boolean setsDefault = Forms.head(statement).equals("setq-default");
          pending.add(
              new Pending(
                  new Assignment(run.form(), option, facts.statements.size(), enclosing(run)),
                  setsDefault,
                  valueOf(option, setsDefault)));
        }
      }
    }
    evaluation.run();
    for (Pending each : pending) {
      Object after = valueOf(each.assignment().option(), each.setsDefault());
      if (each.before() != null && after != null && !Equality.equal(each.before(), after)) {
        facts.assignments.add(each.assignment());
      }
    }
  }

  private @Nullable Object valueOf(Declared.Option option, boolean byDefault) {
    return byDefault
        ? lisp.variables().findDefault(option.name())
        : lisp.variables().find(option.name());
  }

  private List<Object> enclosing(Run inner) {
    return runner.runs().stream()
        .filter(run -> run.form() != inner.form())
        .flatMap(run -> run.statements().stream())
        .toList();
  }

  private static List<Symbol> variablesSetBy(Object statement) {
    List<Object> names = new ArrayList<>();
    switch (Forms.head(statement)) {
      case "setq", "setq-default", "setopt" -> {
        List<Object> operands = Forms.operands(statement);
        for (int i = 0; i < operands.size(); i += 2) {
          names.add(operands.get(i));
        }
      }
      case "customize-set-variable" -> names.add(quoted(Forms.operand(statement, 0)));
      case "custom-set-variables" ->
          Forms.operands(statement).forEach(entry -> names.add(Lists.carSafe(quoted(entry))));
      default -> {
        return List.of();
      }
    }
    return names.stream()
        .filter(name -> name instanceof Symbol && name != NIL)
        .map(Symbol::from)
        .toList();
  }

  private static Object quoted(Object form) {
    return Forms.isQuoted(form) || Forms.head(form).equals("`") ? Forms.operand(form, 0) : NIL;
  }

  /** A setter that fails for want of the editor must not hide the settings after it. */
  private Object setOne(TopForm form, Call call) {
    if (!(call.argument(0) instanceof Symbol option)) {
      return call.proceed();
    }
    facts.givenValues.add(new GivenValue(form, option, call.argument(1), NIL));
    runner.attempt(form, call::proceed);
    return call.argument(1);
  }

  /** A computed value is taken when Customize computes it: sooner or later it may be another. */
  private Object setEntries(TopForm form, Call call) {
    for (Object entry : call.argumentsFrom(0)) {
      if (Lists.carSafe(entry) instanceof Symbol option && !Forms.operands(entry).isEmpty()) {
        Object expression = Forms.operand(entry, 0);
        boolean computed = expression instanceof Cons && !Forms.isQuoted(expression);
        var given =
            new GivenValue(
                form, option, computed ? null : runner.tryToEvaluate(expression), expression);
        facts.givenValues.add(given);
        if (computed) {
          awaited.put(expression, given);
        }
      }
    }
    return call.proceed();
  }

  private void noteComputed(Object expression, Object value) {
    GivenValue given = awaited.remove(expression);
    if (given != null) {
      facts.givenValues.add(new GivenValue(given.form(), given.option(), value, expression));
    }
  }
}
