package org.jelisp.check.declarations;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.Set;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Judge;

/** The rule unsafe-default. */
public final class UnsafeDefault extends Rule {
  private static final Set<String> ASKS_THE_SESSION =
      Set.of("ignore", "functionp", "fboundp", "facep", "file-exists-p", "file-directory-p");

  public UnsafeDefault() {
    super(
        "unsafe-default",
        Severity.WARNING,
        "The :safe predicate of an option rejects its standard value.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    Interpreter lisp = evidence.lisp;
    for (Declared.Option option : evidence.facts.options()) {
      Object predicate = option.last(":safe");
      Object standard = option.standard();
      if (predicate != null
          && standard != null
          && evidence.isChecked(option.form().file())
          && !Judge.dependsOnSession(option)
          && !(predicate instanceof Symbol name && ASKS_THE_SESSION.contains(name.name()))
          && lisp.part(Inspector.class).computeOr(T, () -> lisp.call(predicate, standard)) == NIL) {
        findings
            .add(
                option.form(),
                "the `:safe` predicate of "
                    + Findings.code(option.name())
                    + " rejects its standard value "
                    + Findings.code(standard))
            .at(Spots.keyword(option, ":safe"))
            .fix(
                "use a predicate that takes what the type takes; a file cannot now go back to the default unasked");
      }
    }
  }
}
