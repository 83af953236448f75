package org.jelisp.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;

class StartingNamesTest {
  private final TestLisp test = new TestLisp();

  @Test
  void theOptionsThatEmacsStartsWithAreDeclared() {
    assertThat(
            test.show(
                """
                (list split-height-threshold (get 'split-height-threshold 'custom-type)
                      (local-variable-if-set-p 'truncate-lines)
                      (indirect-variable 'inhibit-startup-message)
                      (and (assq 'scroll-margin (get 'windows 'custom-group)) t))"""))
        .isEqualTo("(80 (choice (const nil) integer) t inhibit-startup-screen t)");
  }

  @Test
  void thoseOfLibrariesAreNot() {
    assertThat(test.show("(list (boundp 'recentf-mode) (boundp 'recentf-max-menu-items))"))
        .isEqualTo("(t nil)");
  }

  @Test
  void anUnknownValueIsAnEmptyContainerOrVoid() {
    assertThat(test.show("(list (keymapp occur-mode-map) format-alist (boundp 'gcs-done))"))
        .isEqualTo("(t nil nil)");
  }

  @Test
  void aHookHasNoAbsentFunction() {
    assertThat(test.show("minibuffer-setup-hook")).isEqualTo("nil");
  }

  @Test
  void aVariableThatEmacsBindsLexicallyIsNotSpecial() {
    assertThat(test.show("(funcall (let ((values 1)) (lambda () values)))")).isEqualTo("1");
  }

  @Test
  void aLibraryStillGivesItsOwnVariablesTheirValues() {
    assertThat(test.show("(require 'package) (stringp package-user-dir)")).isEqualTo("t");
  }

  @Test
  void noOptionStartsOutChanged() {
    assertThat(
            test.show(
                """
                (require 'cus-edit)
                (seq-remove (lambda (name) (eq (custom-variable-state name (default-value name)) 'standard))
                            (apropos-internal "" (lambda (name) (get name 'standard-value))))"""))
        .as("the global mode adds to this hook, as in Emacs")
        .isEqualTo("(visual-line-mode-hook)");
  }
}
