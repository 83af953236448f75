package org.jelisp.builtins.printing;

import java.util.Locale;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** {@code format} and {@code format-message}. */
public final class Formatting {
  private final Interpreter lisp;
  private final PrintVariables variables;
  private final Symbol quotingStyle;

  public Formatting(Interpreter lisp) {
    this.lisp = lisp;
    this.variables = lisp.part(PrintVariables.class);
    this.quotingStyle = lisp.intern("text-quoting-style");
  }

  /**
   * Return TEMPLATE with its %-sequences replaced by the OBJECTS in turn. A sequence is
   * %[FIELD$][FLAGS][WIDTH][.PRECISION]LETTER. The letters are s (as `princ' writes), S (as `prin1'
   * writes), c (a character), d, o, x and X (an integer), and e, f and g (a float); %% is a percent
   * sign. The flags are - (align left), 0 (pad with zeros), + and space (show the sign), and #
   * (show the radix or the decimal point). FIELD picks an object by its number, from 1.
   */
  @Primitive("format")
  public LispString format(LispString template, Object... objects) {
    return format(template, objects, QuotingStyle.GRAVE);
  }

  /** Like `format', but show the quotes in TEMPLATE as `text-quoting-style' says. */
  @Primitive("format-message")
  public LispString formatMessage(LispString template, Object... objects) {
    return format(template, objects, quoting());
  }

  /** Return how quotes are shown in messages: `curve', `straight' or `grave'. */
  @Primitive("text-quoting-style")
  Symbol quotingName() {
    return lisp.intern(quoting().name().toLowerCase(Locale.ROOT));
  }

  QuotingStyle quoting() {
    return switch (lisp.valueOrNil(quotingStyle) instanceof Symbol style ? style.name() : "") {
      case "grave" -> QuotingStyle.GRAVE;
      case "straight" -> QuotingStyle.STRAIGHT;
      default -> QuotingStyle.CURVE;
    };
  }

  private LispString format(LispString template, Object[] objects, QuotingStyle quoting) {
    if (objects.length > 0
        && objects[0] instanceof LispString whole
        && "%s".equals(template.compact())
        && template.properties() == null) {
      return whole;
    }
    return new Formatter(lisp, variables, template, objects).format(quoting);
  }
}
