package org.jelisp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.BoolVector;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Obarray;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.Chars;

class PrintThenReadTest {
  private static final String AWKWARD = "01.e+-?#\\\"'`,;()[] \n\t\u00a0é:&=s^xNCM{}";

  /** Shared, because jqwik keeps generators from one instance of the class to the next. */
  private static final Obarray SYMBOLS = new Obarray();

  @Property(seed = "28", tries = 500, edgeCases = EdgeCasesMode.NONE)
  void whatIsPrintedReadsBackEqual(
      @ForAll("values") Object value, @ForAll boolean escapes, @ForAll boolean circle) {
    PrintSettings settings = new PrintSettings();
    settings.circle = circle;
    settings.escapeNewlines = escapes;
    settings.escapeControlCharacters = escapes;
    settings.escapeNonAscii = escapes;
    settings.escapeMultibyte = escapes;
    LispString text = Printer.print(value, settings, true);
    Reader reader =
        new Reader(new ReadContext(SYMBOLS), new Input.OfText(text, text.length()), 0, 0);

    assertThat(Equality.equal(reader.next(), value)).as(text.toString()).isTrue();
    assertThat(reader.offset()).isEqualTo(text.length());
  }

  @Property(seed = "28", tries = 2000)
  void everyFloatReadsBackExactly(@ForAll("floats") double value) {
    assertThat(new Reader(SYMBOLS, Printer.prin1(value), 0, 0).next()).isEqualTo(value);
  }

  @Property(seed = "28", tries = 3000)
  void anyTextGivesFormsOrALispErrorWithAPlace(@ForAll("awkwardText") String text) {
    Reader reader = new Reader(SYMBOLS, text, 0, 1);
    try {
      while (reader.next() != null) {
        assertThat(reader.offset()).isBetween(reader.formStart() + 1, text.length());
      }
    } catch (LispSignal error) {
      assertThat(error.position()).isBetween(1, text.length() + 1);
    }
  }

  @Provide
  Arbitrary<String> awkwardText() {
    return Arbitraries.strings().withChars(AWKWARD).ofMaxLength(8);
  }

  @Provide
  Arbitrary<Double> floats() {
    return Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong()));
  }

  @Provide
  Arbitrary<Object> values() {
    return Arbitraries.recursive(this::atoms, this::containers, 0, 3);
  }

  private Arbitrary<Object> atoms() {
    BigInteger huge = BigInteger.TEN.pow(30);
    Arbitrary<Integer> characters =
        Arbitraries.oneOf(
            Arbitraries.integers().between(0, 300),
            Arbitraries.integers().between(0, Chars.MAX - 128));
    return Arbitraries.oneOf(
        Arbitraries.bigIntegers().between(huge.negate(), huge).map(Arithmetic::normalize),
        floats(),
        awkwardText().map(SYMBOLS::intern),
        awkwardText().map(LispString::of),
        characters
            .array(int[].class)
            .ofMaxSize(5)
            .map(codes -> LispString.ofChars(codes, 0, codes.length, true)),
        Arbitraries.bytes().array(byte[].class).ofMaxSize(5).map(LispString::ofBytes),
        Arbitraries.longs()
            .between(0, 0xFFFFF)
            .map(bits -> new BoolVector(20, BitSet.valueOf(new long[] {bits}))));
  }

  private Arbitrary<Object> containers(Arbitrary<Object> parts) {
    Arbitrary<List<Object>> elements = parts.list().ofMaxSize(4);
    return Arbitraries.oneOf(
        elements.map(Lists::copyOf),
        elements.map(items -> new LispVector(items.toArray())),
        parts.map(part -> new LispRecord(new Object[] {SYMBOLS.intern("record"), part, part})),
        Combinators.combine(parts, parts).as(Cons::new),
        Combinators.combine(Arbitraries.of("quote", "function", "`", ",", ",@"), parts)
            .as((head, part) -> Lists.of(SYMBOLS.intern(head), part)));
  }
}
