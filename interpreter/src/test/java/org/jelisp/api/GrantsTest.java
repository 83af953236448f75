package org.jelisp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.api.Outcomes.errorOf;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrantsTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeFile() throws IOException {
    file = Files.writeString(folder.resolve("secret.el"), "(provide 'secret)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(file-exists-p file)",
        "(file-readable-p file)",
        "(file-writable-p file)",
        "(file-directory-p dir)",
        "(file-regular-p file)",
        "(file-symlink-p file)",
        "(file-executable-p file)",
        "(file-attributes file)",
        "(file-modes file)",
        "(file-truename file)",
        "(file-newer-than-file-p file dir)",
        "(file-equal-p file dir)",
        "(file-accessible-directory-p dir)",
        "(directory-files dir)",
        "(directory-files-and-attributes dir)",
        "(directory-files-recursively dir \"\")",
        "(file-name-all-completions \"\" dir)",
        "(locate-file \"secret.el\" (list dir))",
        "(locate-dominating-file dir \"secret.el\")",
        "(insert-file-contents file)",
        "(find-file-noselect file)",
        "(load file nil t)",
        "(load-file file)",
        "(require 'secret file)"
      })
  void readingNeedsItsGrant(String form) {
    assertNeeds(Grant.READ_FILES, form);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(write-region \"x\" nil file)",
        "(append-to-file \"x\" nil file)",
        "(with-temp-file file)",
        "(delete-file file)",
        "(copy-file file new)",
        "(rename-file file new)",
        "(add-name-to-file file new)",
        "(make-symbolic-link file new)",
        "(make-directory new)",
        "(make-empty-file new)",
        "(set-file-modes file #o600)",
        "(set-file-times file)",
        "(let ((temporary-file-directory dir)) (make-temp-file \"t\"))",
        "(let ((custom-file new) (user-init-file new)) (customize-save-variable 'fill-column 1))"
      })
  void writingNeedsItsGrant(String form) {
    assertNeeds(Grant.WRITE_FILES, form);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(getenv \"PATH\")",
        "(substitute-env-vars \"$PATH\")",
        "(user-uid)",
        "(group-gid)",
        "(emacs-pid)"
      })
  void theEnvironmentNeedsItsGrant(String form) {
    assertNeeds(Grant.ENVIRONMENT, form);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(call-process \"true\")",
        "(shell-command-to-string \"true\")",
        "(process-lines \"true\")",
        "(call-process-region \"\" nil \"true\")"
      })
  void processesNeedTheirGrant(String form) {
    assertNeeds(Grant.PROCESSES, form);
  }

  @Test
  void lispCannotForceTheHostsGarbageCollector() {
    Elisp elisp = Elisp.builder().grant(Grant.values()).build();
    long before = collections();
    elisp.eval("(dotimes (_ 20) (garbage-collect))");
    assertThat(collections() - before).isLessThan(20);
  }

  private static long collections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(bean -> bean.getCollectionCount())
        .sum();
  }

  @Test
  void variablesTellNothingOfTheMachine() {
    assertThat(
            Elisp.create()
                .eval(
                    """
        (list process-environment initial-environment load-path invocation-directory default-directory
              (expand-file-name "~") (user-login-name) (user-real-login-name) (user-full-name)
              (user-login-name 0) (system-name) user-mail-address)"""))
        .hasToString(
            "(nil nil nil nil \"/\" \"/\" \"unknown\" \"unknown\" \"unknown\" nil \"localhost\" \"unknown@localhost\")");
  }

  /** A primitive added later is covered too. Those that answer at random are told by a rerun. */
  @Test
  void noPrimitiveCanTellWhetherAFileExists(@TempDir Path elsewhere) throws IOException {
    Map<String, String> present = outcomesOfAllPrimitives();
    assertUntouched();
    Files.move(folder, elsewhere.resolve("away"));
    Map<String, String> absent = outcomesOfAllPrimitives();
    Files.move(elsewhere.resolve("away"), folder);
    Map<String, String> repeatable = outcomesOfAllPrimitives();
    repeatable.entrySet().retainAll(present.entrySet());

    assertThat(repeatable).hasSizeGreaterThan(500).containsKeys("load", "file-attributes");
    assertThat(absent).containsAllEntriesOf(repeatable);
  }

  @Test
  void theLoadPathAndTheBundledLibrariesLoadWithNoGrant() throws IOException {
    Path lisp = Files.createDirectory(folder.resolve("secret"));
    Files.writeString(
        lisp.resolve("mine.el"), "(require 'cl-lib) (defun mine () (cl-evenp 2)) (provide 'mine)");
    Files.writeString(lisp.resolve("notes.txt"), "(provide 'notes)");
    Elisp elisp = builder().loadPath(lisp).build();
    setNames(elisp);
    assertThat(elisp.eval("(autoload 'mine \"mine\") (mine)").asBoolean()).isTrue();

    assertThat(errorOf(() -> elisp.eval("(load \"../secret\")")).symbol())
        .isEqualTo("not-permitted");
    assertThat(errorOf(() -> elisp.eval("(load \"notes.txt\")")).symbol())
        .isEqualTo("file-missing");
    assertThat(errorOf(() -> elisp.eval("(push dir load-path) (require 'secret)")).symbol())
        .isEqualTo("file-missing");
    assertThat(elisp.eval("(locate-library \"secret\" nil (list dir))").isNil()).isTrue();
  }

  @Test
  void theCustomizeScreenIsPrintedInsteadOfOpened() {
    StringBuilder out = new StringBuilder();
    Elisp elisp = builder().output(out).grant(Grant.values()).build();
    elisp.declareOption("depth", "integer", 4711, "How deep.");
    elisp.eval("(customize-option 'depth)");
    assertThat(out).contains("4711", "How deep.");
  }

  @Test
  void killEmacsNeverEndsTheHost() {
    Elisp elisp = builder().grant(Grant.values()).build();
    elisp.eval("(add-hook 'kill-emacs-hook (lambda () (setq ended t)))");
    assertThat(errorOf(() -> elisp.eval("(kill-emacs 3)")).symbol()).isEqualTo("not-permitted");
    assertThat(elisp.eval("(boundp 'ended)").isNil()).isTrue();
  }

  private Map<String, String> outcomesOfAllPrimitives() {
    Elisp elisp = builder().stepLimit(1_000_000).build();
    setNames(elisp);
    LispValue primitives =
        elisp.eval(
            """
        (defun attempt (primitive arguments)
          (condition-case failure
              (with-temp-buffer
                (list (apply primitive (mapcar #'copy-sequence arguments)) (buffer-string)))
            (t (car failure))))
        (defun outcomes (primitive path)
          (mapcar (apply-partially #'attempt primitive)
                  `((,path) (,path ,new) ("s" ,path) ("s" nil ,path) (,path nil nil))))
        (let (all)
          (mapatoms (lambda (name) (when (subrp (symbol-function name)) (push name all))))
          (sort all #'string<))""");
    Map<String, String> outcomes = new HashMap<>();
    for (LispValue primitive : primitives.asList()) {
      outcomes.put(
          primitive.asSymbol(),
          elisp.call("outcomes", primitive, file.toString())
              + " "
              + elisp.call("outcomes", primitive, folder.toString()));
    }
    return outcomes;
  }

  private void assertNeeds(Grant needed, String form) {
    Elisp others =
        builder().grant(EnumSet.complementOf(EnumSet.of(needed)).toArray(Grant[]::new)).build();
    setNames(others);
    assertThat(errorOf(() -> others.eval(form)).symbol()).isEqualTo("not-permitted");
    assertUntouched();

    Elisp all = builder().grant(Grant.values()).build();
    setNames(all);
    assertThat(all.eval(form + " t").asBoolean()).isTrue();
  }

  private void assertUntouched() {
    assertThat(folder.toFile().list()).containsExactly("secret.el");
    assertThat(file).hasContent("(provide 'secret)");
  }

  private void setNames(Elisp elisp) {
    elisp.set("file", file.toString());
    elisp.set("dir", folder.toString());
    elisp.set("new", folder.resolve("new").toString());
  }

  private static ElispBuilder builder() {
    return Elisp.builder().output(Writer.nullWriter()).errorOutput(Writer.nullWriter());
  }
}
