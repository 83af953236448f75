package org.jelisp.custom.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.eval.Interpreter;

/** Whatever is saved is what a fresh interpreter loads. */
class RoundTripTest {
  /** Makes a value for one interpreter, since symbols belong to theirs. */
  interface Recipe extends Function<Interpreter, Object> {}

  @Property(tries = 60, seed = "2802")
  void savedValuesComeBack(
      @ForAll("values") Recipe first, @ForAll("values") Recipe second, @ForAll("texts") String note)
      throws IOException {
    Path directory = Files.createTempDirectory("jelisp");
    Path file = directory.resolve("custom.el");
    try {
      save(file, "first", first, "#" + note);
      save(file, "second", second, "");
      Saver loaded = new Saver(file).load();
      assertThat(Equality.equal(loaded.value("first"), first.apply(loaded.test.lisp))).isTrue();
      assertThat(Equality.equal(loaded.value("second"), second.apply(loaded.test.lisp))).isTrue();
      assertThat(loaded.test.eval("(get 'first 'saved-variable-comment)")).hasToString("#" + note);
    } finally {
      Files.deleteIfExists(directory.resolve("custom.el~"));
      Files.deleteIfExists(file);
      Files.delete(directory);
    }
  }

  private static void save(Path file, String option, Recipe value, String comment) {
    Interpreter lisp = new Saver(file).test.lisp;
    lisp.call(
        "customize-save-variable", lisp.intern(option), value.apply(lisp), LispString.of(comment));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a",
            "1",
            " ",
            "\"",
            "\\",
            "\n",
            "\r",
            "\0",
            "(",
            ")",
            ";",
            "'",
            "#",
            ".",
            "?",
            "é",
            "λ",
            "😀",
            "\n(custom-set-faces)\n")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<Recipe> values() {
    Arbitrary<Recipe> atoms =
        Arbitraries.oneOf(
            Arbitraries.longs().map(number -> lisp -> number),
            Arbitraries.doubles().map(number -> lisp -> number),
            Arbitraries.of("nil", "t", "quote", "function", ":key")
                .map(name -> lisp -> lisp.intern(name)),
            texts().map(name -> lisp -> lisp.intern(name)),
            texts().map(text -> lisp -> LispString.of(text)),
            Arbitraries.bytes()
                .array(byte[].class)
                .ofMaxSize(4)
                .map(bytes -> lisp -> LispString.ofBytes(bytes)));
    return Arbitraries.recursive(
        () -> atoms, inner -> Arbitraries.oneOf(inner, containers(inner)), 3);
  }

  private static Arbitrary<Recipe> containers(Arbitrary<Recipe> inner) {
    return Combinators.combine(
            Arbitraries.of("list", "vector", "cons"), inner.list().ofMinSize(2).ofMaxSize(5))
        .as(
            (maker, parts) ->
                lisp ->
                    lisp.apply(
                        lisp.intern(maker),
                        parts.stream()
                            .limit(maker.equals("cons") ? 2 : parts.size())
                            .map(part -> part.apply(lisp))
                            .toArray()));
  }
}
