package org.jelisp.check.declarations;

import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Inspection.Alias;
import org.jelisp.inspect.TopForm;

/** The rule alias-after-option. */
public final class AliasAfterOption extends Rule {
  public AliasAfterOption() {
    super(
        "alias-after-option",
        Severity.WARNING,
        "An alias is made after its option, so a value set under the old name is lost.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Alias alias : evidence.facts.aliases()) {
      Declared.Option option = evidence.facts.option(alias.target());
      if (option != null
          && option.form().file().equals(alias.form().file())
          && !isAutoloaded(alias.form())) {
        findings
            .add(
                alias.form(),
                Findings.code(alias.alias())
                    + " becomes an alias after "
                    + Findings.code(option.name())
                    + " is declared, so a value set earlier under that name is lost")
            .at(alias.form().written().find(alias.alias()))
            .fix("move the alias above the `defcustom` on line " + option.form().place().line());
      }
    }
  }

  /** A cookie has the alias made when the package is activated, long before the file is loaded. */
  private static boolean isAutoloaded(TopForm form) {
    return form.commentsAbove().stream()
        .anyMatch(comment -> comment.matches(";;;###(\\S+-)?autoload(\\s.*)?"));
  }
}
