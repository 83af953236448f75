package org.jelisp.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jelisp.data.Cons;
import org.jelisp.data.Obarray;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.SourceMap.Source;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.source.Written;
import org.jelisp.syntax.Printer;
import org.jelisp.syntax.Reader;

class WrittenTest {
  private static final int BASE = 100;

  private final Obarray symbols = new Obarray();

  @Property(seed = "28", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void theSpanOfEachPieceReadsAsThatPiece(@ForAll("forms") String text) {
    verify(written(text), read(text));
  }

  @Example
  void aListThatAMacroBuiltIsNearItsPartsAndCannotBeEdited() {
    String text = "(mine 1 (:with (a b) (c d)) 2)";
    Object section = Lists.nth(2, read(text));
    Written found = written(text).find(Lists.of(Lists.nth(2, section), Lists.nth(1, section)));
    assertThat(found.span().text()).isEqualTo("(:with (a b) (c d))");
    assertThat(found.isExact()).isFalse();
    assertThat(found.replaceWith("x")).isEmpty();
    assertThat(found.element(0).replaceWith("x")).isEmpty();
  }

  @Example
  void anAtomThatIsWrittenTwiceIsNotExact() {
    Written found = written("(f (g a 1 a) b)").find(symbols.intern("a"));
    assertThat(found.span().text()).isEqualTo("(g a 1 a)");
    assertThat(found.isExact()).isFalse();
  }

  private void verify(Written form, Object code) {
    for (Object rest = code; rest instanceof Cons cell; rest = cell.cdr) {
      Written element = form.carOf(cell);
      String text = element.span().text();
      assertThat(element.isExact()).as(text).isTrue();
      if (!text.matches("#?'|`|,@?")) {
        assertThat(text).isEqualTo(text.strip());
        assertThat(Printer.prin1(read(text))).isEqualTo(Printer.prin1(cell.car));
      }
      verify(form, cell.car);
    }
  }

  private Object read(String text) {
    return new Reader(symbols, text, 0, BASE).nextRequired();
  }

  private static Written written(String text) {
    return Written.formAt(new Place(new Source("a.el", text, BASE), 0));
  }

  @Provide
  Arbitrary<String> forms() {
    Arbitrary<String> atoms =
        Arbitraries.of(
            "a", "a\\ b", "1.", "?\\(", "?)", "\"(;\\\"😀\"", "()", "#xf", "#&2\"a\"", "#s(r (1))");
    Arbitrary<String> shapes =
        Arbitraries.of(
            "(A B)",
            "( A ; )\n B )",
            "(A . B)",
            "(A . (B A))",
            "'A",
            "#' A",
            "`(,A ,@B)",
            "([A B])");
    return Arbitraries.recursive(
        () -> atoms,
        inner -> {
          Arbitrary<String> part = Arbitraries.oneOf(inner, atoms);
          return Combinators.combine(shapes, part, part)
              .as((shape, a, b) -> shape.replace("A", a).replace("B", b));
        },
        1,
        4);
  }
}
