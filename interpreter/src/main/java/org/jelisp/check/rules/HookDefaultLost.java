package org.jelisp.check.rules;

import java.util.List;
import org.jelisp.check.EarlyHook;
import org.jelisp.data.Lists;

/** The rule hook-default-lost. */
final class HookDefaultLost extends Rule {
  HookDefaultLost() {
    super(
        "hook-default-lost",
        Severity.WARNING,
        "Adding to a hook before it is declared keeps its default out.");
  }

  @Override
  void check(Subject subject, Problems problems) {
    for (EarlyHook hook : subject.facts.earlyHooks()) {
      List<Object> lost = hook.lostFunctions();
      if (!lost.isEmpty()) {
        problems
            .add(
                hook.form(),
                "adding to "
                    + Problems.code(hook.name())
                    + " before it is declared keeps "
                    + Problems.code(lost.get(0))
                    + " of its default out")
            .note("lost", Lists.copyOf(lost))
            .fix("add to the hook after its declaration, as in `with-eval-after-load`");
      }
    }
  }
}
