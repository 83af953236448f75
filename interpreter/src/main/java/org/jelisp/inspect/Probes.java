package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.Set;
import java.util.function.Supplier;
import org.jelisp.data.Cons;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Instrumentation;
import org.jelisp.eval.Instrumentation.Probe;
import org.jelisp.inspect.startup.PackageLoader;
import org.jspecify.annotations.Nullable;

/**
 * Stands around the pieces of inspected code. A statement that fails for want of something is
 * passed over, so that it does not hide the rest of its form.
 */
final class Probes implements Instrumentation {
  /** A loop that waits for the editor to do something would never end. */
  private static final int MOST_PASSED_OVER = 2000;

  private static final Set<String> WANTS =
      Set.of("void-function", "void-variable", "file-missing", "not-permitted");

  private final RecordingRunner runner;
  private final SettingRecorder settings;

  Probes(RecordingRunner runner, SettingRecorder settings) {
    this.runner = runner;
    this.settings = settings;
  }

  @Override
  public Probe statement(Object form, int position) {
    return at(
        position,
        (run, code) -> {
          try {
            return code.get();
          } catch (LispSignal failure) {
            if (!mayPassOver(run, failure)) {
              throw failure;
            }
            run.passedOver++;
            runner.fail(run.form, form, failure);
            return NIL;
          }
        });
  }

  private boolean mayPassOver(Run run, LispSignal failure) {
    return failure != run.fatal
        && run.passedOver < MOST_PASSED_OVER
        && (runner.editor.explains(failure)
            || (run.handlers == 0 && (WANTS.contains(failure.name()) || isOfDeferred(failure))));
  }

  /** A function of a package that is only partly evaluated may fail in any way. */
  private boolean isOfDeferred(LispSignal failure) {
    Place place = runner.lisp.sources().locate(failure.position());
    return place != null
        && !failure.name().equals("error")
        && !failure.name().equals("user-error")
        && runner.lisp.part(PackageLoader.class).wasDeferred(place.source().name());
  }

  @Override
  public @Nullable Probe call(Cons form, int position) {
    if (!(form.car instanceof Symbol head)) {
      return null;
    }
    return switch (head.name()) {
      case "condition-case" -> at(position, Probes::handling);
      case "defvar", "defconst" -> definition(form, position);
      case "set", "set-default" -> set(form, position);
      default ->
          head.name().endsWith("-mode")
              ? at(position, (run, code) -> settings.callMode(head, form, code))
              : runner.isObserved(head)
                  ? at(position, (run, code) -> calling(form, run, code))
                  : null;
    };
  }

  private Object calling(Cons form, Run run, Supplier<Object> code) {
    Object outer = run.call;
    long outerMark = run.callMark;
    run.call = form;
    run.callMark = runner.facts.guesses().mark();
    try {
      return code.get();
    } finally {
      run.call = outer;
      run.callMark = outerMark;
    }
  }

  private static Object handling(Run run, Supplier<Object> code) {
    run.handlers++;
    try {
      return code.get();
    } finally {
      run.handlers--;
    }
  }

  private @Nullable Probe definition(Cons form, int position) {
    return Forms.operand(form, 0) instanceof Symbol variable && Forms.operands(form).size() > 1
        ? at(position, (run, code) -> settings.define(variable, Forms.operand(form, 1), code))
        : null;
  }

  /** The macros {@code setq-default} and {@code setq-local} come down to these calls. */
  private @Nullable Probe set(Cons form, int position) {
    Object target = Forms.operand(form, 0);
    boolean local = Forms.head(target).equals("make-local-variable");
    Symbol variable = Forms.quotedSymbol(local ? Forms.operand(target, 0) : target);
    Means means =
        local ? Means.SETQ_LOCAL : Forms.head(form).equals("set") ? Means.SETQ : Means.SETQ_DEFAULT;
    return variable == null
        ? null
        : at(
            position,
            (run, code) -> settings.assign(means, variable, Forms.operand(form, 1), code));
  }

  @Override
  public Probe assignment(Symbol variable, Object expression, boolean lexical, int position) {
    return at(
        position,
        (run, code) -> {
          boolean local = lexical || runner.lisp.variables().isLetBound(variable);
          try {
            return local ? code.get() : settings.assign(Means.SETQ, variable, expression, code);
          } catch (LispSignal failure) {
            run.fatal = local ? failure : run.fatal;
            throw failure;
          }
        });
  }

  private interface Step {
    Object take(Run run, Supplier<Object> code);
  }

  /** Code that runs for no form, such as a type's test while it judges, is left alone. */
  private Probe at(int position, Step step) {
    return code -> {
      Run run = runner.runs().peek();
      if (run == null) {
        return code.get();
      }
      int outer = run.position;
      run.position = position;
      try {
        return step.take(run, code);
      } finally {
        run.position = outer;
      }
    };
  }
}
