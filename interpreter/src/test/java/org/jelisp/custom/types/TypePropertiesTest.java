package org.jelisp.custom.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jelisp.data.Equality;
import org.jelisp.data.LispVector;
import org.jelisp.data.lists.Lists;
import org.jelisp.testing.TestLisp;

/** Laws that hold between the model's answers, on generated types and values. */
class TypePropertiesTest {
  private final TestLisp test = new TestLisp();
  private final Types types = test.lisp.part(Types.class);

  @Property(seed = "28", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void explainsExactlyWhatDoesNotFit(
      @ForAll("types") String expression, @ForAll("valueLists") List<String> values) {
    Type type = types.compile(test.read(expression));
    for (String text : values) {
      Object value = test.read(text);
      Object emacsWay =
          test.eval("(widget-apply (widget-convert '" + expression + ") :match '" + text + ")");
      Mismatch mismatch = types.explain(type, value);
      assertThat(mismatch == null).isEqualTo(emacsWay != test.read("nil"));
      assertThat(types.fitLeniently(type, value)).isEqualTo(mismatch == null ? Fit.YES : Fit.NO);
      if (mismatch != null && mismatch.part() != null) {
        assertThat(leadsTo(value, mismatch.path(), mismatch.part()))
            .as(mismatch.message())
            .isTrue();
      }
    }
  }

  @Property(seed = "28", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void partsOfAValueJoinIntoOneThatFits(
      @ForAll("types") String expression, @ForAll("valueLists") List<String> values) {
    Type type = types.compile(test.read(expression));
    for (String text : values) {
      Object value = test.read(text);
      List<Part> parts = types.split(type, value, false);
      assertThat(parts != null).isEqualTo(types.fits(type, value));
      if (parts != null && !parts.isEmpty()) {
        assertThat(types.fits(type, Types.join(type, parts, false))).isTrue();
      }
    }
  }

  /** Follows a path, trying each occurrence of a key. */
  private static boolean leadsTo(Object value, List<Step> path, Object part) {
    if (path.isEmpty()) {
      return Equality.equal(value, part);
    }
    Step step = path.get(0);
    List<Step> rest = path.subList(1, path.size());
    return switch (step.way()) {
      case CAR -> leadsTo(Lists.car(value), rest, part);
      case CDR -> leadsTo(Lists.cdr(value), rest, part);
      case KEY -> leadsTo(value, rest, part) || leadsTo(Lists.carSafe(value), rest, part);
      case ELEMENT -> {
        Object list = value instanceof LispVector vector ? Lists.of(vector.items) : value;
        yield leadsTo(Lists.nth(((Long) step.argument()).intValue() - 1, list), rest, part);
      }
      case VALUE_OF_KEY -> {
        Object first = Lists.carSafe(value);
        Object others = Lists.cdrSafe(value);
        yield (Equality.equal(Lists.carSafe(first), step.argument())
                && leadsTo(Lists.cdrSafe(first), rest, part))
            || (Equality.equal(first, step.argument())
                && leadsTo(Lists.carSafe(others), rest, part))
            || (Lists.cdrSafe(value) != value && leadsTo(others, path, part));
      }
    };
  }

  @Provide
  Arbitrary<String> types() {
    Arbitrary<String> leaves =
        Arbitraries.of("integer", "symbol", "string", "sexp", "(const a)", "(const nil)");
    Arbitrary<String> forms =
        Arbitraries.of(
            "(list A B)",
            "(cons A B)",
            "(vector A B)",
            "(repeat A)",
            "(set A B)",
            "(choice A B)",
            "(lazy :type A)",
            "(list (repeat :inline t A) B)",
            "(list A (set :inline t A B))",
            "(repeat (choice A (list :inline t symbol B)))",
            "(alist :key-type symbol :value-type A :options ((1 B)))",
            "(plist :value-type A)");
    return Arbitraries.recursive(() -> leaves, inner -> fill(forms, inner, leaves), 1, 3);
  }

  @Provide
  Arbitrary<List<String>> valueLists() {
    Arbitrary<String> atoms = Arbitraries.of("1", "a", "b", "nil", "\"s\"");
    Arbitrary<String> forms = Arbitraries.of("(A)", "(A B)", "(A B A B)", "(A . B)", "[A B]");
    return Arbitraries.recursive(() -> atoms, inner -> fill(forms, inner, atoms), 0, 3)
        .list()
        .ofSize(10);
  }

  private static Arbitrary<String> fill(
      Arbitrary<String> forms, Arbitrary<String> inner, Arbitrary<String> leaves) {
    Arbitrary<String> part = Arbitraries.oneOf(inner, leaves);
    return Combinators.combine(forms, part, part)
        .as((form, first, second) -> form.replace("A", first).replace("B", second));
  }
}
