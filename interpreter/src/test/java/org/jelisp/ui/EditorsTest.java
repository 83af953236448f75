package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.ui.User.CLEAR;
import static org.jelisp.ui.User.COMPLETE;
import static org.jelisp.ui.User.DOWN;
import static org.jelisp.ui.User.END;
import static org.jelisp.ui.User.ENTER;
import static org.jelisp.ui.User.LEFT;
import static org.jelisp.ui.User.SAVE;
import static org.jelisp.ui.User.SET;
import static org.jelisp.ui.User.TAB;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of editor, from keys to the value that is set. */
class EditorsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      integer               | 1      | -12           | -12
      float                 | 1.0    | 2.5           | 2.5
      string                | "a"    | say "hi" \\   | "say \\"hi\\" \\\\"
      symbol                | a      | b-c           | b-c
      character             | ?a     | é             | 233
      character             | ?a     | ?\\t          | 9
      sexp                  | nil    | (a . [1 "b"]) | (a . [1 "b"])
      function              | ignore | not-here-yet  | not-here-yet
      key-sequence          | [f1]   | C-c <f2>      | [3 f2]
      color                 | "red"  | #00ff7f       | "#00ff7f"
      (cons integer string) | (1 . "a") | 7          | (7 . "a")
      (vector integer)      | [1]    | 7             | [7]
      no-such-type          | 1      | (x)           | (x)
      """)
  void aFieldGivesAValueOfItsType(String type, String before, String typed, String after) {
    try (User user = User.editing(directory, type, before)) {
      String original = user.eval("demo");
      user.press(CLEAR, typed);
      assertThat(user.screen()).contains("EDITED");
      assertThat(user.eval("demo")).isEqualTo(original);
      user.press(SET);
      assertThat(user.screen()).contains("SET for this run only");
      assertThat(user.eval("demo")).isEqualTo(after);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      integer               | 1     | 1.5      | Expected an integer, found 1.5
      integer               | 1     | 1 2      | Expected one expression, found more after 1
      sexp                  | 1     | (a       | The expression is not complete
      symbol                | a     | ` `      | This field cannot be empty
      regexp                | "a"   | [a       | Invalid regexp: "Unmatched [ or [^"
      color                 | "red" | redd     | No color has this name
      character             | ?a    | ab       | Expected one character
      (file :must-match t)  | "/"   | /no/such | There is no such file
      (string :valid-regexp "^a" :error "Start with a") | "a" | b | Start with a
      (string :validate (lambda (w) (widget-put w :error "Never") w)) | "a" | b | Never
      (restricted-sexp :match-alternatives (keywordp)) | :a | b | Expected a value accepted by keywordp
      (list :match (lambda (_ v) (< (car v) 5)) integer) | (1) | 9 | Expected a value accepted by the :match
      """)
  void anInvalidFieldSaysWhyAndIsNeverInstalled(
      String type, String value, String typed, String reason) throws IOException {
    try (User user = User.editing(directory, type, value)) {
      String original = user.eval("demo");
      user.press(CLEAR, typed);
      assertThat(user.screen()).contains("! " + reason);
      user.press(SET, SAVE);
      assertThat(user.screen()).contains("Demo is not changed.", "EDITED");
      assertThat(user.eval("demo")).isEqualTo(original);
      assertThat(user.savedText()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      boolean                                  | some-truth
      hook                                     | ignore
      key-sequence                             | "\\C-a"
      (set (const a) (const b))                | (b a)
      (list integer symbol)                    | (1)
      (choice (const nil) (other t))           | 42
      (alist :options (b))                     | ((a . 1) (b . 2))
      (repeat string)                          | (#("a" 0 1 (face bold)) "\\351")
      sexp                                     | #1=(a . #1#)
      """)
  void settingAnUneditedValueKeepsTheVeryValue(String type, String value) {
    try (User user = User.editing(directory, type, value)) {
      user.eval("(setq before demo)");
      user.pick("[State]", "Set");
      assertThat(user.screen()).contains("Set Demo for this run.");
      assertThat(user.eval("(eq demo before)")).isEqualTo("t");
    }
  }

  @Test
  void togglesMenusAndRadioButtons() {
    try (User user =
        User.editing(
            directory,
            "(list boolean (choice (const a) (string :tag \"Name\")) (radio (const x) (integer 4)))",
            "(nil a x)")) {
      user.press(" ", TAB, ENTER, DOWN, ENTER, TAB, "Ada", TAB, TAB, ENTER, SET);
      assertThat(user.eval("demo")).isEqualTo("(t \"Ada\" 4)");
    }
  }

  @Test
  void anAlternativeKeepsItsEditsWhileAnotherIsPicked() {
    try (User user = User.editing(directory, "(choice string (const nil))", "\"a\"")) {
      user.press(TAB, "bc").pick("[Value Menu]", "nil").pick("[Value Menu]", "String").press(SET);
      assertThat(user.eval("demo")).isEqualTo("\"abc\"");
    }
  }

  @Test
  void elementsAreInsertedAndDeleted() {
    try (User user =
        User.editing(
            directory,
            "(alist :key-type string :value-type integer)",
            "((\"a\" . 1) (\"b\" . 2))")) {
      user.click("[INS]", 1)
          .press("new", TAB, CLEAR, "9")
          .click("[DEL]")
          .click("[INS]", 2)
          .press("last", SET);
      assertThat(user.eval("demo")).isEqualTo("((\"new\" . 9) (\"b\" . 2) (\"last\" . 0))");
    }
  }

  @Test
  void checkBoxesCoverSetsAndSuggestions() {
    try (User user =
        User.editing(
            directory,
            "(list (set (const a) (const b)) (hook :options (ignore)) (plist :options ((:n integer))))",
            "((b) (car) (x y))")) {
      user.click("[ ] a")
          .click("[X] b")
          .click("[ ] ignore")
          .click("[ ] :n")
          .press(TAB, CLEAR, "3", SET);
      assertThat(user.eval("demo")).isEqualTo("((a) (ignore car) (:n 3 x y))");
    }
  }

  @Test
  void tickingABoxKeepsTheOrderOfTheOthers() {
    try (User user = User.editing(directory, "(hook :options (car cdr list))", "(cdr car)")) {
      assertThat(user.click("[ ] list").press(SET).eval("demo")).isEqualTo("(cdr car list)");
    }
  }

  @Test
  void inlineTypesAreSplicedIntoTheirList() {
    try (User user =
        User.editing(
            directory,
            "(list symbol (choice (const one) (list :inline t :tag \"Two\" integer integer)) (repeat :inline t string))",
            "(go one)")) {
      user.pick("[Value Menu]", "Two").click("[INS]").press("end", SET);
      assertThat(user.eval("demo")).isEqualTo("(go 0 0 \"end\")");
    }
  }

  @Test
  void aRecursiveTypeGrowsAsDeepAsTheUserLikes() {
    try (User user =
        new User(
                directory,
                """
        (define-widget 'nest 'lazy "Lists in lists." :type '(repeat nest))
        (defcustom demo nil "Nested." :type 'nest)
        """)
            .run("(customize-option 'demo)")) {
      user.press(ENTER.repeat(12), SET);
      assertThat(user.eval("demo")).isEqualTo("(".repeat(12) + "nil" + ")".repeat(12));
    }
  }

  @Test
  void aLispExpressionRunsOnlyWhenSetAndIsWhatIsSaved() throws IOException {
    try (User user = User.editing(directory, "integer", "1")) {
      user.eval("(defvar runs 0)");
      user.pick("[State]", "Edit as").press(CLEAR, "(progn (setq runs 1) (* 6 7))");
      assertThat(user.eval("runs")).isEqualTo("0");
      user.press(SAVE);
      assertThat(user.eval("demo")).isEqualTo("42");
      assertThat(user.savedText()).contains("(* 6 7)");
      assertThat(user.screen()).contains("SAVED", "(* 6 7)");
    }
  }

  @Test
  void editsCarryOverBetweenFieldsAndLisp() {
    try (User user = User.editing(directory, "(list integer)", "(1)")) {
      user.press("0").pick("[State]", "Edit as").press(LEFT, "0").pick("[State]", "Edit with");
      assertThat(user.screen()).contains("Integer: 100", "EDITED");
      assertThat(user.press(SET).eval("demo")).isEqualTo("(100)");
    }
  }

  @Test
  void namesAreCompleted() throws IOException {
    Files.createDirectory(directory.resolve("notes"));
    Files.createFile(directory.resolve("notes.txt"));
    try (User user =
        User.editing(
            directory,
            "(list function variable face file directory)",
            "(ignore nil default \"\" \"\")")) {
      user.press(
          CLEAR,
          "string-to-nu",
          COMPLETE,
          TAB,
          CLEAR,
          "load-pat",
          "\033\t",
          TAB,
          CLEAR,
          "bold",
          COMPLETE,
          "ita",
          ENTER);
      user.press(TAB, directory + "/notes.", COMPLETE, TAB, directory + "/no", COMPLETE, SET);
      assertThat(user.eval("demo"))
          .isEqualTo(
              "(string-to-number load-path bold-italic \"%s/notes.txt\" \"%s/notes/\")",
              directory, directory);
    }
  }

  @Test
  void samplesFollowTheEditsBeforeTheyAreSet() throws IOException {
    try (User user =
        new User(directory, "(defface demo '((t :foreground \"red\")) \"A face.\")")
            .run("(customize-face 'demo)")) {
      user.click("red").press(END, CLEAR, "#123456");
      assertThat(user.textIn("38;2;18;52;86")).isEqualTo("Sample: the quick brown fox");
      assertThat(user.textIn("48;2;18;52;86")).isEqualTo("sample");
      assertThat(user.eval("(face-foreground 'demo)")).isEqualTo("\"red\"");
      user.click("[Show All").click("[ ] Slant").pick("[Value Menu]", "italic");
      assertThat(user.textIn("3")).isEqualTo("Sample: the quick brown fox");
      user.press(SAVE);
      assertThat(user.savedText()).contains("(demo ((t (:slant italic :foreground \"#123456\"))))");
    }
  }

  @Test
  void aTypeGivesItsOwnHint() {
    try (User user =
        User.editing(
            directory,
            "(list (integer :help-echo \"In seconds.\") (string :help-echo (lambda (_) \"Computed.\")))",
            "(1 \"\")")) {
      assertThat(user.screen()).contains("In seconds.");
      assertThat(user.press(TAB).screen()).contains("Computed.");
    }
  }
}
