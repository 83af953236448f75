package org.jelisp.builtins.strings;

import org.jelisp.data.text.Chars;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Primitives about single characters and their modifier bits. */
public final class Characters {
  static final int META = 1 << 27;
  private static final int CONTROL = 1 << 26;
  private static final int SHIFT = 1 << 25;

  private Characters() {}

  /** Return t if OBJECT is a character code. IGNORE has no effect. */
  @Primitive("characterp")
  static boolean isCharacter(Object object, @Opt Object ignore) {
    return Chars.isCharacter(object);
  }

  /** Return the highest character code, or the highest of Unicode if UNICODE. */
  @Primitive("max-char")
  static int maxChar(@Opt boolean unicode) {
    return unicode ? Character.MAX_CODE_POINT : Chars.MAX;
  }

  /** Return CHARACTER with its shift and control bits worked into its code, where ASCII can. */
  @Primitive("char-resolve-modifiers")
  static long resolveModifiers(long character) {
    int base = (int) (character & Chars.MAX);
    long modifiers = character - base;
    if ((modifiers & SHIFT) != 0 && base < 0x80 && (base <= ' ' || Character.isLetter(base))) {
      base = Character.toUpperCase(base);
      modifiers -= SHIFT;
    }
    boolean hasControlForm = base == ' ' || (base >= '?' && base <= 'z' && base != '`');
    if ((modifiers & CONTROL) != 0 && hasControlForm) {
      base = base == '?' ? 0x7F : base & 0x1F;
      modifiers -= CONTROL;
    }
    return modifiers + base;
  }
}
