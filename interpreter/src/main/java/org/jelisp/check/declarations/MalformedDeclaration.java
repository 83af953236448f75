package org.jelisp.check.declarations;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.check.loading.RefusedCall;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Surroundings;

/** The rule malformed-declaration. */
public final class MalformedDeclaration extends Rule {
  private static final int DOC = 2;
  private static final List<String> COMMON =
      List.of(":group", ":link", ":load", ":version", ":package-version", ":tag");
  private static final Map<String, List<String>> OWN =
      Map.of(
          "defcustom",
              List.of(
                  ":type",
                  ":options",
                  ":set",
                  ":get",
                  ":initialize",
                  ":require",
                  ":risky",
                  ":safe",
                  ":local",
                  ":set-after"),
          "defgroup", List.of(":prefix", ":set-after"),
          "defface", List.of(":set-after"));

  public MalformedDeclaration() {
    super(
        "malformed-declaration", Severity.ERROR, "Emacs refuses a defcustom, defface or defgroup.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Call call : evidence.survey().callsOf("defcustom", "defface", "defgroup")) {
      List<Cons> cells = call.cells();
      if (cells.size() <= DOC || call.around().has(Surroundings.Trait.UNKNOWN_MACRO)) {
        continue;
      }
      Object name = cells.get(0).car;
      if (Forms.isQuoted(name)) {
        Written written = call.written(cells.get(0));
        findings
            .add(call.form(), "the name in a " + Findings.code(call.code().car) + " is quoted")
            .at(written)
            .fix("remove the quote", written.removeQuote());
      } else if (Forms.isKeyword(cells.get(DOC).car)) {
        boolean lacksValue =
            cells.get(1).car instanceof LispString && !call.head().equals("defcustom");
        findings
            .add(
                call.form(),
                Findings.code(name)
                    + (lacksValue
                        ? " lacks the argument before its doc string"
                        : " has no doc string"))
            .at(call.written(cells.get(DOC)))
            .fix(
                lacksValue
                    ? "write `nil` before the string"
                    : "write a string before the keywords");
      } else {
        checkKeywords(call, cells.subList(DOC + 1, cells.size()), findings);
        checkQuotes(evidence, call, cells, findings);
      }
    }
  }

  private static void checkQuotes(
      Evidence evidence, Call call, List<Cons> cells, Findings findings) {
    for (int i = 1; i < cells.size(); i++) {
      Object code = cells.get(i).car;
      String keyword = Forms.isKeyword(cells.get(i - 1).car) ? cells.get(i - 1).car.toString() : "";
      if ((i == 1 && RefusedCall.isNoCall(code))
          || (call.around().isLoadTime() && isBareName(evidence, call, keyword, code))) {
        Written written = call.written(cells.get(i));
        findings
            .add(
                call.form(),
                "in the declaration of "
                    + Findings.code(call.operand(0))
                    + ", "
                    + Findings.code(code)
                    + " is evaluated as code")
            .at(written)
            .fix(
                "put a quote before it",
                Forms.find(code, Forms::isUnquoting) == null
                    ? written.insertBefore("'")
                    : List.of());
      }
    }
  }

  /** Tells whether a type or group stands there as if it were a variable, or a type as a call. */
  private static boolean isBareName(Evidence evidence, Call call, String keyword, Object code) {
    if (!((code instanceof Cons list ? list.car : code) instanceof Symbol name)
        || name.isShared()
        || call.around().binds(name)) {
      return false;
    }
    Interpreter lisp = evidence.lisp;
    boolean named =
        switch (keyword) {
          case ":type" -> lisp.get(name, lisp.intern("widget-type")) != NIL;
          case ":group" ->
              evidence.catalog.group(name.name()) != null
                  || lisp.get(name, lisp.intern("group-documentation")) != NIL;
          default -> false;
        };
    return named
        && (code instanceof Cons
            ? !evidence.names().isFunction(name)
            : lisp.variables().findDefault(name) == null
                && evidence.catalog.variable(name.name()) == null);
  }

  private static void checkKeywords(Call call, List<Cons> cells, Findings findings) {
    List<String> known = new ArrayList<>(COMMON);
    known.addAll(OWN.getOrDefault(call.head(), List.of()));
    String in = "in the declaration of " + Findings.code(call.operand(0)) + ", ";
    for (int i = 0; i < cells.size(); i += 2) {
      Object keyword = cells.get(i).car;
      String name = Forms.isKeyword(keyword) ? keyword.toString() : "";
      boolean computed =
          name.isEmpty()
              && (keyword instanceof Symbol
                  || (keyword instanceof Cons && !Forms.isQuoted(keyword)));
      if (computed || (known.contains(name) && i + 1 < cells.size())) {
        continue;
      }
      Written written = call.written(cells.get(i));
      if (known.contains(name)) {
        findings.add(call.form(), in + Findings.code(keyword) + " has no value").at(written);
      } else {
        findings
            .add(
                call.form(),
                in + Findings.code(keyword) + " is no keyword of " + Findings.code(call.code().car))
            .at(written)
            .fix(
                Findings.didYouMean(NearNames.among(name, known)),
                Slips.edits(written, Slips.among(name, known)));
      }
      if (name.isEmpty()) {
        return;
      }
    }
  }
}
