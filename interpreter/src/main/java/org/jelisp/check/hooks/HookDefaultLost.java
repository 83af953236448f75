package org.jelisp.check.hooks;

import java.util.List;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.declarations.Spots;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.EarlyHook;

/** The rule hook-default-lost. */
public final class HookDefaultLost extends Rule {
  public HookDefaultLost() {
    super(
        "hook-default-lost",
        Severity.WARNING,
        "Adding to a hook before it is declared keeps its default out.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (EarlyHook hook : evidence.facts.earlyHooks()) {
      List<Object> lost = hook.lostFunctions();
      if (!lost.isEmpty()) {
        findings
            .add(
                hook.form(),
                "adding to "
                    + Findings.code(hook.name())
                    + " before it is declared keeps "
                    + Findings.code(lost.get(0))
                    + " of its default out")
            .at(Spots.setting(hook.form(), hook.name()))
            .note("lost", Lists.copyOf(lost))
            .fix("add to the hook after its declaration, as in `with-eval-after-load`");
      }
    }
  }
}
