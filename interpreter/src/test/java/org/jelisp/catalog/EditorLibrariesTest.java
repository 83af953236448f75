package org.jelisp.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;

class EditorLibrariesTest {
  private final TestLisp test = new TestLisp();

  @Test
  void requireDeclaresVariablesAndNoFunctions() {
    assertThat(
            test.show(
                """
                (list (require 'recentf) (featurep 'recentf) recentf-max-menu-items
                      (get 'recentf-max-menu-items 'custom-type) (fboundp 'recentf-mode))"""))
        .isEqualTo("(recentf t 10 integer nil)");
  }

  @Test
  void withNoerrorTheLibraryIsAbsent() {
    assertThat(
            test.show("(list (require 'dired nil t) (load \"dired\" t) (boundp 'dired-mode-map))"))
        .isEqualTo("(nil nil nil)");
  }

  @Test
  void aLibraryThatEmacsLacksIsStillAnError() {
    assertThat(test.show("(condition-case e (require 'magit) (error (car e)))"))
        .isEqualTo("file-missing");
  }

  @Test
  void whatALibraryLoadsIsLoaded() {
    assertThat(test.show("(require 'shell) (list (featurep 'comint) (ring-size (make-ring 2)))"))
        .isEqualTo("(t 2)");
  }

  @Test
  void codeThatWaitsForTheLibraryRuns() {
    assertThat(
            test.show(
                """
                (defvar seen nil)
                (with-eval-after-load 'dired (push (keymapp dired-mode-map) seen))
                (with-eval-after-load "dired" (push 'by-name seen))
                (require 'dired)
                (sort seen #'string<)"""))
        .isEqualTo("(by-name t)");
  }

  @Test
  void aHookCanBeRun() {
    assertThat(test.show("(require 'comint) (run-hooks 'comint-output-filter-functions)"))
        .isEqualTo("nil");
  }

  @Test
  void macrosThatOnlyRegisterDoNothing() {
    assertThat(
            test.show(
                """
                (require 'shortdoc)
                (require 'transient)
                (list (define-short-documentation-group own (car :eval (car '(1))))
                      (transient-define-prefix own-menu () ["Do" ("a" "All" own-all)])
                      (fboundp 'own-menu))"""))
        .isEqualTo("(nil nil nil)");
  }

  @Test
  void everyLibraryThatEmacsCanRequireLoads() {
    Catalog catalog = BundledCatalog.REFERENCE;
    for (String name : catalog.names(NameKind.LIBRARY, "")) {
      if (catalog.library(name).provides().contains(name)) {
        assertThat(test.show("(require '" + name + ")")).isEqualTo(name);
      }
    }
  }

  @Test
  void callingAFunctionOfTheEditorNamesItsLibrary() {
    assertThat(TestCommand.run("--eval", "(progn (require 're-builder) (reb-quit))").err())
        .contains("void: reb-quit", "It belongs to Emacs’s library ‘re-builder’");
    assertThat(
            TestCommand.run("--eval", "(progn (autoload 'reb-quit \"re-builder\") (reb-quit))")
                .err())
        .contains("void: reb-quit", "‘re-builder’");
    assertThat(TestCommand.run("--eval", "(make-network-process)").err())
        .contains("built into Emacs");
    assertThat(TestCommand.run("--eval", "(dom-tag nil)").err())
        .contains("‘dom’, which is not loaded");
  }

  @Test
  void onlyAPreloadedLibraryOfTheEditorCanBeLocated() {
    assertThat(test.show("(list (load (locate-library \"simple\")) (locate-library \"dired\"))"))
        .isEqualTo("(t nil)");
  }
}
