package org.jelisp.check;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection.Mention;
import org.jspecify.annotations.Nullable;

/** The rule obsolete-option. */
final class ObsoleteOption extends Rule {
  ObsoleteOption() {
    super("obsolete-option", Severity.WARNING, "A setting names an obsolete variable.");
  }

  @Override
  void check(Evidence evidence, Findings findings) {
    Interpreter lisp = evidence.lisp;
    for (Mention mention : evidence.facts.mentions()) {
      // The property is (SUCCESSOR ACCESS VERSION); an ACCESS of `get' leaves setting it alone.
      if (lisp.get(mention.variable(), lisp.intern("byte-obsolete-variable")) instanceof Cons mark
          && Forms.operand(mark, 0) != lisp.intern("get")) {
        String since =
            Forms.operand(mark, 1) instanceof LispString version ? " since " + version : "";
        findings
            .add(mention.form(), Findings.code(mention.variable()) + " is obsolete" + since)
            .at(Spots.setting(mention.form(), mention.variable()))
            .fix(advice(mark.car));
      }
    }
  }

  private static @Nullable String advice(Object successor) {
    if (successor instanceof Symbol name) {
      return name.isShared() ? null : "use " + Findings.code(name);
    }
    return successor instanceof LispString text ? text.toString() : null;
  }
}
