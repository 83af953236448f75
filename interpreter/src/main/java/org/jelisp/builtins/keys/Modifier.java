package org.jelisp.builtins.keys;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The modifier keys, in the order in which their prefixes are written. */
enum Modifier {
  ALT('A', 22),
  CONTROL('C', 26),
  HYPER('H', 24),
  META('M', 27),
  SHIFT('S', 25),
  SUPER('s', 23);

  final char letter;
  final long bit;

  Modifier(char letter, int shift) {
    this.letter = letter;
    this.bit = 1L << shift;
  }

  boolean isIn(long event) {
    return (event & bit) != 0;
  }

  String lispName() {
    return name().toLowerCase(Locale.ROOT);
  }

  static @Nullable Modifier withLetter(char letter) {
    for (Modifier modifier : values()) {
      if (modifier.letter == letter) {
        return modifier;
      }
    }
    return null;
  }

  /** Takes a name such as control, ctrl or C. */
  static @Nullable Modifier named(String name) {
    for (Modifier modifier : values()) {
      if (modifier.lispName().equals(name)) {
        return modifier;
      }
    }
    return name.equals("ctrl") ? CONTROL : name.length() == 1 ? withLetter(name.charAt(0)) : null;
  }
}
