package org.jelisp.builtins.time;

/**
 * One %-directive of {@code format-time-string}, which ends before the offset {@code end}. Its
 * conversion is empty if the template ends first.
 */
record TimeDirective(String flags, int width, int colons, String conversion, int end) {
  private static final int MAX_WIDTH_DIGITS = 6;
  private static final int MAX_COLONS = 3;

  /** Parses what follows the percent sign at {@code start}. */
  static TimeDirective parse(String template, int start) {
    int digits = skip(template, start + 1, "-_0+^#", template.length());
    int modifier = skip(template, digits, "0123456789", MAX_WIDTH_DIGITS);
    int colons = skip(template, modifier, "EO", 1);
    int afterColons = skip(template, colons, ":", MAX_COLONS);
    int letter = template.startsWith("z", afterColons) ? afterColons : colons;
    int end = letter == template.length() ? letter : template.offsetByCodePoints(letter, 1);
    return new TimeDirective(
        template.substring(start + 1, digits),
        digits == modifier ? 0 : Integer.parseInt(template, digits, modifier, 10),
        letter - colons,
        template.substring(letter, end),
        end);
  }

  private static int skip(String text, int start, String characters, int atMost) {
    int at = start;
    while (at < text.length() && at - start < atMost && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
