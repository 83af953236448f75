package org.jelisp.check.settings;

import java.util.List;
import java.util.Set;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.check.declarations.TypeUse;
import org.jelisp.check.loading.RefusedCall;
import org.jelisp.check.settings.GivenValues.Given;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Surroundings;
import org.jelisp.inspect.survey.WrittenSetting;
import org.jspecify.annotations.Nullable;

/** The rule bad-option-value. */
public final class BadOptionValue extends Rule {
  /** Options whose types lack symbols that they take, such as those that packages add. */
  private static final Set<String> EXTENSIBLE =
      Set.of(
          "byte-compile-warnings",
          "completion-styles",
          "completion-category-overrides",
          "org-babel-load-languages",
          "org-export-backends");

  public BadOptionValue() {
    super("bad-option-value", Severity.ERROR, "A value given to an option does not fit its type.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Given given : evidence.values().all()) {
      Mismatch mismatch = mismatchOf(evidence, given);
      if (mismatch != null) {
        evidence.values().report(given, mismatch, findings);
      }
    }
    for (WrittenSetting setting : evidence.values().settings()) {
      KnownOption option = evidence.values().option(setting.variable());
      if (option != null && option.compiled() != null) {
        checkQuote(evidence, setting, option, findings);
      }
    }
  }

  /** Returns what Emacs itself would refuse or warn of. */
  static @Nullable Mismatch mismatchOf(Evidence evidence, Given given) {
    KnownOption option = given.option();
    boolean assigns = given.setting().means().isAssignment();
    VariableEntry entry = option.entry();
    // Some built-in variables check even a plain assignment, though not one of their default.
    boolean refused =
        entry != null
            && entry.refuses(given.value())
            && !(entry.isBufferLocal() && given.setting().means() == Means.SETQ_DEFAULT);
    if (assigns && !refused) {
      return null;
    }
    Mismatch mismatch =
        !assigns && option.isEmacsOwn() && evidence.catalog.hasStrictBooleans()
            ? evidence.judge.strictMismatch(option.compiled(), given.value())
            : evidence.judge.mismatch(option.compiled(), given.value());
    return mismatch != null && given.trusts(mismatch) && !namesExtension(given, mismatch)
        ? mismatch
        : null;
  }

  /** Only setopt warns of a name that some package adds to what the option takes. */
  static boolean namesExtension(Given given, Mismatch mismatch) {
    return EXTENSIBLE.contains(given.option().name().name())
        && !given.setting().call().written().element(0).name().equals("setopt")
        && given.value() instanceof Cons
        && mismatch.part() instanceof Symbol name
        && !name.isShared()
        && Slips.among(name.name(), TypeUse.symbolsIn(given.option().type())).isEmpty();
  }

  private static void checkQuote(
      Evidence evidence, WrittenSetting setting, KnownOption option, Findings findings) {
    Object expression = setting.expression();
    String fault;
    if (RefusedCall.isNoCall(expression)
        && !setting.call().around().has(Surroundings.Trait.UNKNOWN_MACRO)) {
      fault = Findings.code(Lists.car(expression)) + " is no function";
    } else if (isBareChoice(evidence, setting, option, expression)) {
      fault = Findings.code(expression) + " is no variable";
    } else if (isBareList(evidence, option, expression)) {
      fault = Findings.code(Lists.car(expression)) + " is no function";
    } else {
      return;
    }
    Written value = setting.value();
    findings
        .add(
            setting.call().form(),
            "the value of " + Findings.code(setting.variable()) + " is evaluated, but " + fault)
        .at(value, expression)
        .fix(
            "put a quote before the " + (expression instanceof Cons ? "list" : "name"),
            evidence.judge.fit(option.compiled(), expression) == Fit.YES
                ? value.insertBefore("'")
                : List.of());
  }

  private static boolean isBareChoice(
      Evidence evidence, WrittenSetting setting, KnownOption option, Object expression) {
    return expression instanceof Symbol name
        && !name.has(Symbol.CONSTANT)
        && setting.call().around().isLoadTime()
        && !setting.call().around().binds(name)
        && evidence.lisp.variables().findDefault(name) == null
        && !evidence.names().isVariable(name)
        && (TypeUse.symbolsIn(option.type()).contains(name.name())
            || (evidence.names().isFunction(name)
                && evidence.judge.fit(option.compiled(), name) == Fit.YES));
  }

  /** No package's function is named by one bare word. */
  private static boolean isBareList(Evidence evidence, KnownOption option, Object expression) {
    return expression instanceof Cons list
        && list.car instanceof Symbol head
        && !evidence.names().isFunction(head)
        && !evidence.names().isOwn(head)
        && !Forms.isUnquoting(expression)
        && (TypeUse.symbolsIn(option.type()).contains(head.name())
            || (head.name().matches("[a-z]+")
                && Forms.operands(expression).stream()
                    .allMatch(
                        part -> part instanceof Symbol name && !evidence.names().isVariable(name))
                && evidence.judge.fit(option.compiled(), expression) == Fit.YES
                && evidence.judge.fit(option.compiled(), 1L) == Fit.NO));
  }
}
