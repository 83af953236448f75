package org.jelisp.check.rules;

import org.jelisp.check.Forms;
import org.jelisp.check.Inspection.OddArgument;
import org.jelisp.check.Inspection.Skip;
import org.jelisp.check.TopForm;
import org.jelisp.data.Cons;
import org.jelisp.data.LispSignal;
import org.jelisp.data.Lists;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/** The rule bad-hook-argument. */
final class BadHookArgument extends Rule {
  private static final String QUOTE_IT = "quote the name of the hook";

  BadHookArgument() {
    super(
        "bad-hook-argument",
        Severity.ERROR,
        "An argument of add-hook or run-hooks is no hook name, or no function.");
  }

  @Override
  void check(Subject subject, Problems problems) {
    for (OddArgument odd : subject.facts.oddArguments()) {
      String given = "`" + odd.function() + "` is given " + Problems.code(odd.value());
      problems
          .add(odd.form(), given + (odd.isHook() ? " as the name of a hook" : " as a function"))
          .fix(odd.isHook() ? hookAdvice(odd.value()) : functionAdvice(odd.value()));
    }
    for (Skip skip : subject.facts.skips()) {
      LispSignal cause = skip.cause();
      if (cause != null
          && cause.name().equals("void-variable")
          && Lists.carSafe(cause.error(subject.lisp.obarray()).cdr) instanceof Symbol variable) {
        Object call = failedCall(subject, variable, cause.position());
        if (call != null && !mayBeBoundInEditor(subject, skip.form(), variable)) {
          problems
              .add(
                  skip.form(),
                  "the hook argument "
                      + Problems.code(variable)
                      + " of `"
                      + Forms.head(call)
                      + "` is a void variable")
              .in(call)
              .fix(QUOTE_IT + ": `'" + variable + "`");
        }
      }
    }
  }

  /** Returns the call that has the variable as its hook, at the position of the error. */
  private static @Nullable Object failedCall(Subject subject, Symbol variable, int position) {
    for (TopForm form : subject.facts.forms()) {
      Object call =
          Forms.find(
              form.code(),
              part -> part instanceof Cons list && takesAsHook(list, variable, position));
      if (call != null) {
        return call;
      }
    }
    return null;
  }

  private static boolean takesAsHook(Cons call, Symbol variable, int position) {
    int hooks =
        switch (Forms.head(call)) {
          case "add-hook" -> 1;
          case "run-hooks" -> Forms.operands(call).size();
          default -> 0;
        };
    for (Object rest = call.cdr; hooks-- > 0 && rest instanceof Cons cell; rest = cell.cdr) {
      if (cell.car == variable && (cell.position == position || call.position == position)) {
        return true;
      }
    }
    return false;
  }

  /** A variable that holds a hook's name may be void only because its definition was skipped. */
  private static boolean mayBeBoundInEditor(Subject subject, TopForm form, Symbol variable) {
    boolean namedLikeHook =
        variable.name().endsWith("-hook") || variable.name().endsWith("-functions");
    return (!namedLikeHook && subject.facts.isIncomplete(form.file()))
        || subject.facts.skips().stream()
            .map(Skip::form)
            .anyMatch(
                other ->
                    Forms.head(other.code()).matches("def.*|setq.*")
                        && Forms.operand(other.code(), 0) == variable);
  }

  private static String hookAdvice(Object value) {
    return value instanceof Cons ? QUOTE_IT + ", and name one hook at a time" : QUOTE_IT;
  }

  private static String functionAdvice(Object value) {
    return value instanceof Cons
        ? "wrap a call in `(lambda () ...)`, and add several functions one by one"
        : "pass the function itself, as in `#'NAME`, not a variable or the result of a call";
  }
}
