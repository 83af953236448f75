package org.jelisp.check.rules;

import org.jelisp.check.Inspection;

/** Reports text that cannot be read. Nothing after it in its file is checked. */
final class SyntaxErrorRule extends Rule {
  SyntaxErrorRule() {
    super("syntax-error", Severity.ERROR, "The text cannot be read as Lisp.");
  }

  @Override
  void check(Subject subject, Problems problems) {
    for (Inspection.SyntaxFault fault : subject.facts.syntaxFaults()) {
      problems.add(fault.place(), fault.message() + "; the rest of the file is not checked");
    }
  }
}
