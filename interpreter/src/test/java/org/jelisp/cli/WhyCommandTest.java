package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.jelisp.data.LispString;
import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;

class WhyCommandTest extends HomeTestCase {
  @Test
  void listsWhatSetsAnOptionInLoadOrder() {
    home.write(
        ".emacs.d/calm-theme.el",
        "(deftheme calm)\n(custom-theme-set-variables 'calm '(fill-column 60))");
    home.write(
        INIT,
        """
        (custom-set-variables
         '(fill-column 100))
        (setq-default fill-column 80)
        (load-theme 'calm t)
        (setq fill-column 72)
        (use-package org :defer t :config (setq-default fill-column 90))
        (add-hook 'text-mode-hook (lambda () (setq fill-column 66)))
        (when (display-graphic-p) (setopt fill-column 120))
        (setq fill-colum 3)
        """);
    assertThat(why("fill-column"))
        .startsWith(
            """
            fill-column is 100, as far as can be told outside the editor
            type: an integer
            standard: 70

            In load order:
            init.el:2 custom-set-variables 100
            init.el:3 setq-default 80
            calm-theme.el:2 theme calm 60 applied by the change of theme at init.el:4
            init.el:2 custom-set-variables 100 <- wins; applied by the change of theme at init.el:4
            init.el:5 setq 72 only in the current buffer

            Not run:
            init.el:6 setq-default 90 waits for org
            init.el:7 setq 66 runs with text-mode-hook
            init.el:8 setopt 120 only if (display-graphic-p); depends on the editor
            """)
        .contains("init.el:9: `fill-colum`");
  }

  @Test
  void followsAnOptionThroughItsDeclarationAndItsOldName() {
    home.install(
        "kit",
        "1",
        "",
        """
        (define-obsolete-variable-alias 'kit-bulk 'kit-size "1")
        (defcustom kit-size 1 "" :type 'integer)
        """);
    home.write(INIT, "(custom-set-variables '(kit-size 2))");
    assertThat(why("kit-bulk"))
        .contains("kit-size is 2", "library: kit, which", "custom-set-variables 2 <- wins");
    home.write(INIT, "(setq kit-bulk 3)\n(require 'kit)");
    assertThat(why("kit-size")).contains("kit-size is 3", "init.el:1 setq 3 <- wins");
  }

  @Test
  void listsTheFunctionsOfAHookInRunningOrder() {
    home.write(
        INIT,
        """
        (add-hook 'text-mode-hook #'late 50)
        (use-package kit
          :hook (text-mode . kit-mode))
        (add-hook 'text-mode-hook #'early -10)
        (add-hook 'text-mode-hook #'gone)
        (remove-hook 'text-mode-hook #'gone)
        (with-eval-after-load 'org (add-hook 'text-mode-hook #'waiting))
        """);
    assertThat(why("text-mode-hook"))
        .endsWith(
            """
            In running order:
            early depth -10 init.el:4
            kit-mode depth 0 init.el:3
            text-mode-hook-identify depth 0 standard
            late depth 50 init.el:1

            Also:
            init.el:5 add-hook adds gone
            init.el:6 remove-hook removes gone
            init.el:7 add-hook adds waiting waits for org
            """);
  }

  /** Emacs applies what set-face-attribute gave once more, when start-up ends. */
  @Test
  void settlesAFaceAttributeByAttribute() {
    home.write(
        INIT,
        """
        (defface mine '((t :weight bold)) "" :group 'faces)
        (set-face-attribute 'mine nil :background "red")
        (custom-set-faces '(mine ((t :background "blue" :foreground "white"))))
        """);
    assertThat(why("mine"))
        .contains(
            "mine is (:background \"red\" :foreground \"white\")",
            "init.el:2 set-face-attribute (:background \"red\") <- wins\n",
            "<- wins; only for :foreground");
    assertThat(run("get", "--init", "mine").out())
        .isEqualTo("((t :background \"red\" :foreground \"white\"))\n");
    assertThat(run("set", "--init", "mine", "((t :background \"green\"))").err())
        .contains("init.el:2: set-face-attribute overrides");
  }

  @Test
  void namesTheFilesThatEmacsDoesNotRead() throws IOException {
    home.write(INIT, "\n(setq-default fill-column 9)");
    Path init = home.write(".emacs.el", "");
    Files.setLastModifiedTime(home.write(".emacs.elc", ""), FileTime.fromMillis(0));
    assertThat(why("fill-column"))
        .contains(
            "Nothing sets it.",
            "init.el:2: Emacs does not read this file, but " + home.shorten(init),
            "Emacs loads ~/.emacs.elc");
  }

  @Test
  void answersDespiteASyntaxError() {
    home.write(INIT, "(setq-default fill-column 9)\n(oops");
    TestCommand done = run("why", "fill-column");
    assertThat(done.status()).isEqualTo(1);
    assertThat(done.out()).contains("fill-column is 9", "init.el:2: Emacs stops");
  }

  @Test
  void explainsANamedFileWithTheSavedSettings() {
    home.write(INIT, "(setq-default fill-column 9)");
    home.write("mine.el", "(setq-default fill-column 8)");
    run("set", "fill-column", "7");
    assertThat(why("-l", "~/mine.el", "fill-column"))
        .containsSubsequence("~/mine.el:1 setq-default 8\n", "jelisp/custom.el:", "7 <- wins")
        .doesNotContain("init.el");
  }

  @Test
  void aLoopIsOneStepUnlessEachTurnAdds() {
    home.write(
        INIT,
        """
        (dotimes (i 1000) (setq-default fill-column i))
        (dolist (each '(a b)) (add-hook 'my-hook each))
        """);
    assertThat(why("fill-column")).endsWith("In load order:\ninit.el:1 setq-default 999 <- wins\n");
    assertThat(why("my-hook")).endsWith("b depth 0 init.el:2\na depth 0 init.el:2\n");
  }

  @Test
  void writesJson() {
    home.write(INIT, "(add-hook 'my-hook 'a 5)\n(with-eval-after-load 'org (setq my-hook nil))");
    TestLisp reader = new TestLisp();
    reader.lisp.set(
        reader.lisp.intern("text"), LispString.of(run("why", "--json", "my-hook").out()));
    assertThat(
            reader.show(
                """
                (let-alist (json-parse-string text :object-type 'alist :array-type 'list)
                  (list .kind .value .functions
                        (mapcar (lambda (step) (alist-get 'outcome step)) .steps)))
                """))
        .isEqualTo(
            "(\"hook\" \"(a)\" (((file . \"~/.emacs.d/init.el\") (line . 1) (function . \"a\")"
                + " (depth . 5))) (\"applied\" \"waits\"))");
  }

  @Test
  void theUsersTextCannotActOnATerminal() {
    home.write(INIT, "(when (equal \"\u001b[2J\" 1) (setq user-full-name \"\u001b[2J\"))");
    assertThat(why("user-full-name")).contains("[2J").doesNotContain("\u001b");
  }

  /** Returns the answer without its alignment, and with short file names. */
  private String why(String... arguments) {
    TestCommand done =
        run(Stream.concat(Stream.of("why"), Stream.of(arguments)).toArray(String[]::new));
    assertThat(done.err()).isEmpty();
    return done.out().replace("~/.emacs.d/", "").replaceAll("(?m)^ +", "").replaceAll(" +", " ");
  }
}
