package org.jelisp.check.rules;

import org.jelisp.check.Declared;
import org.jelisp.check.Inspection.Alias;
import org.jelisp.check.TopForm;

/** The rule alias-after-option. */
final class AliasAfterOption extends Rule {
  AliasAfterOption() {
    super(
        "alias-after-option",
        Severity.WARNING,
        "An alias is made after its option, so a value set under the old name is lost.");
  }

  @Override
  void check(Subject subject, Problems problems) {
    for (Alias alias : subject.facts.aliases()) {
      Declared.Option option = subject.facts.option(alias.target());
      if (option != null
          && option.form().file().equals(alias.form().file())
          && !isAutoloaded(alias.form())) {
        problems
            .add(
                alias.form(),
                Problems.code(alias.alias())
                    + " becomes an alias after "
                    + Problems.code(option.name())
                    + " is declared, so a value set earlier under that name is lost")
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
