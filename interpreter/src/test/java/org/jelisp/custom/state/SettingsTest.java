package org.jelisp.custom.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelisp.data.LispString;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The operations of Customize, and the states that they lead to. */
class SettingsTest {
  private final TestLisp test = new TestLisp();
  private Path file;

  @BeforeEach
  void declare(@TempDir Path directory) {
    file = directory.resolve("custom.el");
    test.lisp.set(test.lisp.intern("user-init-file"), LispString.of(file.toString()));
    test.eval(
        """
        (defgroup kit nil "A group." :group 'kit-part)
        (defcustom size 1 "A size." :type 'integer
          :set (lambda (option value) (if (eq value 13) (error "Unlucky") (set-default option value))))
        (defgroup kit-part nil "A subgroup that is also a parent." :group 'kit)
        (defcustom label "a" "A label." :type 'string)
        (defface look '((t :weight bold)) "A face.")
        (defun on-size (operation &optional argument)
          (list (custom-operate operation 'size nil argument) size))
        (defun on-look (operation &optional argument)
          (list (custom-operate operation 'look 'custom-face argument) (face-attribute 'look :weight)))
        (defun on-kit (operation &optional argument)
          (list (custom-operate operation 'kit 'custom-group argument) size label))
        """);
  }

  @Test
  void anOptionGoesThroughEveryState() {
    expect("(custom-state 'size)", "standard");
    expect("(on-size 'set 2)", "(set 2)");
    assertThat(file).doesNotExist();
    expect("(on-size 'save)", "(saved 2)");
    assertThat(file).content().contains("'(size 2)");
    expect("(setq size 3) (custom-state 'size)", "changed");
    expect("(setq size 'big) (custom-state 'size)", "mismatch");
    expect("(on-size 'reset-saved)", "(saved 2)");
    test.eval("(deftheme wide) (custom-theme-set-variables 'wide '(size 9)) (enable-theme 'wide)");
    expect("(on-size 'erase)", "(themed 9)");
    assertThat(file).content().doesNotContain("size");
    expect("(disable-theme 'wide) (custom-state 'size)", "standard");
  }

  @Test
  void theBackupValueSwapsWithThePresentOne() {
    expect("(on-size 'use-backup)", "!! (user-error \"No backup value for size\")");
    expect("(on-size 'set 2) (on-size 'set 3) (on-size 'use-backup)", "(set 2)");
    expect("(on-size 'use-backup)", "(set 3)");
    expect("(on-size 'erase)", "(standard 1)");
    expect("(on-size 'use-backup)", "(set 3)");
  }

  @Test
  void aRefusedValueChangesNothing() {
    test.eval("(on-size 'set 2) (on-size 'save)");
    assertThat(test.show("(on-size 'set \"x\")")).contains("size: expected an integer");
    expect("(on-size 'set 13)", "!! (error \"Unlucky\")");
    expect("(list size (custom-state 'size) (get 'size 'theme-value))", "(2 saved ((user 2)))");
  }

  @Test
  void aCommentIsSavedWithTheFormAsWritten() {
    test.eval("(custom-set-variables '(size (+ 1 2)))");
    expect("(on-size 'comment \"why\")", "(set 3)");
    expect("(on-size 'save)", "(saved 3)");
    assertThat(file).content().contains("'(size (+ 1 2) nil nil \"why\")");
    expect(
        "(on-size 'comment nil) (on-size 'reset-saved) (get 'size 'variable-comment)", "\"why\"");
  }

  @Test
  void aFaceHasTheSameOperations() {
    expect("(on-look 'set '((t :weight light)))", "(set light)");
    expect("(on-look 'comment \"pale\") (on-look 'save)", "(saved light)");
    assertThat(file).content().contains("'(look ((t :weight light)) nil \"pale\")");
    expect(
        "(set-face-attribute 'look nil :weight 'normal) (custom-state 'look 'custom-face)",
        "changed");
    expect("(on-look 'reset-saved)", "(saved light)");
    expect("(on-look 'erase)", "(standard bold)");
    assertThat(file).content().doesNotContain("look");
    expect("(on-look 'use-backup)", "(set light)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bold                         | expected a list of
          (:weight bold)               | expected a clause
          ((t :weight))                | expected attributes with their values
          ((t :colour "red"))          | expected a face attribute, found :colour
          ((((type x)) :weight heavy!)) | Invalid face weight
          """)
  void aFaultySpecIsExplained(String spec, String explanation) {
    assertThat(test.show("(on-look 'set '" + spec + ")")).contains(explanation);
    expect("(custom-state 'look 'custom-face)", "standard");
  }

  @Test
  void aGroupActsOnItsMembersAndSubgroups() {
    assertThat(test.show("(on-kit 'set '((size . 2) (label . 3)))")).contains("label: expected");
    expect("size", "1");
    expect("(on-kit 'set '((size . 2) (label . \"b\")))", "(set 2 \"b\")");
    expect("(on-kit 'save)", "(saved 2 \"b\")");
    assertThat(file).content().contains("'(label \"b\")", "'(size 2)").doesNotContain("look");
    expect("(setq label \"c\") (on-kit 'reset-saved)", "(saved 2 \"b\")");
    expect("(on-kit 'erase)", "(standard 1 \"a\")");
    expect("(on-kit 'use-backup)", "(set 2 \"b\")");
  }

  @Test
  void aFailedEraseKeepsTheSetting() throws IOException {
    test.eval("(on-size 'set 2) (on-size 'save)");
    Files.writeString(file, "(");
    assertThat(test.show("(on-size 'erase)")).contains("custom.el:1:1");
    expect("(list size (custom-state 'size))", "(2 saved)");
  }

  private void expect(String source, String printed) {
    assertThat(test.show(source)).isEqualTo(printed);
  }
}
