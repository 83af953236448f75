package org.jelisp.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jelisp.builtins.coding.Utf8;
import org.jelisp.builtins.strings.UnicodeCase;
import org.jelisp.data.LispString;
import org.jelisp.data.Obarray;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.regex.MatchContext;
import org.jelisp.regex.Matcher;
import org.jelisp.regex.Regex;
import org.jelisp.regex.SearchedText;
import org.jelisp.syntax.Printer;

/**
 * A pattern is refused as an invalid regexp or else runs, and a search finds what trying each place
 * in turn finds. The input is a byte of flags, the pattern, a line end, and the text.
 */
public final class RegexFuzzer {
  private static final int LONGEST_TEXT = 40;

  private RegexFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    String[] parts = Utf8.decode(Arrays.copyOfRange(input, 1, input.length)).split("\n", 2);
    LispString text = LispString.of(parts[parts.length - 1]);
    Regex.Dialect dialect = List.of(Regex.Dialect.values()).get((input[0] >> 1 & 3) % 3);
    Regex regex;
    try {
      regex =
          Regex.compile(LispString.of(parts[0]), dialect, UnicodeCase.INSTANCE, input[0] % 2 != 0);
    } catch (LispSignal refusal) {
      assertThat(Printer.prin1(refusal.error(new Obarray()))).startsWith("(invalid-regexp ");
      return;
    }
    int end = Math.min(text.length(), LONGEST_TEXT);
    try {
      checkSearch(regex, new SearchedText(text, true, 0, end, end / 2, new LimitedContext()), end);
    } catch (CancellationException expected) {
      // Some patterns take exponential time; that they can be stopped is all that is promised.
    }
  }

  private static void checkSearch(Regex regex, SearchedText subject, int end) {
    Matcher searcher = new Matcher();
    int found = searcher.search(regex, subject, 0, end, end);
    Matcher stepper = new Matcher();
    int expected = Matcher.NO_MATCH;
    for (int at = 0; at <= end && expected == Matcher.NO_MATCH; at++) {
      expected = stepper.search(regex, subject, at, at, end);
    }
    assertThat(found).isEqualTo(expected);
    if (found != Matcher.NO_MATCH) {
      int[] groups = searcher.groups();
      assertThat(groups).isEqualTo(stepper.groups());
      for (int i = 0; i < groups.length; i += 2) {
        if (i == 0 || groups[i] >= 0) {
          assertThat(new int[] {found, groups[i], groups[i + 1], groups[1], end}).isSorted();
        }
      }
    }
  }

  private static final class LimitedContext implements MatchContext {
    private static final int WHITESPACE = 0;
    private static final int WORD = 2;
    private static final int SYMBOL = 3;

    private int stepsLeft = 50;

    @Override
    public int syntaxClass(int c, int position) {
      return Character.isLetter(c) ? WORD : c == '-' ? SYMBOL : WHITESPACE;
    }

    @Override
    public boolean hasCategory(int c, int category) {
      return c == category;
    }

    @Override
    public void step() {
      if (--stepsLeft < 0) {
        throw new CancellationException();
      }
    }
  }
}
