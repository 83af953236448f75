package org.jelisp.builtins.diagnostics;

import java.util.Comparator;
import java.util.function.Predicate;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was probably meant to be. */
public final class NearNames {
  private static final int MAX_EDITS = 3;
  private static final int LETTERS_PER_EDIT = 4;

  /** Leaving a letter out is the commonest slip, so of two equally near names the longer wins. */
  private static final Comparator<String> TIE_BREAK =
      Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder());

  private NearNames() {}

  /** Returns the nearest other name among the candidates, if one is near enough. */
  public static @Nullable String among(String name, Iterable<String> candidates) {
    return nearest(name, candidates, candidate -> true);
  }

  /** Returns the nearest name of an interned symbol that is {@code wanted}, internal ones aside. */
  public static @Nullable String symbol(Interpreter lisp, String name, Predicate<Symbol> wanted) {
    return nearest(
        name,
        lisp.obarray().all().stream().map(Symbol::name).toList(),
        candidate ->
            (name.contains("--") || !candidate.contains("--"))
                && wanted.test(lisp.intern(candidate)));
  }

  public static @Nullable String function(Interpreter lisp, String name) {
    return symbol(lisp, name, symbol -> symbol.functionCell() != Symbol.NIL);
  }

  public static @Nullable String variable(Interpreter lisp, String name) {
    return symbol(
        lisp,
        name,
        symbol ->
            !symbol.isShared() && !symbol.isKeyword() && lisp.variables().find(symbol) != null);
  }

  private static @Nullable String nearest(
      String name, Iterable<String> candidates, Predicate<String> wanted) {
    String best = null;
    int fewest =
        name.length() < 3 ? 0 : Math.min(MAX_EDITS, Math.max(1, name.length() / LETTERS_PER_EDIT));
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) > fewest) {
        continue;
      }
      int edits = distance(name, candidate);
      boolean better =
          edits < fewest
              || (edits == fewest && (best == null || TIE_BREAK.compare(candidate, best) < 0));
      if (edits > 0 && better && wanted.test(candidate)) {
        best = candidate;
        fewest = edits;
      }
    }
    return best;
  }

  /** Counts the insertions, deletions, changes and swaps of neighbours from one to the other. */
  private static int distance(String from, String to) {
    int[] beforeLast = new int[to.length() + 1];
    int[] last = new int[to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      int[] row = new int[to.length() + 1];
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      beforeLast = last;
      last = row;
    }
    return last[to.length()];
  }
}
