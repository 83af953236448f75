package org.jelisp.check.settings;

import java.util.List;
import java.util.Set;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.usepackage.UsePackage;
import org.jelisp.syntax.Printer;

/** The rule odd-custom-entry. */
public final class OddCustomEntry extends Rule {
  public OddCustomEntry() {
    super(
        "odd-custom-entry",
        Severity.WARNING,
        "An entry of use-package's :custom is not (OPTION VALUE [COMMENT]).");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Call call : evidence.survey().callsOf("use-package")) {
      var form = new UsePackage(call.code());
      for (Cons cell : form.has(":disabled") ? List.<Cons>of() : form.entryCells(":custom")) {
        List<Object> parts = Forms.properList(cell.car);
        if (parts == null) {
          continue;
        }
        Written entry = call.written(cell);
        if (Forms.isQuoted(cell.car)) {
          findings
              .add(
                  call.form(),
                  "the `:custom` entry "
                      + Findings.code(cell.car)
                      + " is quoted, and so sets nothing")
              .at(entry)
              .fix("remove the quote", entry.removeQuote());
        } else if (Set.of("setq", "setopt", "setq-default").contains(Forms.head(cell.car))) {
          findings
              .add(
                  call.form(),
                  "the `:custom` entry "
                      + Findings.code(cell.car)
                      + " sets a variable named "
                      + Findings.code(parts.get(0)))
              .at(entry)
              .fix("write `(OPTION VALUE)`, or move the form to `:config`");
        } else if (parts.size() > 3
            || (parts.size() == 3 && !(parts.get(2) instanceof LispString))) {
          findings
              .add(
                  call.form(),
                  "the `:custom` entry for "
                      + Findings.code(parts.get(0))
                      + " has more than a value and a comment")
              .at(entry)
              .fix(advice(evidence, parts));
        }
      }
    }
  }

  private static String advice(Evidence evidence, List<Object> parts) {
    String joined = Printer.princ(parts.get(0)) + "-" + Excerpt.of(parts.get(1));
    return evidence.catalog.variable(joined) != null
        ? "did you mean the option `" + joined + "`?"
        : "give each option an entry `(OPTION VALUE)` of its own";
  }
}
