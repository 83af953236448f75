package org.jelisp.builtins.search;

import org.jelisp.data.LispString;

/** Applies {@code search-spaces-regexp} to a regexp. */
final class Spaces {
  private Spaces() {}

  /** Puts {@code gap} for each run of spaces that is neither in brackets nor repeated. */
  static LispString replaceIn(LispString regexp, LispString gap) {
    String source = regexp.toString();
    StringBuilder result = new StringBuilder();
    for (int start = 0, end; start < source.length(); start = end) {
      end = endOfPart(source, start);
      boolean repeated = end < source.length() && "*+?".indexOf(source.charAt(end)) >= 0;
      if (source.charAt(start) == ' ' && !repeated) {
        result.append("\\(?:").append(gap).append("\\)");
      } else {
        result.append(source, start, end);
      }
    }
    return LispString.of(result.toString());
  }

  private static int endOfPart(String source, int start) {
    int end = start + 1;
    switch (source.charAt(start)) {
      case ' ' -> {
        while (source.startsWith(" ", end)) {
          end++;
        }
      }
      case '\\' -> end += source.regionMatches(true, end, "s", 0, 1) ? 2 : 1;
      case '[' -> {
        end += source.startsWith("^", end) ? 1 : 0;
        end += source.startsWith("]", end) ? 1 : 0;
        while (end < source.length() && source.charAt(end) != ']') {
          int classEnd = source.startsWith("[:", end) ? source.indexOf(":]", end) : -1;
          end = classEnd < 0 ? end + 1 : classEnd + 2;
        }
      }
      default -> {}
    }
    return Math.min(end, source.length());
  }
}
