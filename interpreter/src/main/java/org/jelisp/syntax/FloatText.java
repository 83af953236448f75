package org.jelisp.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Spells floats as Emacs and C's printf do, which Java's own conversions do not. */
public final class FloatText {
  /** Any decimal of this many digits survives a trip through a normal double. */
  private static final int SAFE_DIGITS = 15;

  private static final int LOWEST_FIXED_EXPONENT = -4;
  private static final long NAN_PAYLOAD_MASK = (1L << 51) - 1;

  private FloatText() {}

  /** Returns the shortest text that reads back as {@code value}. */
  public static String readable(double value) {
    return (isNegative(value) ? "-" : "") + readableMagnitude(value);
  }

  /** Like {@link #readable(double)}, but obeys a {@code float-output-format} such as "%.3f". */
  public static String readable(double value, @Nullable String format) {
    if (format == null || !format.startsWith("%.") || !Double.isFinite(value)) {
      return readable(value);
    }
    int last = format.length() - 1;
    char conversion = format.charAt(last);
    boolean hasPrecision = last > 2;
    Object digits = hasPrecision ? NumberSyntax.parseInteger(format.substring(2, last), 10) : 0L;
    if (!(digits instanceof Long precision)
        || "efg".indexOf(conversion) < 0
        || precision < 0
        || precision > SAFE_DIGITS
        || (hasPrecision && precision == 0 && conversion != 'f')) {
      return readable(value);
    }
    String text = convert(new BigDecimal(value).abs(), conversion, precision.intValue(), false);
    return (isNegative(value) ? "-" : "") + (hasPrecision && precision == 0 ? text : asFloat(text));
  }

  /** Returns whether the sign bit is set, which also tells for zeros and NaNs. */
  public static boolean isNegative(double value) {
    return Double.doubleToRawLongBits(value) < 0;
  }

  /**
   * Spells a number that is not negative as printf's %e, %f or %g does. The {@code alternate} form
   * keeps the decimal point and trailing zeros.
   */
  public static String convert(
      BigDecimal exact, char conversion, int precision, boolean alternate) {
    return switch (conversion) {
      case 'f' -> fixed(exact, precision, alternate);
      case 'e' -> scientific(round(exact, precision + 1), precision, alternate);
      default -> general(exact, Math.max(precision, 1), alternate);
    };
  }

  private static String readableMagnitude(double value) {
    if (Double.isNaN(value)) {
      return (Double.doubleToRawLongBits(value) & NAN_PAYLOAD_MASK) + ".0e+NaN";
    }
    if (Double.isInfinite(value)) {
      return "1.0e+INF";
    }
    double magnitude = Math.abs(value);
    String javaText = Double.toString(magnitude);
    if (javaText.length() <= SAFE_DIGITS + 1 && javaText.indexOf('E') < 0) {
      return javaText;
    }
    BigDecimal exact = new BigDecimal(magnitude);
    int digits = magnitude < Double.MIN_NORMAL ? 1 : SAFE_DIGITS;
    while (Double.parseDouble(round(exact, digits).toString()) != magnitude) {
      digits++;
    }
    return asFloat(general(exact, digits, false));
  }

  private static String asFloat(String text) {
    return text.indexOf('.') < 0 && text.indexOf('e') < 0 ? text + ".0" : text;
  }

  private static String general(BigDecimal exact, int digits, boolean alternate) {
    BigDecimal rounded = round(exact, digits);
    int exponent = exponent(rounded);
    int shown = alternate ? digits : rounded.stripTrailingZeros().precision();
    if (exponent < LOWEST_FIXED_EXPONENT || exponent >= digits) {
      return scientific(rounded, shown - 1, alternate);
    }
    return fixed(rounded, Math.max(0, shown - 1 - exponent), alternate);
  }

  private static String scientific(BigDecimal rounded, int decimals, boolean alternate) {
    int exponent = exponent(rounded);
    return fixed(rounded.scaleByPowerOfTen(-exponent), decimals, alternate)
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String fixed(BigDecimal exact, int decimals, boolean alternate) {
    int computed = Math.min(decimals, Math.max(exact.scale(), 1));
    String text = exact.setScale(computed, RoundingMode.HALF_EVEN).toPlainString();
    return decimals == 0 && alternate ? text + "." : text + "0".repeat(decimals - computed);
  }

  private static BigDecimal round(BigDecimal exact, int digits) {
    return exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static int exponent(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }
}
