package org.jelisp.custom.faces;

import static org.jelisp.data.Symbol.NIL;

import java.math.BigDecimal;
import java.util.HexFormat;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.eval.Primitive;

/** Reads the numeric color notations of the X Window System. */
public final class NumericColors {
  private static final long FULL = 0xFFFF;

  private NumericColors() {}

  /**
   * Return the red, green and blue, from 0 to 65535, that SPEC writes, or nil. SPEC is #RGB or
   * rgb:R/G/B with one to four hexadecimal digits in each part, or rgbi:R/G/B with fractions.
   */
  @Primitive("color-values-from-color-spec")
  static Object parse(String spec) {
    boolean fractions = spec.startsWith("rgbi:");
    String[] parts = parts(spec);
    ListBuilder values = new ListBuilder();
    for (String part : parts) {
      long value = fractions ? fromFraction(part) : fromHex(part);
      if (value < 0 || parts.length != 3) {
        return NIL;
      }
      values.add(value);
    }
    return values.build();
  }

  private static String[] parts(String spec) {
    if (spec.startsWith("rgb:") || spec.startsWith("rgbi:")) {
      return spec.substring(spec.indexOf(':') + 1).split("/", -1);
    }
    if (!spec.startsWith("#") || spec.length() % 3 != 1) {
      return new String[0];
    }
    int width = spec.length() / 3;
    return new String[] {
      spec.substring(1, 1 + width),
      spec.substring(1 + width, 1 + 2 * width),
      spec.substring(1 + 2 * width)
    };
  }

  private static long fromHex(String digits) {
    if (digits.isEmpty() || digits.length() > 4) {
      return -1;
    }
    for (int i = 0; i < digits.length(); i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        return -1;
      }
    }
    return HexFormat.fromHexDigits(digits) * FULL / ((1L << (4 * digits.length())) - 1);
  }

  private static long fromFraction(String text) {
    try {
      double fraction = new BigDecimal(text).doubleValue();
      return fraction >= 0 && fraction <= 1 ? (long) Math.rint(fraction * FULL) : -1;
    } catch (NumberFormatException notANumber) {
      return -1;
    }
  }
}
