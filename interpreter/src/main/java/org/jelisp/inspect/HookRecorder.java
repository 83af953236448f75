package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.Objects;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspection.OddArgument;
import org.jelisp.inspect.Interceptor.Call;
import org.jspecify.annotations.Nullable;

/**
 * Notes odd arguments of the hook functions, and follows hooks that are used before they are
 * declared.
 */
final class HookRecorder implements Recorder {
  private final RecordingRunner runner;
  private final Interpreter lisp;
  private final Inspection facts;

  private HookRecorder(RecordingRunner runner) {
    this.runner = runner;
    this.lisp = runner.lisp;
    this.facts = runner.facts;
  }

  static void install(RecordingRunner runner) {
    var recorder = new HookRecorder(runner);
    runner.add(recorder);
    runner.observe("add-hook", recorder::add);
    runner.observe("remove-hook", recorder::remove);
    runner.observe("run-hooks", recorder::runHooks);
  }

  @Override
  public void around(Run run, Runnable evaluation) {
    evaluation.run();
    for (EarlyHook hook : facts.earlyHooks()) {
      if (!hook.isDeclared() && hook.name().has(Symbol.SPECIAL)) {
        hook.declare(Objects.requireNonNullElse(defaultOf(hook.name(), run.form), NIL));
      }
    }
  }

  /**
   * A {@code defvar} of a bound variable leaves its value form alone, so that is evaluated here.
   */
  private @Nullable Object defaultOf(Symbol hook, TopForm form) {
    Declared.Option option = facts.option(hook);
    if (option != null) {
      return option.standard();
    }
    Object expansion =
        runner.tryToEvaluate(
            Lists.of(lisp.intern("macroexpand-all"), Lists.of(lisp.intern("quote"), form.code())));
    Object defvar =
        expansion == null
            ? null
            : Forms.find(
                expansion,
                part ->
                    Forms.head(part).equals("defvar")
                        && Forms.operand(part, 0) == hook
                        && Forms.operands(part).size() > 1);
    return defvar == null ? null : runner.tryToEvaluate(Forms.operand(defvar, 1));
  }

  private Object add(TopForm form, Call call) {
    Object function = call.argument(1);
    runner.editor.meet(call.argument(0));
    noteUnlessHook(form, "add-hook", call.argument(0));
    if (call.argumentsFrom(1).size() > 0
        && (function instanceof Symbol name ? name.isShared() : !lisp.isFunction(function))) {
      facts.oddArguments.add(new OddArgument(form, "add-hook", false, function));
    }
    if (call.argument(0) instanceof Symbol hook
        && lisp.variables().findDefault(hook) == null
        && !hook.has(Symbol.SPECIAL)) {
      facts.earlyHooks.put(hook, new EarlyHook(lisp, form, hook));
    }
    return change(call);
  }

  private Object remove(TopForm form, Call call) {
    EarlyHook hook = facts.earlyHooks.get(call.argument(0));
    if (hook != null) {
      hook.noteRemoval(call.argument(1));
    }
    return change(call);
  }

  private Object change(Call call) {
    EarlyHook hook = facts.earlyHooks.get(call.argument(0));
    if (hook == null) {
      return call.proceed();
    }
    hook.noticeReplacement();
    Object result = call.proceed();
    hook.acceptValue();
    return result;
  }

  private Object runHooks(TopForm form, Call call) {
    for (Object hook : call.argumentsFrom(0)) {
      noteUnlessHook(form, "run-hooks", hook);
    }
    return call.proceed();
  }

  private void noteUnlessHook(TopForm form, String function, Object hook) {
    if (!(hook instanceof Symbol name) || name.isShared()) {
      facts.oddArguments.add(new OddArgument(form, function, true, hook));
    }
  }
}
