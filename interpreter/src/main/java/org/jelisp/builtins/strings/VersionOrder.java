package org.jelisp.builtins.strings;

import java.math.BigInteger;

/** The order of file names with version numbers in them, as {@code ls -v} lists them. */
final class VersionOrder {
  private VersionOrder() {}

  static int compare(String a, String b) {
    if (rank(a) != rank(b)) {
      return rank(a) - rank(b);
    }
    String left = a.startsWith(".") ? a.substring(1) : a;
    String right = b.startsWith(".") ? b.substring(1) : b;
    String leftStem = stem(left);
    String rightStem = stem(right);
    return leftStem.equals(rightStem) ? compareRuns(left, right) : compareRuns(leftStem, rightStem);
  }

  private static int rank(String name) {
    return switch (name) {
      case "" -> 0;
      case "." -> 1;
      case ".." -> 2;
      default -> name.startsWith(".") ? 3 : 4;
    };
  }

  /**
   * Drops the extensions: each is a dot, then a letter or tilde, then those and digits. A dot at
   * the very end goes too.
   */
  private static String stem(String name) {
    int end = name.length();
    for (int i = end - 1; i >= 0; i--) {
      char c = name.charAt(i);
      if (c == '.' && (i + 1 == name.length() || (i + 1 < end && !isDigit(name, i + 1)))) {
        end = i;
      } else if (c != '~' && !isLetter(c) && !isDigit(name, i)) {
        break;
      }
    }
    return name.substring(0, end);
  }

  private static int compareRuns(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() || j < b.length()) {
      int order = weight(a, i) - weight(b, j);
      if (order == 0 && weight(a, i) == 0) {
        int aEnd = digitsEnd(a, i);
        int bEnd = digitsEnd(b, j);
        order = number(a, i, aEnd).compareTo(number(b, j, bEnd));
        i = aEnd;
        j = bEnd;
      } else {
        i++;
        j++;
      }
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** A tilde comes first, then a number or the end, then letters, then the rest. */
  private static int weight(String text, int index) {
    if (index >= text.length() || isDigit(text, index)) {
      return 0;
    }
    char c = text.charAt(index);
    return c == '~' ? -1 : c + (isLetter(c) ? 0 : 256);
  }

  private static int digitsEnd(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text, end)) {
      end++;
    }
    return end;
  }

  private static BigInteger number(String text, int start, int end) {
    return start == end ? BigInteger.ZERO : new BigInteger(text.substring(start, end));
  }

  private static boolean isDigit(String text, int index) {
    return text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private static boolean isLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
