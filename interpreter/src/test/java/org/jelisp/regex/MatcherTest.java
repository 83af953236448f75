package org.jelisp.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.jelisp.builtins.strings.UnicodeCase;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.LispSignal;
import org.junit.jupiter.api.Test;

class MatcherTest {
  private static final int MEGABYTE = 1 << 20;

  /** Makes letters words, and gives up after a number of steps. */
  private static final class Context implements MatchContext {
    private int stepsLeft;

    Context(int steps) {
      stepsLeft = steps;
    }

    @Override
    public int syntaxClass(int c, int position) {
      return Character.isLetter(c) ? SyntaxClass.WORD : SyntaxClass.WHITESPACE;
    }

    @Override
    public boolean hasCategory(int c, int category) {
      return false;
    }

    @Override
    public void step() {
      if (--stepsLeft < 0) {
        throw new CancellationException();
      }
    }
  }

  private static Regex compile(String pattern) {
    return Regex.compile(LispString.of(pattern), Regex.Dialect.REGEXP, UnicodeCase.INSTANCE, false);
  }

  /** Returns the start and end of the first match, or nothing. */
  private static List<Integer> find(String pattern, String text, int steps) {
    int end = text.length();
    var subject =
        new SearchedText(
            LispString.of(text), true, 0, end, SearchedText.NO_POINT, new Context(steps));
    var matcher = new Matcher();
    return matcher.search(compile(pattern), subject, 0, end, end) == Matcher.NO_MATCH
        ? List.of()
        : List.of(matcher.groups()[0], matcher.groups()[1]);
  }

  private static List<Integer> find(String pattern, String text) {
    return find(pattern, text, Integer.MAX_VALUE);
  }

  @Test
  void loopsOverAMegabyteDoNotOverflow() {
    String text = "ab".repeat(MEGABYTE / 2) + "!";
    for (String loop : List.of("\\(a\\|b\\)*", "\\(.\\|\n\\)*?", "\\(\\w?\\|\\w\\)*", ".*")) {
      assertThat(find(loop + "!", text)).as(loop).containsExactly(0, MEGABYTE + 1);
    }
  }

  @Test
  void backtracksAcrossAMegabyte() {
    assertThat(find("\\(.\\|\n\\)*x\\w", "xy" + "a".repeat(MEGABYTE))).containsExactly(0, 2);
  }

  @Test
  void theContextCanStopAHopelessMatch() {
    for (String pattern :
        List.of("\\(a*\\)*b", "\\(\\(\\)\\{65535\\}\\)\\{65535\\}", "a*?a*?a*?b")) {
      assertThatThrownBy(() -> find(pattern, "a".repeat(500), 100))
          .as(pattern)
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void endlessNestingIsAnInvalidRegexp() {
    assertThatThrownBy(() -> compile("\\(?:".repeat(MEGABYTE))).isInstanceOf(LispSignal.class);
  }

  @Test
  void theCacheNoticesAChangedPattern() {
    var cache = new RegexCache();
    LispString pattern = LispString.of("a");
    Regex first = cache.get(pattern, Regex.Dialect.REGEXP, UnicodeCase.INSTANCE, false);
    pattern.setCharAt(0, 'b');
    assertThat(cache.get(pattern, Regex.Dialect.REGEXP, UnicodeCase.INSTANCE, false))
        .isNotSameAs(first);
    assertThat(cache.get(LispString.of("a"), Regex.Dialect.REGEXP, UnicodeCase.INSTANCE, false))
        .isSameAs(first);
  }

  @Property(tries = 500, seed = "1")
  void agreesWithTheJdkWhereTheSyntaxesOverlap(
      @ForAll("jdkPatterns") String pattern,
      @ForAll @Chars({'a', 'b', 'c'}) @StringLength(max = 8) String text) {
    var expected = Pattern.compile(pattern).matcher(text);
    assertThat(find(pattern.replaceAll("[(){}|]", "\\\\$0"), text))
        .isEqualTo(expected.find() ? List.of(expected.start(), expected.end()) : List.of());
  }

  @Provide
  Arbitrary<String> jdkPatterns() {
    Arbitrary<String> repeats = Arbitraries.of("", "*", "+", "?", "*?", "+?", "{2}", "{1,3}");
    return Arbitraries.recursive(
        () -> Arbitraries.of("a", "b", "ab", ".", "[ab]", "[^a]", "a+", "b+?"),
        inner ->
            Combinators.combine(inner, inner, repeats, inner)
                .as((left, right, repeat, tail) -> "(" + left + "|" + right + ")" + repeat + tail),
        0,
        2);
  }

  @Property(tries = 2000, seed = "2")
  void anyPatternMatchesOrIsRefused(@ForAll("symbolSoup") String pattern) {
    try {
      assertThat(find(pattern, "a1 ab[")).isSorted();
    } catch (LispSignal refusal) {
      assertThatThrownBy(() -> compile(pattern)).isInstanceOf(LispSignal.class);
    }
  }

  @Provide
  Arbitrary<String> symbolSoup() {
    return Arbitraries.strings().withChars("\\\\\\()[]{}|*+?^$:-,12abs_<").ofMaxLength(12);
  }
}
