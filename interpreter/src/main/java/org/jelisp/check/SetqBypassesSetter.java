package org.jelisp.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection.Assignment;

/** The rule setq-bypasses-setter. */
final class SetqBypassesSetter extends Rule {
  private static final Set<String> PLAIN_SETTERS =
      Set.of("nil", "set", "set-default", "set-default-toplevel-value", "custom-set-default");

  SetqBypassesSetter() {
    super(
        "setq-bypasses-setter",
        Severity.WARNING,
        "A setq changes an option without running its :set function.");
  }

  @Override
  void check(Evidence evidence, Findings findings) {
    for (Assignment assignment : evidence.facts.assignments()) {
      Declared.Option option = assignment.option();
      Object setter = option.last(":set");
      if (setter == null
          || (setter instanceof Symbol name && PLAIN_SETTERS.contains(name.name()))
          || isRefreshed(evidence, assignment)) {
        continue;
      }
      boolean isMode = setter == evidence.lisp.intern("custom-set-minor-mode");
      findings
          .add(
              assignment.form(),
              "assigning to "
                  + Findings.code(option.name())
                  + (isMode ? " does not switch the mode" : " does not run its :set function"))
          .at(Spots.setting(assignment.form(), option.name()))
          .fix(
              isMode
                  ? "call `(" + option.name() + " 1)` or `(" + option.name() + " -1)`"
                  : "use `setopt` or `customize-set-variable`, or set it before it is declared");
    }
  }

  private static boolean isRefreshed(Evidence evidence, Assignment assignment) {
    if (evidence.facts.syntaxFaults().stream()
        .anyMatch(fault -> fault.place().source().name().equals(assignment.form().file()))) {
      // The call may be in the text that could not be read.
      return true;
    }

    List<Object> all = evidence.facts.statements();
    List<Object> later = new ArrayList<>(all.subList(assignment.next(), all.size()));
    later.addAll(assignment.enclosing());
    Set<Symbol> refreshers =
        CallSearch.functionsOf(evidence.facts, assignment.option().form().file());
    return new CallSearch(evidence.facts)
        .anyCall(
            later,
            call -> refreshers.contains(call.car) || runsSetter(call, assignment.option().name()));
  }

  private static boolean runsSetter(Cons call, Symbol option) {
    return Set.of(
                "setopt",
                "customize-set-variable",
                "custom-set-variables",
                "custom-reevaluate-setting")
            .contains(Forms.head(call))
        && Forms.find(call, part -> part == option) != null;
  }
}
