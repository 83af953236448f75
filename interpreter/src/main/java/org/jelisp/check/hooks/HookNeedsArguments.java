package org.jelisp.check.hooks;

import java.util.List;
import java.util.regex.Pattern;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.PackageText;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.loading.Arity;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;

/** The rule hook-needs-arguments. */
public final class HookNeedsArguments extends Rule {
  /** These pass arguments, although nothing that the catalog can learn of them says so. */
  private static final Pattern ABNORMAL =
      Pattern.compile(
          "org-(font-lock|attach-.*|todo-(statistics|setup-filter))-hook|gnus-summary-article-.*|erc-(ctcp|dcc)-.*|vc-mode-line-hook|nnmail-spool-hook");

  public HookNeedsArguments() {
    super(
        "hook-needs-arguments",
        Severity.ERROR,
        "A function that needs arguments is on a hook that gives none.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (HookUse use : HookUse.allIn(evidence.survey())) {
      Symbol hook = use.hook();
      Object function = Forms.unquote(use.function());
      Arity arity =
          Forms.isLambda(function)
              ? Arity.ofParameters(Forms.operand(function, 0))
              : Forms.isQuoted(use.function()) && function instanceof Symbol name
                  ? Arity.of(evidence, name)
                  : null;
      if (use.isAddition()
          && hook != null
          && arity != null
          && arity.least() > 0
          && isNormal(evidence, hook)) {
        findings
            .add(
                use.call().form(),
                (function instanceof Symbol ? Findings.code(function) : "this function")
                    + " needs "
                    + arity.words()
                    + ", but "
                    + Findings.code(hook)
                    + " gives none")
            .at(
                use.call().form().written().find(use.function()).isExact()
                    ? use.call().written(use.functionCell())
                    : use.call().written().find(function))
            .fix("make the arguments `&optional`, or add a lambda that passes them");
      }
    }
  }

  private static boolean isNormal(Evidence evidence, Symbol hook) {
    VariableEntry entry = evidence.catalog.variable(hook.name());
    if (entry != null || hook.name().endsWith("-mode-hook")) {
      return entry == null || (entry.isNormalHook() && !ABNORMAL.matcher(hook.name()).matches());
    }
    // A package's hook may be named as a normal one and be none, so its use decides.
    Occurrence declaration =
        evidence.names().index.first(hook.name(), NameRole.OPTION, NameRole.VARIABLE);
    String file = declaration == null ? "" : declaration.file();
    List<Object> forms = PackageText.formsMentioning(evidence, hook, file);
    List<Object> calls =
        forms.stream()
            .flatMap(
                form -> Forms.all(form, part -> Forms.head(part).startsWith("run-hook")).stream())
            .filter(
                call ->
                    Forms.operands(call).stream()
                        .anyMatch(operand -> Forms.quotedSymbol(operand) == hook))
            .toList();
    if (!calls.isEmpty()) {
      return calls.stream().allMatch(call -> Forms.head(call).equals("run-hooks"));
    }
    return hook.name().endsWith("-hook")
        && forms.size() == 1
        && !PackageText.isMentionedBeside(evidence, hook, file, evidence::isChecked);
  }
}
