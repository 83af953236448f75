package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestSources.json;
import static org.jelisp.testing.TestSources.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckConfigurationTest {
  private static final String KILN =
      "(defcustom kiln-heat 9 \"Heat.\" :type 'integer :group 'tools)\n(provide 'kiln)";

  @TempDir Path dir;

  private static JsonNode check(Object... arguments) throws IOException {
    Stream<Object> command =
        Stream.concat(Stream.of("check", "--format", "json"), Stream.of(arguments));
    return json(TestCommand.run(command.toArray()).out());
  }

  /** Returns each finding as LINE:COLUMN RULE, by its span. */
  private static List<String> findings(JsonNode report) {
    List<String> found = new ArrayList<>();
    for (JsonNode finding : report.get("findings")) {
      found.add(
          finding.at("/span/line")
              + ":"
              + finding.at("/span/column")
              + " "
              + finding.get("rule").asText());
    }
    return found;
  }

  @Test
  void theChosenEmacsDecides() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            """
        (setopt visible-bell 'yes)
        (setopt which-key-idle-delay "1")
        (when (< emacs-major-version 30) (own-old-setup))
        """);
    JsonNode newest = check("--emacs-version", "30", file);
    assertThat(findings(newest)).containsExactly("2:23 bad-option-value", "3:30 bad-option-value");
    assertThat(newest.get("skipped")).isEmpty();
    JsonNode older = check("--emacs-version", "28", file);
    assertThat(findings(older)).isEmpty();
    assertThat(older.get("skipped")).hasSize(1);
  }

  @Test
  void aCallOfTheEditorHidesNothingAndIsNoSkip() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            """
        (require 'comint)
        (defun own-setup ()
          (split-window-right)
          (defcustom own-size "1" "Size." :type 'integer :group 'comint))
        (progn (tool-bar-mode -1) (server-start) (own-setup))
        (define-key comint-mode-map "a" #'ignore)
        """);
    JsonNode report = check(file);
    assertThat(report.findValuesAsText("rule")).containsExactly("default-type-mismatch");
    assertThat(report.get("skipped")).isEmpty();
  }

  @Test
  void aLoopThatWaitsForTheEditorEnds() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            "(let (done) (while (not done) (setq done (split-window-right)) nil))\n(while t (split-window-right) nil)");
    assertThat(TestCommand.run("check", file).status()).isZero();
  }

  @Test
  void aFolderOfCompressedPackagesGivesItsOptionsUnasked() throws IOException {
    Path library = Files.createDirectories(dir.resolve("packages/kiln-1.0")).resolve("kiln.el.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(library))) {
      out.write(KILN.getBytes(StandardCharsets.UTF_8));
    }
    Path file = write(dir, "own/a.el", "(setopt kiln-heat \"1\")");
    assertThat(findings(check("-L", dir.resolve("packages"), file)))
        .containsExactly("2:19 bad-option-value");
  }

  @Test
  void aDirectoryIsLoadedInTheOrderOfItsInitFile() throws IOException {
    write(
        dir,
        "init.el",
        "(load (locate-user-emacs-file \"z\"))\n(load (locate-user-emacs-file \"a\"))");
    write(dir, "z.el", "(own-setup)\n(defvar own-names nil)");
    write(
        dir, "a.el", "(defun own-setup ())\n(add-to-list 'own-names 1)\n(setopt kiln-heat \"1\")");
    write(dir, "elpa/kiln-1.0/kiln.el", KILN + "\n(setopt tab-width \"its own affair\")");
    assertThat(findings(check(dir))).containsExactly("2:2 undefined-name", "4:19 bad-option-value");
  }

  @Test
  void anOrgFileIsCheckedThroughWhatItTangles() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("config.org"),
            """
        #+title: (setopt tab-width "prose")
        * Editing
          #+BEGIN_SRC emacs-lisp :results silent
            <<shared>>
            (setopt tab-width "1")
          #+END_SRC
        #+begin_src emacs-lisp :tangle no
        (setopt tab-width "2")
        #+end_src
        #+header: :tangle no
        #+begin_src elisp
        (setopt tab-width "3")
        #+end_src
        #+begin_src sh
        echo (
        #+end_src
        ** Old
        :PROPERTIES:
        :header-args:emacs-lisp: :tangle no
        :END:
        #+begin_src emacs-lisp
        (setopt tab-width "4")
        #+end_src
        #+begin_src emacs-lisp :tangle yes
        (setopt tab-width "5")
        #+end_src
        * COMMENT Drafts
        ** Below
        #+begin_src emacs-lisp
        (setopt tab-width "6")
        #+end_src
        * Examples
        #+begin_example
        #+begin_src emacs-lisp
        (setopt tab-width "7")
        #+end_example
        #+begin_src elisp
        (setopt tab-width "8")
        #+end_src
        """);
    List<String> expected =
        List.of("5:23 bad-option-value", "25:19 bad-option-value", "38:19 bad-option-value");
    assertThat(findings(check(file))).isEqualTo(expected);
    write(dir, "init.el", "(org-babel-load-file (locate-user-emacs-file \"config.org\"))");
    assertThat(findings(check(dir))).isEqualTo(expected);
  }

  @Test
  void bundledLibrariesWinOverThoseOfEmacs() throws IOException {
    for (String library :
        List.of(
            "subr.el",
            "emacs-lisp/cl-lib.el",
            "emacs-lisp/pcase.el",
            "emacs-lisp/ring.el",
            "org/org.el")) {
      write(dir, "lisp/" + library, "(error \"Not to be loaded\")");
    }
    Path file =
        write(
            dir,
            "own/a.el",
            """
        (require 'cl-lib)
        (require 'pcase)
        (require 'ring)
        (require 'org)
        (setopt org-directory (cl-loop for size in (list (ring-size (make-ring 2))) sum size))
        """);
    JsonNode report =
        check(
            "-L",
            dir.resolve("lisp"),
            "-L",
            dir.resolve("lisp/emacs-lisp"),
            "-L",
            dir.resolve("lisp/org"),
            file);
    assertThat(report.findValuesAsText("message")).singleElement().asString().endsWith("found 2");
    assertThat(report.get("skipped")).isEmpty();
  }

  @Test
  void aCheckThatIsCutShortSaysSoAndFails() throws IOException {
    TestCommand done = TestCommand.run("check", write(dir, "a.el", "(while t)"));
    assertThat(done.out()).contains("The check was cut short");
    assertThat(done.status()).isEqualTo(2);
  }

  @Test
  void theSummaryCountsWhatWasNotJudgedAndVerboseSaysWhy() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            """
        (defvar own-count 0)
        (setq own-count 1 history-length 9)
        (use-package corfu :defer t :custom (corfu-auto t))
        (defun own-width (width) (setq-local fill-column width))
        (setq frame-title-format "%b" own-elsewhere 1)
        """);
    assertThat(
            TestCommand.run("check", "--emacs-version", "30", "-v", file)
                .out()
                .replace(file + ":", ""))
        .isEqualTo(
            """
            4:38: not judged: `corfu-auto`: the package `corfu` is missing
            5:38: not judged: `fill-column`: its value is computed by code that does not run here
            6:7: not judged: `frame-title-format`: it is no option, and so has no type
            6:31: not judged: `own-elsewhere`: neither Emacs 30.1 nor a package on the load path declares it
            No findings in 1 file. 1 setting judged for Emacs 30.1, 4 not.
            """);
  }

  @Test
  void anOrgFileTakesItsBindingFromItsFirstBlock() throws IOException {
    Path file =
        write(
            dir,
            "a.org",
            """
        * Start
        #+begin_src emacs-lisp
        ;; -*- lexical-binding: t -*-
        (defun own-constantly (value) (lambda () value))
        (setopt fill-column (funcall (own-constantly "wide")))
        #+end_src
        """);
    assertThat(findings(check(file))).containsExactly("6:46 bad-option-value");
  }

  @Test
  void aPackageMayBeSwitchedOnAndReloadedWithoutASkip() throws IOException {
    write(
        dir,
        "lib/dusk-theme.el",
        """
        (deftheme dusk)
        (add-to-list 'custom-theme-load-path (file-name-directory load-file-name))
        (provide-theme 'dusk)
        """);
    write(dir, "lib/kiln.el", "(define-minor-mode kiln-mode \"Fire.\" :global t)\n(provide 'kiln)");
    Path file =
        write(
            dir,
            "a.el",
            """
        (use-package dusk-theme :config (load-theme 'dusk t))
        (use-package kiln :init (kiln-mode))
        (setq custom-file (make-temp-file "custom"))
        (define-button-type 'own-link :supertype 'help-xref)
        """);
    JsonNode report = check("-L", dir.resolve("lib"), file);
    assertThat(findings(report)).isEmpty();
    assertThat(report.get("skipped")).isEmpty();
  }

  @Test
  void anAddOnOfALargePackageKeepsItsOptions() throws IOException {
    StringBuilder options = new StringBuilder(KILN);
    for (int i = 0; i < 20; i++) {
      options.append("(defcustom kiln-shelf-" + i + " 9 \"Height.\" :type 'integer)\n");
    }
    write(dir, "lib/kiln.el", options.toString());
    Path file =
        write(
            dir,
            "a.el",
            """
        (require 'kiln)
        (custom-set-variables
         '(kiln-raku-smoke t)
         '(kiln-shelf-color "red"))
        """);
    assertThat(findings(check("-L", dir.resolve("lib"), file))).containsExactly("5:4 unread-name");
  }

  @Test
  void whatAnOrgFileTanglesElsewhereIsNoMistake() throws IOException {
    Path file =
        write(
            dir,
            "a.org",
            """
        #+begin_src emacs-lisp :noweb yes
        (setq history-length <<length(of=1)>>)
        (use-package dired :custom <<dired settings>>)
        (add-hook 'text-mode-hook <<setup>>)
        #+end_src
        #+begin_src emacs-lisp :tangle early-init.el
        (setq menu-bar-mode nil)
        #+end_src
        #+begin_src emacs-lisp :tangle .dir-locals.el
        ((nil . ((fill-column . 80))))
        #+end_src
        """);
    JsonNode report = check(file);
    assertThat(findings(report)).isEmpty();
    assertThat(report.get("skipped")).isEmpty();
  }
}
