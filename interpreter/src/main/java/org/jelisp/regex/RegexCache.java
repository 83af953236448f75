package org.jelisp.regex;

import org.jelisp.data.LispString;
import org.jspecify.annotations.Nullable;

/** The regexps that one interpreter compiled lately, found by their text. */
public final class RegexCache {
  private static final int SETS = 256;
  private static final int WAYS = 4;

  private record Entry(LispString pattern, Regex regex) {}

  /** Each hash value owns {@link #WAYS} neighbouring slots, the newest entry first. */
  private final @Nullable Entry[] entries = new Entry[SETS * WAYS];

  /** Returns what {@link Regex#compile} would. */
  public Regex get(LispString pattern, Regex.Dialect dialect, CaseMap cases, boolean folding) {
    int first = (pattern.textHash() & (SETS - 1)) * WAYS;
    for (int slot = first; slot < first + WAYS; slot++) {
      Entry entry = entries[slot];
      if (entry != null
          && entry.regex.dialect == dialect
          && entry.regex.folding == folding
          && entry.regex.cases == cases
          && entry.pattern.sameText(pattern)) {
        return entry.regex;
      }
    }
    Regex regex = Regex.compile(pattern, dialect, cases, folding);
    System.arraycopy(entries, first, entries, first + 1, WAYS - 1);
    // Strings are mutable, so the key is a copy.
    entries[first] = new Entry(pattern.substringNoProperties(0, pattern.length()), regex);
    return regex;
  }
}
