package org.jelisp.check;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Written;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** Tells when a name is another one mistyped. */
public final class Slips {
  private static final int SHORTEST_WORD = 4;
  private static final int SHORTEST_PREFIX = 5;

  /** Many packages have a name that ends so, and only its first word tells them apart. */
  private static final Pattern COMMON_ENDING =
      Pattern.compile(
          "(-ts)?(-minor)?(-mode.*|-hook|-map|-indent-[a-z]+|-[a-z]+-offset|-program|-command|-executable|-path)?");

  private Slips() {}

  /** Returns the candidates that one added, dropped, changed or swapped letter leads to. */
  public static List<String> among(String name, Collection<String> candidates) {
    return candidates.stream().filter(other -> placeOfSlip(name, other) >= 0).distinct().toList();
  }

  /** Does as {@link #among}, but not where the name may well be that of another package. */
  static List<String> amongGlobalNames(String name, Collection<String> candidates) {
    return among(name, candidates).stream().filter(known -> isLikelySlip(name, known)).toList();
  }

  public static @Nullable String advice(List<String> meant) {
    return meant.isEmpty() ? null : Findings.didYouMean(String.join("` or `", meant));
  }

  /** Returns the edits that put the meant name in, if there is just one. */
  public static List<Edit> edits(Written name, List<String> meant) {
    return meant.size() == 1
        ? name.replaceWith(Printer.prin1(new Symbol(meant.get(0))))
        : List.of();
  }

  /** Returns where two names begin to differ if one slip is all the difference, or else -1. */
  private static int placeOfSlip(String name, String other) {
    if (Math.abs(name.length() - other.length()) > 1 || name.equals(other)) {
      return -1;
    }
    int at = 0;
    while (at < name.length() && at < other.length() && name.charAt(at) == other.charAt(at)) {
      at++;
    }
    boolean oneSlip =
        name.length() == other.length()
            ? name.substring(at + 1).equals(other.substring(at + 1)) || isSwap(name, other, at)
            : name.length() > other.length()
                ? name.substring(at + 1).equals(other.substring(at))
                : name.substring(at).equals(other.substring(at + 1));
    return oneSlip ? at : -1;
  }

  private static boolean isSwap(String name, String other, int at) {
    return name.length() == other.length()
        && at + 1 < name.length()
        && name.charAt(at) == other.charAt(at + 1)
        && name.charAt(at + 1) == other.charAt(at)
        && name.substring(at + 2).equals(other.substring(at + 2));
  }

  /** Tells whether a slip is of the kinds that seldom make another word. */
  public static boolean isSwapOrDoubling(String name, String other) {
    int at = placeOfSlip(name, other);
    return at >= 0 && (isSwap(name, other, at) || isDoubling(name, other, at));
  }

  private static boolean isLikelySlip(String name, String known) {
    if (!known.contains("-")
        || name.replaceAll("[0-9]", "").equals(known.replaceAll("[0-9]", ""))) {
      return false;
    }
    if (name.matches(".*[!*+]")) {
      // A mark at the end makes a variant, as in use-package! or hl-line+.
      return false;
    }
    if (name.replaceAll("[-_]", "").equals(known.replace("-", ""))) {
      return !name.contains("--") && !known.contains("--");
    }
    int at = placeOfSlip(name, known);
    int start = known.lastIndexOf('-', at - 1) + 1;
    int end = (known + "-").indexOf('-', at);
    int length = end - start;

    if (start > 0 && !known.substring(0, start).equals("global-")) {
      // A short word may name a language, as in global-rst-mode or org-babel-R-command.
      return length >= SHORTEST_WORD || (length > 1 && !known.startsWith("-mode", end));
    }
    // The slip is in the word that names the package, and packages are named alike.
    boolean isGeneric = COMMON_ENDING.matcher(known.substring(end)).matches();
    if (isSwapOrDoubling(name, known)) {
      return length >= (isGeneric ? SHORTEST_WORD : SHORTEST_WORD - 1);
    }
    if (at == start) {
      // A letter in front makes a new package of an old one, as nlinum of linum.
      return !isGeneric && name.length() <= known.length() && length >= SHORTEST_PREFIX;
    }
    if (at == end) {
      // So does one at the end, as diredp of dired.
      return false;
    }
    if (isGeneric) {
      return length >= (name.length() < known.length() ? SHORTEST_PREFIX : SHORTEST_PREFIX + 1);
    }
    return length >= (name.length() == known.length() ? SHORTEST_PREFIX : SHORTEST_WORD);
  }

  /** Tells whether one of two names has a letter twice where the other has it once. */
  private static boolean isDoubling(String name, String other, int at) {
    String longer = name.length() > other.length() ? name : other;
    return name.length() != other.length() && at > 0 && longer.charAt(at) == longer.charAt(at - 1);
  }
}
