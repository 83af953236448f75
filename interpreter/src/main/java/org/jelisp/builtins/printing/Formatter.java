package org.jelisp.builtins.printing;

import org.jelisp.builtins.buffers.Widths;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** The work of one call of {@code format}. */
final class Formatter {
  private final Interpreter lisp;
  private final PrintVariables variables;
  private final LispString template;
  private final Object[] arguments;
  private final LispStringBuilder out = new LispStringBuilder();
  private @Nullable FormattedProperties properties;
  private int lastField;

  Formatter(Interpreter lisp, PrintVariables variables, LispString template, Object[] arguments) {
    this.lisp = lisp;
    this.variables = variables;
    this.template = template;
    this.arguments = arguments;
    this.properties = template.properties() == null ? null : new FormattedProperties(template);
  }

  LispString format(QuotingStyle quoting) {
    // Plain text is copied a run at a time.
    String plain =
        quoting == QuotingStyle.GRAVE && template.properties() == null && template.isAscii()
            ? template.compact()
            : null;
    // An empty range still tells the builder whether the template is multibyte.
    out.append(template, 0, 0);
    for (int start = 0, end; start < template.length(); start = end) {
      int character = template.multibyteCharAt(start);
      if (character == '%' && writePlainly(start + 1)) {
        end = start + 2;
      } else if (character == '%') {
        Directive directive = new Directive(template, start);
        convert(directive);
        end = directive.end;
      } else if (plain != null) {
        int next = plain.indexOf('%', start);
        end = next < 0 ? plain.length() : next;
        out.append(template, start, end);
      } else {
        out.append(quoting.translate(character));
        end = start + 1;
      }
      if (properties != null) {
        properties.noteProgress(start, end, out.length());
      }
    }
    LispString result = out.build();
    result.setProperties(properties == null ? null : properties.build());
    return result;
  }

  /**
   * Writes the next argument if it is a small integer and the conversion at an index is a bare d.
   */
  private boolean writePlainly(int index) {
    if (index < template.length()
        && template.charAt(index) == 'd'
        && lastField < arguments.length
        && arguments[lastField] instanceof Long number) {
      out.append(LispString.ofAscii(number.toString()));
      lastField++;
      return true;
    }
    return false;
  }

  private void convert(Directive directive) {
    if (directive.conversion == '%') {
      out.append('%');
      return;
    }
    lisp.budget().spendOnText(Math.max(directive.width, directive.precision));
    Object argument = argument(directive);
    switch (directive.conversion) {
      case 's' -> text(directive, plainText(argument));
      case 'S' -> text(directive, variables.toText(argument, true));
      case 'c' -> text(directive, character(argument));
      case 'd', 'i', 'o', 'x', 'X' ->
          out.append(NumberDirectives.integer(directive, number(argument)));
      case 'e', 'f', 'g' -> out.append(NumberDirectives.floatingPoint(directive, number(argument)));
      default ->
          throw Signals.error(
              "Invalid format operation %"
                  + Character.toString(Chars.toCodePoint(directive.conversion)));
    }
  }

  private Object argument(Directive directive) {
    lastField = directive.field == Directive.ABSENT ? lastField + 1 : directive.field;
    if (lastField > arguments.length) {
      throw Signals.error("Not enough arguments for format string");
    }
    return lastField == 0 ? template : arguments[lastField - 1];
  }

  private LispString plainText(Object argument) {
    if (argument instanceof LispString string) {
      return string;
    }
    if (argument instanceof Symbol
        || (argument instanceof Long && variables.printsIntegersPlainly())) {
      return LispString.of(argument.toString());
    }
    return variables.toText(argument, false);
  }

  private static LispString character(Object argument) {
    if (!Expect.isFixnum(argument)) {
      throw mismatch();
    }
    int character = Expect.character(argument);
    return LispString.ofChars(new int[] {character}, 0, 1, character >= 0x80);
  }

  private static Number number(Object argument) {
    if (argument instanceof Number number) {
      return number;
    }
    throw mismatch();
  }

  private static LispSignal mismatch() {
    return Signals.error("Format specifier doesn’t match argument type");
  }

  /** Writes text, with the width and the precision counted in columns. */
  private void text(Directive directive, LispString whole) {
    int count = whole.length();
    int columns = 0;
    if (directive.width > 0 || directive.precision != Directive.ABSENT) {
      int limit = directive.precision == Directive.ABSENT ? Integer.MAX_VALUE : directive.precision;
      for (count = 0; count < whole.length() && limit > 0; count++) {
        int width = columns(whole.charAt(count));
        if (width > limit - columns) {
          break;
        }
        columns += width;
      }
    }
    LispString shown = count == whole.length() ? whole : whole.substring(0, count);
    int gap = directive.width - columns;
    int paddingStart = out.length();
    spaces(directive.leftAligned ? 0 : gap);
    int start = out.length();
    out.append(shown);
    spaces(directive.leftAligned ? gap : 0);
    if (shown.properties() != null) {
      properties = properties == null ? new FormattedProperties(template) : properties;
      properties.noteArgument(
          shown, template.properties() == null ? start : paddingStart, start, out.length());
    }
  }

  private int columns(int character) {
    boolean isPrintableAscii = character >= ' ' && character <= '~';
    return isPrintableAscii ? 1 : lisp.part(Widths.class).of(character);
  }

  private void spaces(int count) {
    for (int i = 0; i < count; i++) {
      out.append(' ');
    }
  }
}
