package org.jelisp.check.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jelisp.check.Declared;
import org.jelisp.check.Forms;
import org.jelisp.check.Inspection.Assignment;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;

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
  void check(Subject subject, Problems problems) {
    for (Assignment assignment : subject.facts.assignments()) {
      Declared.Option option = assignment.option();
      Object setter = option.last(":set");
      if (setter == null
          || (setter instanceof Symbol name && PLAIN_SETTERS.contains(name.name()))
          || isRefreshed(subject, assignment)) {
        continue;
      }
      boolean isMode = setter == subject.lisp.intern("custom-set-minor-mode");
      problems
          .add(
              assignment.form(),
              "assigning to "
                  + Problems.code(option.name())
                  + (isMode ? " does not switch the mode" : " does not run its :set function"))
          .fix(
              isMode
                  ? "call `(" + option.name() + " 1)` or `(" + option.name() + " -1)`"
                  : "use `setopt` or `customize-set-variable`, or set it before it is declared");
    }
  }

  private static boolean isRefreshed(Subject subject, Assignment assignment) {
    if (subject.facts.syntaxFaults().stream()
        .anyMatch(fault -> fault.place().source().name().equals(assignment.form().file()))) {
      // The call may be in the text that could not be read.
      return true;
    }

    List<Object> all = subject.facts.statements();
    List<Object> later = new ArrayList<>(all.subList(assignment.next(), all.size()));
    later.addAll(assignment.enclosing());
    Set<Symbol> refreshers =
        CallSearch.functionsOf(subject.facts, assignment.option().form().file());
    return new CallSearch(subject.facts)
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
