package org.jelisp.check.hooks;

import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.catalog.FunctionEntry;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection.OddArgument;
import org.jelisp.inspect.Inspection.Skip;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jspecify.annotations.Nullable;

/** The rule bad-hook-argument. */
public final class BadHookArgument extends Rule {
  private static final String QUOTE_IT = "quote the name of the hook";

  private static final Set<String> STATEMENTS =
      Set.of(
          "setq",
          "setq-local",
          "setq-default",
          "setopt",
          "message",
          "add-to-list",
          "local-set-key",
          "define-key");

  public BadHookArgument() {
    super(
        "bad-hook-argument",
        Severity.ERROR,
        "An argument of add-hook or run-hooks is no hook name, or no function.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    Set<TopForm> explained = new HashSet<>();
    for (HookUse use : HookUse.allIn(evidence.survey())) {
      if (use.isAddition() && isNoFunction(evidence, use.function())) {
        explained.add(use.call().form());
        findings
            .add(use.call().form(), "`add-hook` is given " + describe(use.function()))
            .at(use.call().written(use.functionCell()))
            .fix(functionAdvice(use.function()));
      }
    }
    for (OddArgument odd : evidence.facts.oddArguments()) {
      if (!odd.isHook() && explained.contains(odd.form())) {
        continue;
      }
      String given = "`" + odd.function() + "` is given " + Findings.code(odd.value());
      Written argument = argumentOf(odd);
      findings
          .add(odd.form(), given + (odd.isHook() ? " as the name of a hook" : " as a function"))
          .at(argument)
          .fix(advice(odd), quoteEdits(evidence, odd, argument));
    }
    for (Skip skip : evidence.facts.skips()) {
      LispSignal cause = skip.cause();
      if (cause != null
          && cause.name().equals("void-variable")
          && Lists.carSafe(cause.error(evidence.lisp.obarray()).cdr) instanceof Symbol variable) {
        Object call = failedCall(evidence, variable, cause.position());
        if (call != null && !mayBeBoundInEditor(evidence, skip.form(), variable)) {
          Written argument = skip.form().written().find(call).find(variable);
          findings
              .add(
                  skip.form(),
                  "the hook argument "
                      + Findings.code(variable)
                      + " of `"
                      + Forms.head(call)
                      + "` is a void variable")
              .at(argument, call)
              .fix(
                  QUOTE_IT + ": `'" + variable + "`",
                  isNamedLikeHook(variable.name()) ? argument.insertBefore("'") : List.of());
        }
      }
    }
    evidence
        .survey()
        .callsOf("add-hook", "remove-hook")
        .forEach(call -> checkQuote(evidence, call, findings));
  }

  /** One of Emacs's hooks never holds the name of another, so this needs no run to tell. */
  private static void checkQuote(Evidence evidence, Call call, Findings findings) {
    if (call.operand(0) instanceof Symbol hook
        && isNamedLikeHook(hook.name())
        && !call.around().binds(hook)) {
      VariableEntry entry = evidence.catalog.variable(hook.name());
      if (entry != null && entry.isNormalHook()) {
        Written argument = call.written(call.cells().get(0));
        findings
            .add(
                call.form(),
                "`"
                    + call.head()
                    + "` is given the value of "
                    + Findings.code(hook)
                    + ", not its name")
            .at(argument)
            .fix(QUOTE_IT + ": `'" + hook + "`", argument.insertBefore("'"));
      }
    }
  }

  /**
   * Tells by the code alone, so also where it never runs. Twice quoted names are left to the run.
   */
  private static boolean isNoFunction(Evidence evidence, Object code) {
    Object value = evidence.constants.valueOf(code);
    if (value != null) {
      return !(value instanceof Symbol)
          && !isQuotedSymbol(value)
          && !evidence.lisp.isFunction(value);
    }
    String head = Forms.head(code);
    List<Object> operands = Forms.operands(code);
    if (head.equals("progn") && !operands.isEmpty()) {
      return isStatement(evidence, operands.get(operands.size() - 1));
    }
    List<Call> own =
        Lists.carSafe(code) instanceof Symbol name
            ? evidence.names().definitionsOf(name)
            : List.of();
    if (own.size() == 1 && own.get(0).head().equals("defun")) {
      List<Object> definition = Forms.operands(own.get(0).code());
      return isStatement(evidence, definition.get(definition.size() - 1));
    }
    FunctionEntry entry = evidence.catalog.function(head);
    if (entry != null) {
      return STATEMENTS.contains(head)
          || entry.isCommand()
          || (operands.isEmpty() && !entry.isMacro());
    }
    // Any other function may return a function, but hardly one that is called as modes are.
    return head.endsWith("-mode")
        && operands.stream().allMatch(each -> each instanceof Long || each == T);
  }

  /** Tells whether code is run for its effect, and so hardly gives a function. */
  private static boolean isStatement(Evidence evidence, Object code) {
    FunctionEntry entry = evidence.catalog.function(Forms.head(code));
    return entry != null
        && (STATEMENTS.contains(entry.name()) || entry.isCommand())
        && Forms.find(code, Forms::isLambda) == null;
  }

  private static String describe(Object code) {
    return Forms.literal(code) != null || !(code instanceof Cons)
        ? Findings.code(Forms.unquote(code)) + " as a function"
        : "the result of the call " + Findings.code(code) + " as a function";
  }

  /** Of the arguments in that role, it is one that is the value, or else one that is computed. */
  private static Written argumentOf(OddArgument odd) {
    List<Written> arguments = new ArrayList<>();
    for (Written call : odd.form().written().calls(odd.function())) {
      List<Written> elements = call.elements();
      arguments.addAll(
          odd.function().equals("run-hooks")
              ? elements.subList(1, elements.size())
              : List.of(call.element(odd.isHook() ? 1 : 2)));
    }
    List<Written> computed =
        arguments.stream()
            .filter(
                argument -> !argument.isQuoted() && !argument.element(0).name().equals("lambda"))
            .toList();
    return arguments.stream()
        .filter(argument -> argument.unquoted().is(odd.value()))
        .findFirst()
        .or(
            () ->
                computed.stream().filter(argument -> isNamedLikeHook(argument.name())).findFirst())
        .orElse(computed.size() == 1 ? computed.get(0) : odd.form().written());
  }

  private static List<Edit> quoteEdits(Evidence evidence, OddArgument odd, Written argument) {
    if (isQuotedSymbol(odd.value())) {
      return argument.unquoted().is(odd.value()) ? argument.removeQuote() : List.of();
    }
    Symbol name = evidence.lisp.intern(argument.name());
    boolean suitsItsRole =
        odd.isHook()
            ? isNamedLikeHook(name.name())
            : name.name().endsWith("-mode") && evidence.names().isFunction(name);
    return suitsItsRole && !mayBeLocal(odd.form(), name, argument)
        ? argument.insertBefore(odd.isHook() ? "'" : "#'")
        : List.of();
  }

  /** A name that the form has elsewhere too may be its own variable, which holds the real one. */
  private static boolean mayBeLocal(TopForm form, Symbol name, Written argument) {
    return !form.written().occurrences(name).stream()
        .allMatch(
            other ->
                other.parent().isQuoted()
                    || other.parent().element(0).name().matches("(add|remove)-hook")
                    || other.span().equals(argument.span()));
  }

  private static boolean isQuotedSymbol(Object value) {
    return Forms.isQuoted(value) && Forms.unquote(value) instanceof Symbol;
  }

  private static boolean isNamedLikeHook(String name) {
    return name.endsWith("-hook") || name.endsWith("-functions");
  }

  /** Returns the call that has the variable as its hook, at the position of the error. */
  private static @Nullable Object failedCall(Evidence evidence, Symbol variable, int position) {
    for (TopForm form : evidence.facts.forms()) {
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
  private static boolean mayBeBoundInEditor(Evidence evidence, TopForm form, Symbol variable) {
    return (!isNamedLikeHook(variable.name()) && evidence.facts.isIncomplete(form.file()))
        || evidence.facts.skips().stream()
            .map(Skip::form)
            .anyMatch(
                other ->
                    Forms.head(other.code()).matches("def.*|setq.*")
                        && Forms.operand(other.code(), 0) == variable);
  }

  private static String advice(OddArgument odd) {
    if (isQuotedSymbol(odd.value())) {
      return "remove one of the two quotes";
    }
    return odd.isHook() ? hookAdvice(odd.value()) : functionAdvice(odd.value());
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
