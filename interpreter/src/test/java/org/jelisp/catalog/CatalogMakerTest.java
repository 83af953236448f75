package org.jelisp.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.testing.TestHome;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A shell script plays Emacs, since the tests must run without one. */
class CatalogMakerTest {
  private static final String WRITES_TABLES =
      """
      test "$1 $2 $3 $5" = "-Q --batch -l personal" && test -s "$4" || exit 9
      for part in $(sed -n 's/.*(survey--load-parts \\(".*"\\))/\\1/p' "$4" | tr -d '"'); do
        test -s "${4%.el}-$part.el" || exit 7
      done
      test -z "$(ls -A "$HOME")" && test -z "$XDG_CACHE_HOME" || exit 8
      echo 'progress 1 2'; echo 'progress 2 2'
      for table in functions faces groups types libraries; do echo name >$table.tsv; done
      printf 'name\\nversion\\t31.0.50\\nbooleans\\tstrict\\n' >about.tsv
      printf 'name\\nnew-option\\tnew\\tstart\\toption\\tnumber\\t3\\tinteger\\n' >variables.tsv
      printf 'name\\nvariable new-option\\tOne.\\\\nTwo \\\\\\\\[x].\\ntag new-option\\tNew\\n' >texts.tsv
      """;

  @TempDir Path folder;
  private final List<String> heard = new ArrayList<>();

  private Path file() {
    return folder.resolve(".cache/jelisp/catalog-1.zip");
  }

  private Catalog make(String script, Duration patience) throws Exception {
    Path emacs = Files.writeString(folder.resolve("emacs"), "#!/bin/sh\n" + script);
    assertThat(emacs.toFile().setExecutable(true)).isTrue();
    return new CatalogMaker(emacs, patience, (done, total) -> heard.add(done + "/" + total))
        .make(file());
  }

  private Catalog make(String script) throws Exception {
    return make(script, Duration.ofMinutes(1));
  }

  @Test
  void theResultIsTheDefaultAndHasDocstrings() throws Exception {
    TestLisp test = new TestHome(folder).lisp();
    assertThat(PersonalCatalog.orNewest(test.lisp)).isSameAs(BundledCatalog.NEWEST);
    make(WRITES_TABLES);
    assertThat(heard).containsExactly("1/2", "2/2");
    assertThat(file().getParent().toFile().list()).containsExactly("catalog-1.zip");

    Catalog catalog = PersonalCatalog.orNewest(test.lisp);
    assertThat(catalog.majorVersion()).isEqualTo(31);
    Declarer declarer = test.lisp.part(Declarer.class);
    declarer.use(catalog);
    declarer.declareVariable(test.lisp.intern("new-option"));
    assertThat(catalog.documentation(NameKind.VARIABLE, "new-option"))
        .isEqualTo("One.\nTwo \\[x].");
    assertThat(test.show("(list new-option (get 'new-option 'custom-tag))"))
        .isEqualTo("(3 \"New\")");
  }

  @Test
  void aFailingEmacsLeavesTheOldCatalog() throws Exception {
    make(WRITES_TABLES);
    byte[] old = Files.readAllBytes(file());
    assertThatThrownBy(() -> make("echo 'Out of luck' >&2; exit 3"))
        .hasMessageEndingWith("emacs ended with status 3:\n  Out of luck");
    assertThatThrownBy(() -> make("true")).hasMessageEndingWith("is it GNU Emacs?");
    assertThatThrownBy(() -> make("exec sleep 60", Duration.ZERO))
        .hasMessageContaining("made no progress");
    assertThat(file()).hasBinaryContent(old);
    assertThat(file().getParent().toFile().list()).containsExactly("catalog-1.zip");
  }

  @Test
  void aMissingEmacsIsNamed() {
    var maker = new CatalogMaker(folder.resolve("absent"), Duration.ZERO, (done, total) -> {});
    assertThatThrownBy(() -> maker.make(file()))
        .hasMessageEndingWith("absent: No such file or directory");
  }

  @Test
  void aDamagedCatalogSaysWhatToDo() {
    TestLisp test = new TestHome(folder).lisp();
    new TestHome(folder).write(".cache/jelisp/catalog-1.zip", "rubbish");
    assertThatThrownBy(() -> PersonalCatalog.orNewest(test.lisp).version())
        .isInstanceOfSatisfying(
            LispSignal.class,
            signal ->
                assertThat(
                        test.lisp.call("error-message-string", signal.error(test.lisp.obarray())))
                    .asString()
                    .contains("catalog-1.zip", "run ‘jelisp catalog’ again"));
  }
}
