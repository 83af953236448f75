package org.jelisp.check.loading;

import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.inspect.Inspection;

/** Reports text that cannot be read. Nothing after it in its file is checked. */
public final class SyntaxErrorRule extends Rule {
  public SyntaxErrorRule() {
    super("syntax-error", Severity.ERROR, "The text cannot be read as Lisp.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Inspection.SyntaxFault fault : evidence.facts.syntaxFaults()) {
      findings.add(fault.place(), fault.message() + "; the rest of the file is not checked");
    }
  }
}
