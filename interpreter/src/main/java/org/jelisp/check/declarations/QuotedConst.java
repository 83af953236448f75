package org.jelisp.check.declarations;

import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;

/** The rule quoted-const. */
public final class QuotedConst extends Rule {
  public QuotedConst() {
    super(
        "quoted-const",
        Severity.ERROR,
        "A constant in a type is quoted, so the quote is part of its value.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Declared.Option option : evidence.facts.declarations()) {
      for (TypeUse use : evidence.typeUses(option)) {
        if (applies(use, option)) {
          String symbol = Findings.code(Forms.unquote(use.value()));
          Written spot = Spots.declaration(option).find(use.value());
          findings
              .add(
                  option.form(),
                  "the type of "
                      + Findings.code(option.name())
                      + " offers the list `("
                      + Forms.head(use.value())
                      + " "
                      + Excerpt.of(Forms.unquote(use.value()))
                      + ")`, not the symbol "
                      + symbol)
              .at(spot, use.expression())
              .fix("write " + symbol + " without the quote", spot.removeQuote());
        }
      }
    }
  }

  /** An option whose default holds the quoted form is one that holds code. */
  public static boolean applies(TypeUse use, Declared.Option option) {
    Object value = use.value();
    Object standard = option.standard();
    return use.isConstant()
        && Forms.isQuoted(value)
        && Forms.unquote(value) instanceof Symbol
        && (standard == null || Forms.find(standard, part -> Equality.equal(value, part)) == null);
  }
}
