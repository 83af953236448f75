package org.jelisp.builtins.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.host.Host;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoaderTest {
  private final TestLisp test = new TestLisp();
  @TempDir Path folder;

  private void library(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    test.eval("(setq load-path '(\"" + folder + "\"))");
  }

  @Test
  void runnerSeesEveryFormOfEveryFileAndMayGoOn() throws IOException {
    library("inner.el", "(absent)\n(provide 'inner)");
    library("outer.el", "(require 'inner)\n  (setq done t)");
    SourceEvaluator evaluator = test.lisp.part(SourceEvaluator.class);
    List<String> log = new ArrayList<>();
    evaluator.setRunner(
        (form, place, evaluation) -> {
          try {
            evaluation.run();
            log.add(Path.of(evaluator.currentForm().toString()).getFileName().toString());
          } catch (LispSignal skipped) {
            log.add(skipped.name() + " in line " + place.line());
          }
        });
    assertThat(test.show("(load \"outer\" nil t) done")).isEqualTo("t");
    assertThat(log)
        .containsExactly("void-function in line 1", "inner.el:2:1", "outer.el:1:1", "outer.el:2:3");
    assertThat(evaluator.currentForm()).isNull();
  }

  @Test
  void compiledFilesArePassedOver() throws IOException {
    library("both.elc", "(setq origin 'compiled)");
    library("both.el", "(setq origin 'source)");
    assertThat(test.show("(load \"both\" nil t) origin")).isEqualTo("source");
    assertThat(test.show("(setq origin nil) (load \"both.elc\" nil t) origin")).isEqualTo("source");
  }

  @Test
  void bundledLibrariesNeedNoLoadPathAndNoFiles() {
    test.lisp.setHost(Host.silent(Set.of()));
    assertThat(test.show("(let ((load-path nil)) (require 'ring))")).isEqualTo("ring");
    assertThat(test.show("process-environment")).isEqualTo("nil");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(load f)",
        "(file-exists-p f)",
        "(insert-file-contents f)",
        "(write-region \"\" nil f)",
        "(delete-file f)",
        "(directory-files \".\")",
        "(make-temp-file f)",
        "(getenv \"PATH\")",
        "(call-process \"true\")",
        "(kill-emacs)"
      })
  void hostMustGrantAccess(String form) throws IOException {
    library("f.el", "nil");
    test.eval("(setq default-directory (car load-path) f (expand-file-name \"f.el\"))");
    test.lisp.setHost(Host.silent(Set.of()));
    assertThat(test.show(form)).startsWith("!! (not-permitted");
    assertThat(folder.resolve("f.el")).hasContent("nil");
  }
}
