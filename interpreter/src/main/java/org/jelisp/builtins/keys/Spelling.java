package org.jelisp.builtins.keys;

/** The name of a key, such as C-M-f1, taken apart into the bits of its modifiers and the rest. */
record Spelling(long bits, String base) {
  static Spelling of(String text) {
    long bits = 0;
    int start = 0;
    for (; start + 2 < text.length() && text.charAt(start + 1) == '-'; start += 2) {
      Modifier modifier = Modifier.withLetter(text.charAt(start));
      if (modifier == null) {
        break;
      }
      bits |= modifier.bit;
    }
    return new Spelling(bits, text.substring(start));
  }

  /** Returns the name with its prefixes in the standard order. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (Modifier modifier : Modifier.values()) {
      if (modifier.isIn(bits)) {
        text.append(modifier.letter).append('-');
      }
    }
    return text.append(base).toString();
  }
}
