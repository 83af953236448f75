package org.jelisp.builtins.strings;

import java.text.Collator;
import java.util.Arrays;
import java.util.Locale;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Orders of strings that are meant for people: by locale, and by the numbers in them. */
public final class Collation {
  private final CaseConversion conversion;

  public Collation(Interpreter lisp) {
    conversion = lisp.part(CaseConversion.class);
  }

  /**
   * Return t if S1 sorts before S2 in LOCALE, a name like "sv_SE.UTF-8"; in any case if
   * IGNORE-CASE. Without a locale, character codes decide.
   */
  @Primitive("string-collate-lessp")
  boolean less(Object s1, Object s2, @Opt @Nullable String locale, boolean ignoreCase) {
    return collate(s1, s2, locale, ignoreCase) < 0;
  }

  /** Return t if S1 and S2 sort alike in LOCALE; in any case if IGNORE-CASE. */
  @Primitive("string-collate-equalp")
  boolean equal(Object s1, Object s2, @Opt @Nullable String locale, boolean ignoreCase) {
    return collate(s1, s2, locale, ignoreCase) == 0;
  }

  private int collate(Object s1, Object s2, @Nullable String locale, boolean ignoreCase) {
    LispString a = StringComparison.textOf(ignoreCase ? lowered(s1) : s1);
    LispString b = StringComparison.textOf(ignoreCase ? lowered(s2) : s2);
    String name = locale == null ? "C" : locale.replaceFirst("[.@].*", "");
    if (name.isEmpty() || name.equals("C") || name.equals("POSIX")) {
      return StringComparison.compare(a, b);
    }
    Locale wanted = Locale.forLanguageTag(name.replace('_', '-'));
    if (!Arrays.asList(Locale.getISOLanguages()).contains(wanted.getLanguage())) {
      throw Signals.error("Invalid locale " + locale + ": No such file or directory");
    }
    return Collator.getInstance(wanted).compare(a.toString(), b.toString());
  }

  private Object lowered(Object text) {
    return conversion.downcase(StringComparison.textOf(text));
  }

  /** Return t if STRING1 sorts before STRING2 when runs of digits count as numbers. */
  @Primitive("string-version-lessp")
  static boolean versionLess(Object string1, Object string2) {
    LispString a = StringComparison.textOf(string1);
    LispString b = StringComparison.textOf(string2);
    int order = VersionOrder.compare(a.toString(), b.toString());
    return (order == 0 ? StringComparison.compare(a, b) : order) < 0;
  }
}
