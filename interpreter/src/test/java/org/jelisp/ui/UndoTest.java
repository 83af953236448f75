package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.ui.User.CLEAR;
import static org.jelisp.ui.User.COMPLETE;
import static org.jelisp.ui.User.DOWN;
import static org.jelisp.ui.User.END;
import static org.jelisp.ui.User.ENTER;
import static org.jelisp.ui.User.SEARCH;
import static org.jelisp.ui.User.SET;
import static org.jelisp.ui.User.TAB;
import static org.jelisp.ui.User.UNDO;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Taking edits back. */
class UndoTest {
  @TempDir Path directory;

  @Test
  void typingIsUndoneAWordAtATime() {
    try (User user = User.editing(directory, "string", "\"a\"")) {
      assertThat(user.press("bc de", CLEAR, UNDO).screen()).contains("abc de");
      assertThat(user.press(UNDO, UNDO).screen()).contains("abc\n", "EDITED");
      assertThat(user.press("\030u").screen()).contains("[Hide] a\n", "STANDARD");
      assertThat(user.press(UNDO).screen()).contains("There is nothing to undo.");
    }
  }

  @Test
  void aDeletedElementComesBackInItsPlaceWithItsEdits() {
    try (User user = User.editing(directory, "(repeat integer)", "(1 2 3)")) {
      user.click("[DEL]", 1).press(UNDO, TAB, "0").click("[DEL]", 1).click("[DEL]", 0);
      assertThat(user.press(UNDO, UNDO).focus()).isEqualTo("[DEL]");
      assertThat(user.press(SET).eval("demo")).isEqualTo("(1 20 3)");
    }
  }

  @Test
  void everyKindOfEditIsUndone() {
    String type =
        "(list boolean (choice (const a) (const b)) (set (const c)) (repeat integer) color)";
    try (User user = User.editing(directory, type, "(nil a nil nil \"goldenrod\")")) {
      List<String> before = page(user);
      user.click("[Toggle]").pick("[Value Menu]", "b").click("[ ]").click("[INS]");
      user.click("goldenrod").press(END, COMPLETE, DOWN, ENTER).pick("[State]", "Edit as Lisp");
      assertThat(user.screen()).contains("'(t b (c) (0) \"goldenrod1\")");
      assertThat(page(user.press(UNDO.repeat(6)))).isEqualTo(before);
    }
  }

  @Test
  void droppedEditsComeBack() {
    try (User user = User.editing(directory, "integer", "1")) {
      user.press("2").click("[Reset to Current]").press(UNDO, SET);
      assertThat(user.eval("demo")).isEqualTo("12");
    }
  }

  @Test
  void whatWasSetIsUndoneAsAnEdit() {
    try (User user = User.editing(directory, "integer", "1")) {
      assertThat(user.press("2", SET, UNDO).screen()).contains("[Hide] 1\n", "EDITED");
      assertThat(user.eval("demo")).isEqualTo("12");
      assertThat(user.press(SET).eval("demo")).isEqualTo("1");
    }
  }

  @Test
  void anEditOnAnotherPageIsShownAsItIsUndone() {
    try (User user = User.editing(directory, "integer", "1")) {
      user.press("2", SEARCH, "fill-column", ENTER, UNDO);
      assertThat(user.screen()).contains("Option: demo", "STANDARD");
    }
  }

  /** Returns the screen without its last two rows, which depend on the focus. */
  private static List<String> page(User user) {
    return user.screen().lines().limit(22).toList();
  }
}
