package org.jelisp.check.declarations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.TopForm;

/** The rule duplicate-option. */
public final class DuplicateOption extends Rule {
  public DuplicateOption() {
    super("duplicate-option", Severity.WARNING, "A file declares an option twice.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    Map<List<Object>, TopForm> first = new HashMap<>();
    for (Declared.Option option : evidence.facts.declarations()) {
      TopForm form = option.form();
      // Anything else may be one of two alternatives, or a macro's way to refine an option.
      if (!Forms.head(form.code()).equals("defcustom")) {
        continue;
      }
      TopForm earlier = first.putIfAbsent(List.of(option.name(), form.file()), form);
      if (earlier != null && earlier.position() != form.position()) {
        findings
            .add(
                form,
                Findings.code(option.name())
                    + " is declared on line "
                    + earlier.place().line()
                    + " already, whose default stays")
            .at(Spots.declaration(option).element(1))
            .fix("rename or remove one of the two");
      }
    }
  }
}
