package org.jelisp.check;

import org.jelisp.inspect.Inspection;

/** Reports text that cannot be read. Nothing after it in its file is checked. */
final class SyntaxErrorRule extends Rule {
  SyntaxErrorRule() {
    super("syntax-error", Severity.ERROR, "The text cannot be read as Lisp.");
  }

  @Override
  void check(Evidence evidence, Findings findings) {
    for (Inspection.SyntaxFault fault : evidence.facts.syntaxFaults()) {
      findings.add(fault.place(), fault.message() + "; the rest of the file is not checked");
    }
  }
}
