package org.jelisp.repl.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssistantTest {
  private final TestLisp test = new TestLisp();
  private final Assistant assistant = new Assistant(test.lisp);

  @TempDir Path folder;

  @BeforeEach
  void define() {
    test.eval(
        """
        (require 'jelisp-repl)
        (require 'cl-lib)
        (defun f (a &optional b &rest more) nil)
        (defun one (a) nil)
        (cl-defun keyed (a &key size (test 'eq)) nil)
        (defmacro with-zq (&rest body) `(let ((zq-it 1)) ,@body))""");
  }

  private String completions(String text) {
    return assistant.complete(text).stream().map(Suggestion::text).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          ^(f ^               | f A
          (f x                | f A
          (f "a b             | f A
          (f (one 1)          | f A
          (f 1 '              | f B
          (f 1 (on            | f B
          (f 1 '(one 2        | f B
          (f 1 (no-such-f 2   | f B
          (f 1 2 3 4          | f MORE
          (f `(f ,(one 2      | one A
          (one 1 2            | one
          (keyed 1 :size      | keyed SIZE
          (keyed 1 :size 2 :t | keyed
          (keyed 1 :test :size| keyed (TEST 'eq)
          (substring "a" 1    | substring FROM
          (let ((one 1        | let BINDINGS
          (defun g (one b     | defun PARAMETERS
          (f                  |
          (f 1)               |
          """)
  void findsTheCallAndTheParameterAtTheCursor(String text, String expected) {
    Signature found = assistant.signature(text);
    String parameter =
        found == null || found.current() < 0 ? "" : " " + found.words().get(found.current());
    assertThat(found == null ? null : found.words().get(0) + parameter)
        .isEqualToIgnoringCase(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          (let ((zq-a 1) zq-b) (list zq              | zq-a zq-b
          (let ((zq-a 1) (zq-b zq                    | ^^
          (let* ((zq-a 1) (zq-b zq                   | zq-a
          (progn (let ((zq-a 1))) zq                 | ^^
          (let ((zq-a 1))) (list zq                  | ^^
          (defun g (zq-a &optional zq-b) (setf zq    | zq-a zq-b
          (mapcar (lambda (zq-a) `(1 ,zq             | zq-a
          (dolist (zq-a nil) (when t zq              | zq-a
          (condition-case zq-e (f) (error zq         | zq-e
          (pcase 1 (`(,zq-a . ,zq-b) zq              | zq-a zq-b
          (cl-loop for zq-a in nil collect zq        | zq-a
          (cl-defun g (&key zq-a) zq                 | zq-a
          (when-let* ((zq-a 1)) (with-zq zq          | zq-a zq-it
          """)
  void completesTheVariablesInScope(String text, String expected) {
    assertThat(completions(text)).isEqualTo(expected);
  }

  @Test
  void theOptionsOfEmacsAreCompletedAndDescribedButNotDefined() {
    test.eval("(setenv \"XDG_CACHE_HOME\" \"" + folder + "\")");
    assertThat(assistant.complete(":help recentf-max-sa"))
        .containsExactly(
            new Suggestion(
                "recentf-max-saved-items", "An option of Emacs 30.1, from its library recentf."));
    assertThat(completions("(describe-variable 'recentf-max-sa"))
        .isEqualTo("recentf-max-saved-items");
    assertThat(completions("(list recentf-max-sa")).isEmpty();
    assertThat(test.eval("(describe-symbol 'recentf-max-saved-items)").toString())
        .contains(
            "is an option of Emacs 30.1",
            "Standard: 20",
            "Type:     an integer",
            "Groups:   recentf");
    assertThat(test.eval("(describe-variable 'recentf-auto-cleanup)").toString())
        .contains("setq does not");
    assertThat(test.show("(boundp 'recentf-max-saved-items)")).isEqualTo("nil");
  }

  @Test
  void completesFileNamesInAString() throws IOException {
    Files.createDirectory(folder.resolve("a \"dir"));
    for (String name : List.of("a \"dir/é.el", "b.el", ".hidden", "c\033[2J")) {
      Files.createFile(folder.resolve(name));
    }
    test.eval("(setq default-directory \"" + folder + "/\")");
    assertThat(completions("(load \"")).isEqualTo("a \\\"dir/ b.el");
    assertThat(completions("(load \"" + folder + "/a \\\"dir/")).isEqualTo("é.el");
    assertThat(completions("(load \"./.h")).isEqualTo(".hidden");
    assertThat(completions("(load \"b\"")).isEmpty();
    assertThat(completions("(message \"and/or b")).isEmpty();
  }
}
