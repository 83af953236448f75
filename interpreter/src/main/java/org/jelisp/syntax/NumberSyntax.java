package org.jelisp.syntax;

import java.math.BigInteger;
import java.util.Objects;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.errors.Signals;
import org.jspecify.annotations.Nullable;

/** Recognises and converts the spelling of numbers. */
public final class NumberSyntax {
  private static final long QUIET_NAN = 0x7ff8000000000000L;
  private static final long NAN_PAYLOAD_MASK = (1L << 51) - 1;

  /** So many digits fit in a long in any radix up to 36. */
  private static final int LONG_DIGITS = 12;

  /** BigInteger's own parser is quadratic, so longer runs of digits are split in halves. */
  private static final int SPLIT_DIGITS = 1000;

  /** A conversion cannot be interrupted, and with more digits it would take many seconds. */
  private static final int MAX_DIGITS = 1_300_000;

  private NumberSyntax() {}

  /** Returns whether the reader takes all of {@code text} for a number. */
  public static boolean isNumber(String text) {
    return !text.isEmpty() && numberEnd(text, 0) == text.length();
  }

  /** Returns the longest number at {@code start}, or null. Only radix 10 has floats. */
  public static @Nullable Object parsePrefix(String text, int start, int radix) {
    int digits = afterSign(text, start);
    int digitsEnd = afterDigits(text, digits, radix);
    int end = radix == 10 ? numberEnd(text, start) : digitsEnd;
    if (end > digitsEnd + 1) {
      return parseFloat(text.substring(start, end));
    }
    if (digitsEnd == digits) {
      return null;
    }
    boolean negative = text.charAt(start) == '-';
    if (digitsEnd - digits <= LONG_DIGITS) {
      return Long.parseLong(text, start, digitsEnd, radix);
    }
    if (digitsEnd - digits > MAX_DIGITS) {
      throw Signals.of("overflow-error");
    }
    BigInteger magnitude = parseDigits(text, digits, digitsEnd, radix);
    return Arithmetic.normalize(negative ? magnitude.negate() : magnitude);
  }

  /** Converts text that the lexer took for a decimal number. */
  static Object parseDecimal(String text) {
    return Objects.requireNonNull(parsePrefix(text, 0, 10));
  }

  /** Returns the integer that all of {@code text} spells in {@code radix}, or null. */
  static @Nullable Object parseInteger(String text, int radix) {
    boolean onlyDigits = afterDigits(text, afterSign(text, 0), radix) == text.length();
    return onlyDigits ? parsePrefix(text, 0, radix) : null;
  }

  /** Returns the value of an ASCII digit in {@code radix}, or -1. */
  static int digit(int character, int radix) {
    return character >= 0 && character < 0x80 ? Character.digit(character, radix) : -1;
  }

  private static BigInteger parseDigits(String text, int start, int end, int radix) {
    if (end - start <= SPLIT_DIGITS) {
      return new BigInteger(text.substring(start, end), radix);
    }
    int middle = (start + end) >>> 1;
    return parseDigits(text, start, middle, radix)
        .multiply(BigInteger.valueOf(radix).pow(end - middle))
        .add(parseDigits(text, middle, end, radix));
  }

  private static double parseFloat(String text) {
    boolean negative = text.charAt(0) == '-';
    if (text.endsWith("INF")) {
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (text.endsWith("NaN")) {
      long payload = 0;
      for (int i = afterSign(text, 0); digit(text.charAt(i), 10) >= 0; i++) {
        payload = payload * 10 + digit(text.charAt(i), 10);
      }
      long sign = negative ? Long.MIN_VALUE : 0;
      return Double.longBitsToDouble(sign | QUIET_NAN | (payload & NAN_PAYLOAD_MASK));
    }
    return Double.parseDouble(text);
  }

  /** Returns where the decimal number at {@code start} ends; {@code start} if there is none. */
  private static int numberEnd(String text, int start) {
    int digits = afterSign(text, start);
    int end = afterDigits(text, digits, 10);
    boolean hasDigits = end > digits;
    if (text.startsWith(".", end)) {
      int fraction = end + 1;
      end = afterDigits(text, fraction, 10);
      hasDigits |= end > fraction;
    }
    return hasDigits ? afterExponent(text, end) : start;
  }

  private static int afterExponent(String text, int start) {
    if (!text.startsWith("e", start) && !text.startsWith("E", start)) {
      return start;
    }
    if (text.startsWith("+INF", start + 1) || text.startsWith("+NaN", start + 1)) {
      return start + "e+INF".length();
    }
    int digits = afterSign(text, start + 1);
    int end = afterDigits(text, digits, 10);
    return end > digits ? end : start;
  }

  private static int afterSign(String text, int start) {
    return text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
  }

  private static int afterDigits(String text, int start, int radix) {
    int end = start;
    while (end < text.length() && digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }
}
