package org.jelisp.check.settings;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jelisp.catalog.Obsolescence;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.loading.ObsoleteName;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.survey.Surroundings;

/** The rule obsolete-option. */
public final class ObsoleteOption extends Rule {
  public ObsoleteOption() {
    super("obsolete-option", Severity.WARNING, "A setting names an obsolete variable or hook.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    Interpreter lisp = evidence.lisp;
    List<Mention> mentions = Mention.allIn(evidence);
    Set<Object> mentioned = mentions.stream().map(Mention::name).collect(Collectors.toSet());
    for (Mention mention : mentions) {
      Symbol name = mention.name();
      // Declares it, if nothing has.
      evidence.values().option(name);
      Obsolescence dropped = evidence.names().droppedVariable(name);
      if (dropped != null
          && !isDeliberate(evidence, mention)
          && !mentioned.contains(lisp.intern(String.valueOf(dropped.replacement())))) {
        findings
            .add(mention.call().form(), ObsoleteName.droppedMessage(evidence, name))
            .at(mention.written())
            .fix(ObsoleteName.advice(dropped));
      }
      // The property is (SUCCESSOR ACCESS VERSION); an ACCESS of `get' leaves setting it alone.
      if (lisp.get(name, lisp.intern("byte-obsolete-variable")) instanceof Cons mark
          && Forms.operand(mark, 0) != lisp.intern("get")
          && !isDeliberate(evidence, mention)) {
        boolean renamed =
            mark.car instanceof Symbol successor
                && successor != name
                && lisp.variables().isAliasOf(name, successor);
        if (!renamed && mark.car != name && mentioned.contains(mark.car)) {
          // Both are set, for the sake of two versions.
          continue;
        }
        findings
            .add(mention.call().form(), ObsoleteName.message(name, Forms.operand(mark, 1)))
            .at(mention.written())
            .fix(
                ObsoleteName.advice(mark.car),
                renamed ? mention.renamed(List.of(mark.car.toString())) : List.of());
      }
    }
  }

  /** A package's functions may keep its own old variables up, and a theme serves many versions. */
  private static boolean isDeliberate(Evidence evidence, Mention mention) {
    Surroundings around = mention.call().around();
    return around.has(Surroundings.Trait.GUARDED)
        || mention.means() == Means.THEME
        || (around.has(Surroundings.Trait.FUNCTION) && evidence.names().isOwn(mention.name()));
  }
}
