package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.ui.User.BACKSPACE;
import static org.jelisp.ui.User.BACK_TAB;
import static org.jelisp.ui.User.CLEAR;
import static org.jelisp.ui.User.DOWN;
import static org.jelisp.ui.User.END;
import static org.jelisp.ui.User.ENTER;
import static org.jelisp.ui.User.ESC;
import static org.jelisp.ui.User.LEAVE;
import static org.jelisp.ui.User.LEFT;
import static org.jelisp.ui.User.SAVE;
import static org.jelisp.ui.User.SET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The state line, the [State] menu and the top buttons. */
class StatesTest {
  private static final String PAIR =
      """
      (defgroup pair nil "Two options.")
      (defcustom pair-one 10 "The first." :type 'integer)
      (defcustom pair-two 20 "The second." :type 'integer)
      """;

  @TempDir Path directory;

  @Test
  void theStateFollowsEachStep() throws IOException {
    try (User user = User.editing(directory, "integer", "1")) {
      assertState(user, "STANDARD", "1");
      assertState(user.press("2"), "EDITED", "1");
      assertState(user.pick("[State]", "Reset to Current"), "STANDARD", "1");
      assertState(user.press(BACK_TAB, "2").pick("[State]", "Save"), "SAVED", "12");
      assertThat(user.savedText()).contains("'(demo 12)");
      assertState(user.press(BACK_TAB, "3").pick("[State]", "Set"), "SET", "123");
      assertState(user.pick("[State]", "Reset to Saved"), "SAVED", "12");
      assertState(user.pick("[State]", "Use Backup"), "SET", "123");
      assertState(user.pick("[State]", "Erase"), "STANDARD", "1");
      assertThat(user.savedText()).doesNotContain("demo");
    }
  }

  @Test
  void valuesFromElsewhereAreToldApart() {
    try (User user =
        new User(
                directory,
                PAIR
                    + """
        (defcustom pair-three 3 "The third." :type 'integer)
        (deftheme dusk) (custom-theme-set-variables 'dusk '(pair-one 11)) (enable-theme 'dusk)
        (setq pair-two 21 pair-three "x")
        """)
            .run("(customize-group 'pair)")) {
      assertThat(user.screen())
          .containsSubsequence(
              "has a MISMATCH",
              "11",
              "THEMED",
              "21",
              "CHANGED outside",
              "\"x\"",
              "! Expected an integer",
              "MISMATCH");
      user.click("\"x\"").press(END, CLEAR, "4", SET);
      assertThat(user.eval("pair-three")).isEqualTo("4");
    }
  }

  @Test
  void aFaultyDeclarationDoesNotLockItsOption() throws IOException {
    try (User user = User.editing(directory, "function", "nil")) {
      assertThat(user.pick("[State]", "Set").screen())
          .contains("Set Demo for this run.", "MISMATCH", "The declared type is at fault");
      assertThat(user.press(BACK_TAB, CLEAR, "5", SET).eval("demo")).isEqualTo("nil");
    }
    try (User user = User.editing(directory, "list", "(1)")) {
      assertThat(user.press(LEFT, " 2", SAVE).savedText()).contains("(demo '(1 2))");
    }
  }

  @Test
  void aCommentIsAnEditAndIsSaved() throws IOException {
    try (User user = User.editing(directory, "integer", "1")) {
      assertState(user.pick("[State]", "Add Comment").press("it's \"mine\""), "EDITED", "1");
      assertState(user.press(SAVE), "SAVED", "1");
      assertThat(user.savedText()).contains("(demo 1 nil nil \"it's \\\"mine\\\"\")");
    }
  }

  @Test
  void theTopButtonsApplyToAllThatIsShown() throws IOException {
    try (User user = new User(directory, PAIR).run("(customize-group 'pair)")) {
      user.click("10").press(END, "1").click("20").press(END, "x").click("[Set]");
      assertThat(user.eval("(list pair-one pair-two)")).isEqualTo("(10 20)");
      user.press(BACKSPACE, "2").click("[Save]");
      assertThat(user.savedText()).contains("(pair-one 101)", "(pair-two 202)");
      user.click("101").press("5").click("[Set]").pick("[Reset to Saved]", "Yes");
      assertThat(user.eval("pair-one")).isEqualTo("101");
      user.click("[Erase]").press(ENTER);
      assertThat(user.savedText()).contains("pair-one");
      user.pick("[Erase]", "Yes");
      assertThat(user.eval("(list pair-one pair-two)")).isEqualTo("(10 20)");
      assertThat(user.savedText()).doesNotContain("pair");
    }
  }

  @Test
  void leavingAsksAboutEditsOnOtherPagesToo() throws IOException {
    try (User user = new User(directory, PAIR).run("(customize-option 'pair-one)")) {
      user.press("7", ESC, "/", "pair-two", ENTER, "q");
      assertThat(user.screen()).contains("Not saved: Pair One");
      user.press(ESC).click("[Finish]").press(ENTER);
      assertThat(user.hasLeft()).isTrue();
      assertThat(user.savedText()).contains("(pair-one 107)");
    }
  }

  @Test
  void leavingWithoutSavingKeepsWhatIsSetAndDropsWhatIsEdited() throws IOException {
    try (User user = User.editing(directory, "integer", "1")) {
      user.press("2", SET, "3", LEAVE, DOWN, ENTER);
      assertThat(user.hasLeft()).isTrue();
      assertThat(user.eval("demo")).isEqualTo("12");
      assertThat(user.savedText()).isEmpty();
    }
  }

  @Test
  void aSetterRunsAndWhatItPrintsIsShown() {
    try (User user =
        new User(
                directory,
                PAIR
                    + """
        (defcustom demo 1 "Has a setter." :type 'integer :initialize #'custom-initialize-default
          :set (lambda (name value)
                 (when (> value 99) (error "Too big"))
                 (set-default name value) (setq pair-two value) (message "Now %d" value)))
        """)
            .run("(customize-group 'pair)")) {
      user.press(END, BACK_TAB, "5", SET);
      assertThat(user.screen()).contains("Now 15", "Pair Two: [Hide] 15");
      assertThat(user.lisp.err.toString()).isEmpty();
      user.press("0", SET);
      assertThat(user.screen()).contains("Demo is not changed. Too big", "150", "EDITED");
      assertThat(user.eval("demo")).isEqualTo("15");
    }
  }

  @Test
  void aValueWhoseSetterNeedsTheEditorCanStillBeSaved() throws IOException {
    try (User user =
        new User(
                directory,
                """
        (defcustom demo 1 "Needs more." :type 'integer :initialize #'custom-initialize-default
          :set (lambda (_name _value) (redraw-everything)))
        """)
            .run("(customize-option 'demo)")) {
      user.press("2", SAVE);
      assertThat(user.screen())
          .contains("SAVED", "Its setter cannot run here", "redraw-everything");
      assertThat(user.savedText()).contains("(demo 12)");
    }
  }

  @Test
  void anOptionWhoseStandardValueCannotBeComputedCanBeSet() {
    try (User user =
        new User(
                directory,
                """
        (defcustom demo (width-of-the-editor) "Needs more." :type 'integer :initialize #'ignore)
        """)
            .run("(customize-option 'demo)")) {
      assertThat(user.screen()).contains("[State]: UNKNOWN", "width-of-the-editor");
      assertState(user.press(CLEAR, "8", SET), "SET", "8");
    }
  }

  @Test
  void aSaveThatFailsLosesNothing() throws IOException {
    Files.writeString(directory.resolve("custom.el"), "(custom-set-variables '(a 1)");
    try (User user = User.editing(directory, "integer", "1")) {
      user.press("2", LEAVE, ENTER);
      assertThat(user.hasLeft()).isFalse();
      assertState(user, "SET", "12");
      assertThat(user.savedText()).isEqualTo("(custom-set-variables '(a 1)");
    }
  }

  private static void assertState(User user, String state, String value) {
    assertThat(user.screen()).contains("[State]: " + state);
    assertThat(user.eval("demo")).isEqualTo(value);
  }
}
