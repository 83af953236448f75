package org.jelisp.builtins.printing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.Ratio;
import org.jelisp.data.errors.Signals;
import org.jelisp.syntax.FloatText;

/** The numeric conversions of {@code format}: %d, %o, %x, %e, %f and %g. */
final class NumberDirectives {
  private static final int DEFAULT_DECIMALS = 6;

  private NumberDirectives() {}

  static String integer(Directive directive, Number number) {
    int radix = directive.conversion == 'o' ? 8 : "xX".indexOf(directive.conversion) >= 0 ? 16 : 10;
    if (Arithmetic.isInfiniteOrNaN(number)) {
      if (radix != 10) {
        throw Signals.of("overflow-error");
      }
      return nonFinite(directive, number.doubleValue());
    }
    String text =
        number instanceof Long small
            ? Long.toString(small, radix)
            : Ratio.of(number).truncate().toString(radix);
    boolean negative = text.charAt(0) == '-';
    String digits = negative ? text.substring(1) : text;
    boolean isZero = digits.equals("0");
    if (directive.precision == 0 && isZero && number instanceof Long) {
      digits = "";
    } else if (directive.precision > digits.length()) {
      digits = "0".repeat(directive.precision - digits.length()) + digits;
    }
    String prefix = negative ? "-" : directive.plusSign;
    if (directive.alternate && radix == 16 && !isZero) {
      prefix += "0x";
    } else if (directive.alternate && radix == 8 && !digits.startsWith("0")) {
      digits = "0" + digits;
    }
    String padded = pad(directive, prefix, digits, directive.precision == Directive.ABSENT);
    return directive.conversion == 'X' ? padded.toUpperCase(Locale.ROOT) : padded;
  }

  static String floatingPoint(Directive directive, Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return nonFinite(directive, value);
    }
    // Emacs converts through a long double, which holds 64 bits of an integer exactly.
    BigInteger whole = number instanceof Double ? null : Arithmetic.toBig(number);
    BigDecimal exact =
        whole != null && whole.bitLength() <= Long.SIZE
            ? new BigDecimal(whole)
            : new BigDecimal(value);
    int precision =
        directive.precision == Directive.ABSENT ? DEFAULT_DECIMALS : directive.precision;
    String digits =
        FloatText.convert(exact.abs(), (char) directive.conversion, precision, directive.alternate);
    return pad(directive, sign(directive, value), digits, true);
  }

  private static String nonFinite(Directive directive, double value) {
    return pad(directive, sign(directive, value), Double.isNaN(value) ? "nan" : "inf", false);
  }

  private static String sign(Directive directive, double value) {
    return FloatText.isNegative(value) ? "-" : directive.plusSign;
  }

  private static String pad(Directive directive, String prefix, String digits, boolean allowZeros) {
    int gap = directive.width - prefix.length() - digits.length();
    if (gap <= 0) {
      return prefix.isEmpty() ? digits : prefix + digits;
    }
    if (directive.leftAligned) {
      return prefix + digits + " ".repeat(gap);
    }
    return directive.zeroPadded && allowZeros
        ? prefix + "0".repeat(gap) + digits
        : " ".repeat(gap) + prefix + digits;
  }
}
