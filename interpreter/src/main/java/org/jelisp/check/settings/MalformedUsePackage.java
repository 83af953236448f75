package org.jelisp.check.settings;

import java.util.List;
import java.util.Set;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Surroundings;
import org.jelisp.inspect.usepackage.UsePackage;

/** The rule malformed-use-package. */
public final class MalformedUsePackage extends Rule {
  /** Keywords of extensions that are one slip from one of use-package's own. */
  private static final Set<String> EXTENSIONS =
      Set.of(
          ":ghook",
          ":pre",
          ":in",
          ":it",
          ":mod",
          ":hooks*",
          ":init*",
          ":config*",
          ":custom*",
          ":hook*",
          ":hook+",
          ":mode*");

  public MalformedUsePackage() {
    super(
        "malformed-use-package",
        Severity.ERROR,
        "use-package refuses a form, and so does none of it.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Call call : evidence.survey().callsOf("use-package")) {
      var form = new UsePackage(call.code());
      if (form.has(":disabled") || call.around().has(Surroundings.Trait.UNKNOWN_MACRO)) {
        continue;
      }
      for (Cons cell : form.keywordCells()) {
        String keyword = cell.car.toString();
        List<String> meant =
            UsePackage.KEYWORDS.contains(keyword)
                ? List.of()
                : Slips.among(keyword, UsePackage.KEYWORDS);
        if (!meant.isEmpty() && !isOfExtension(evidence, keyword)) {
          findings
              .add(call.form(), Findings.code(cell.car) + " is no keyword of `use-package`")
              .at(call.written(cell))
              .fix(Slips.advice(meant), Slips.edits(call.written(cell), meant));
        } else if (keyword.equals(":custom") && form.forms(keyword).isEmpty()) {
          findings
              .add(call.form(), "`:custom` has no entry")
              .at(call.written(cell))
              .fix("remove it");
        }
      }
      for (Cons entry : form.entryCells(":custom")) {
        if (Forms.properList(entry.car) == null
            && Forms.operands(entry.car).isEmpty()
            && !(Lists.cdrSafe(entry.car) instanceof Cons)) {
          findings
              .add(
                  call.form(),
                  "the `:custom` entry "
                      + Findings.code(entry.car)
                      + " is not a list (OPTION VALUE)")
              .at(call.written(entry))
              .fix(
                  entry.car instanceof Cons
                      ? "leave out the dot"
                      : "put each option and its value in parentheses");
        }
      }
    }
  }

  private static boolean isOfExtension(Evidence evidence, String keyword) {
    Symbol handler = evidence.lisp.intern("use-package-handler/" + keyword);
    return EXTENSIONS.contains(keyword)
        || keyword.matches(".*[*+]")
        || evidence.names().isFunction(handler)
        || evidence.names().isOwn(handler);
  }
}
