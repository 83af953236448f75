package org.jelisp.check.loading;

import static org.jelisp.data.Symbol.NIL;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.settings.KnownOption;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Surroundings;
import org.jelisp.inspect.survey.WrittenSetting;

/** The rule refused-call. */
public final class RefusedCall extends Rule {
  private static final Set<String> PAIRWISE = Set.of("setq", "setq-local", "setopt");

  /** Functions whose first argument is the name of a variable. */
  private static final Set<String> TAKE_VARIABLES =
      Set.of(
          "add-to-list",
          "add-to-ordered-list",
          "customize-set-variable",
          "customize-save-variable",
          "set-default",
          "make-local-variable",
          "make-variable-buffer-local");

  public RefusedCall() {
    super(
        "refused-call",
        Severity.ERROR,
        "Emacs stops at a call: it has no function, or the wrong arguments.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    Set<Object> optionValues = Collections.newSetFromMap(new IdentityHashMap<>());
    for (WrittenSetting setting : evidence.values().settings()) {
      KnownOption option = evidence.values().option(setting.variable());
      if (option != null && option.compiled() != null) {
        optionValues.add(setting.expression());
      }
    }
    Map<Integer, LispSignal> failures = new HashMap<>();
    evidence
        .facts
        .failures()
        .forEach(failure -> failures.put(failure.cause().position(), failure.cause()));
    for (Call call : evidence.survey().calls()) {
      if (!call.around().isLoadTime() || call.around().has(Surroundings.Trait.GUARDED)) {
        continue;
      }
      if (isNoCall(call.code())) {
        if (!optionValues.contains(call.code())) {
          Written list = call.written();
          findings
              .add(
                  call.form(),
                  "this list is evaluated, but "
                      + Findings.code(call.code().car)
                      + " is no function")
              .at(list, call.code())
              .fix(
                  "put a quote before the list",
                  isArgument(list)
                          && Forms.find(
                                  call.code(),
                                  part ->
                                      Forms.isQuoted(part)
                                          || Forms.isUnquoting(part)
                                          || Forms.isLambda(part))
                              == null
                      ? list.insertBefore("'")
                      : List.of());
        }
      } else if (call.code().car instanceof Symbol function
          && !reportCount(evidence, call, function, findings)) {
        LispSignal failure = failures.get(call.code().position);
        if (failure != null && call.code().position != 0) {
          reportArgument(evidence, call, failure, findings);
        }
      }
    }
  }

  /** Tells whether a form is a list that nothing could make a call of. */
  public static boolean isNoCall(Object form) {
    Object head = Lists.carSafe(form);
    return head instanceof LispString
        || head instanceof Number
        || Forms.isKeyword(head)
        || (head instanceof Cons
            && !Set.of("lambda", "closure", ",", ",@").contains(Forms.head(head)));
  }

  private static boolean isArgument(Written list) {
    return Set.of("setq", "setq-default", "setopt", "defvar", "add-to-list", "push")
        .contains(list.parent().element(0).name());
  }

  private static boolean reportCount(
      Evidence evidence, Call call, Symbol function, Findings findings) {
    List<Object> operands = Forms.properList(call.code().cdr);
    if (operands == null) {
      return false;
    }
    if (PAIRWISE.contains(function.name()) && operands.size() % 2 != 0) {
      findings
          .add(
              call.form(),
              Findings.code(function)
                  + " takes pairs of a variable and a value, but is given "
                  + operands.size()
                  + (operands.size() == 1 ? " form" : " forms"))
          .at(call.written());
      return true;
    }
    Arity arity = Arity.of(evidence, function);
    if (arity == null || arity.accepts(operands.size())) {
      return false;
    }
    findings
        .add(
            call.form(),
            Findings.code(function)
                + " takes "
                + arity.words()
                + ", but is given "
                + operands.size())
        .at(call.written());
    return true;
  }

  private static boolean isGivenValueForName(Evidence evidence, Call call, Cons error) {
    return TAKE_VARIABLES.contains(call.head())
        && Forms.operand(error, 0) == evidence.lisp.intern("symbolp")
        && call.operand(0) instanceof Symbol variable
        && !call.around().binds(variable)
        && evidence.names().isVariable(variable)
        && !(evidence.lisp.valueOrNil(variable) instanceof Symbol);
  }

  /** A value that is written out in the call is the same in Emacs. */
  private static void reportArgument(
      Evidence evidence, Call call, LispSignal failure, Findings findings) {
    Cons error = failure.error(evidence.lisp.obarray());
    if (failure.name().equals("setting-constant") && call.head().startsWith("setq")) {
      findings
          .add(
              call.form(),
              Findings.code(Forms.operand(error, 0)) + " is a constant, and cannot be set")
          .at(call.written());
    } else if (failure.name().equals("wrong-type-argument")
        && isGivenValueForName(evidence, call, error)) {
      Written name = call.written(call.cells().get(0));
      findings
          .add(
              call.form(),
              "`"
                  + call.head()
                  + "` takes the name of a variable, but is given the value of "
                  + Findings.code(call.operand(0)))
          .at(name)
          .fix("put a quote before the name", name.insertBefore("'"));
    } else if (failure.name().equals("wrong-type-argument")
        && !call.head().matches("set|setq.*|setopt")
        && evidence.catalog.function(call.head()) != null) {
      Object culprit = Forms.operand(error, 1);
      for (Cons cell : call.cells()) {
        Object value = evidence.constants.valueOf(cell.car);
        if (value != null
            && culprit != NIL
            && Equality.equal(value, culprit)
            && !evidence.names().isOwn((Symbol) call.code().car)) {
          findings
              .add(
                  call.form(),
                  Findings.code(call.code().car)
                      + " refuses "
                      + Findings.code(culprit)
                      + ", which fails "
                      + Findings.code(Forms.operand(error, 0)))
              .at(call.written(cell));
        }
      }
    }
  }
}
