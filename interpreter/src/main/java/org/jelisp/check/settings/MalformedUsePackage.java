package org.jelisp.check.settings;

import java.util.List;
import java.util.Set;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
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
      if (Forms.isQuoted(call.operand(0))) {
        Written name = call.written(call.cells().get(0));
        findings
            .add(call.form(), "`use-package` takes the name of a package with no quote")
            .at(name)
            .fix("remove the quote", name.removeQuote());
      }
      checkKeywords(evidence, call, form, findings);
      form.entryCells(":custom").forEach(entry -> checkEntry(call, entry, findings));
      for (Cons cell : form.oddHookCells()) {
        findings
            .add(
                call.form(),
                "`:hook` takes names of hooks and functions, not " + Findings.code(cell.car))
            .at(call.written(cell))
            .fix(
                "name the function, as in `(HOOK . FUNCTION)`, or wrap a call in `(lambda () ...)`");
      }
    }
  }

  private static void checkKeywords(
      Evidence evidence, Call call, UsePackage form, Findings findings) {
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
        findings.add(call.form(), "`:custom` has no entry").at(call.written(cell)).fix("remove it");
      }
    }
  }

  private static void checkEntry(Call call, Cons entry, Findings findings) {
    String advice;
    if (!(entry.car instanceof Cons pair)) {
      advice = "put each option and its value in parentheses";
    } else if (!Lists.isList(pair.cdr)) {
      advice = "leave out the dot";
    } else if (pair.car instanceof LispString) {
      advice = "write the name of the option without quotes";
    } else {
      return;
    }
    findings
        .add(
            call.form(),
            "the `:custom` entry " + Findings.code(entry.car) + " is not a list (OPTION VALUE)")
        .at(call.written(entry))
        .fix(advice);
  }

  private static boolean isOfExtension(Evidence evidence, String keyword) {
    Symbol handler = evidence.lisp.intern("use-package-handler/" + keyword);
    return EXTENSIONS.contains(keyword)
        || keyword.matches(".*[*+]")
        || evidence.names().isFunction(handler)
        || evidence.names().isOwn(handler);
  }
}
