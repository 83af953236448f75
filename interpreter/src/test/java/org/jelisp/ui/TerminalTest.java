package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.ui.User.BACKSPACE;
import static org.jelisp.ui.User.BACK_TAB;
import static org.jelisp.ui.User.DOWN;
import static org.jelisp.ui.User.END;
import static org.jelisp.ui.User.ENTER;
import static org.jelisp.ui.User.HOME;
import static org.jelisp.ui.User.LEFT;
import static org.jelisp.ui.User.PAGE_DOWN;
import static org.jelisp.ui.User.RIGHT;
import static org.jelisp.ui.User.SET;
import static org.jelisp.ui.User.TAB;
import static org.jelisp.ui.User.UP;

import java.nio.file.Path;
import org.jline.terminal.Attributes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Keys, the mouse, and the care of the terminal. */
class TerminalTest {
  private static final String MANY =
      """
      (defgroup many nil "Many options.")
      (dotimes (i 40)
        (custom-declare-variable (intern (format "many-%d" i)) nil "One of many." :type 'boolean))
      """;

  @TempDir Path directory;

  @Test
  void tabsAndArrowsMoveTheFocus() {
    try (User user = new User(directory, MANY).run("(customize-group 'many)")) {
      assertThat(user.focus()).isEqualTo("[Hide]");
      assertThat(user.press(TAB).focus()).isEqualTo("[Toggle]");
      assertThat(user.press(DOWN).focus()).isEqualTo("[State]");
      assertThat(user.press(BACK_TAB, LEFT).focus()).isEqualTo("[Hide]");
      assertThat(user.press(UP, UP).focus()).isEqualTo("[Set]");
      assertThat(user.press(RIGHT).focus()).isEqualTo("[Save]");
      assertThat(user.press(END).screen()).contains("Many 39", "[Finish]").doesNotContain("Many 0");
      assertThat(user.press(HOME).screen()).contains("Many 0");
    }
  }

  @Test
  void pagesAndTheWheelScroll() {
    try (User user = new User(directory, MANY).run("(customize-group 'many)")) {
      assertThat(user.press(PAGE_DOWN).screen()).contains("Many 5").doesNotContain("Many 1:");
      user.press("\033[<65;9;9M".repeat(10));
      assertThat(user.screen()).contains("Many 12").doesNotContain("Many 5");
      user.click("Many 12").click("[Toggle]", 1).press(SET);
      assertThat(user.eval("(list many-11 many-12 many-13)")).isEqualTo("(nil t nil)");
    }
  }

  @Test
  void downReachesTheEndOfLongDocumentation() {
    try (User user =
        new User(
                directory,
                """
        (defcustom demo t (concat "Long.\\n" (mapconcat #'number-to-string (number-sequence 1 60) "\\n"))
          :type 'boolean)
        """)
            .run("(customize-option 'demo)")) {
      for (int i = 0; i < 60; i++) {
        user.press(DOWN);
      }
      assertThat(user.screen()).contains("   60");
    }
  }

  @Test
  void onlyTheRowsThatChangeAreDrawn() {
    try (User user = new User(directory, MANY).run("(customize-group 'many)")) {
      assertThat(user.terminal.screen.cursorJumps()).isEqualTo(24);
      assertThat(user.press(TAB).terminal.screen.cursorJumps()).isEqualTo(24 + 2);
    }
  }

  @Test
  void pastedTextAndUnknownKeysAreNeverCommands() {
    try (User user = User.editing(directory, "string", "\"\"")) {
      user.press(
          "\033[200~a\tb\r\nq\033[201~", "\033[15;2~", "\033x", SET, TAB, "\033[200~q\033[201~");
      assertThat(user.eval("(append demo nil)")).isEqualTo("(97 9 98 10 113)");
      assertThat(user.focus()).isEqualTo("[State]");
    }
  }

  @Test
  void fieldsHaveTheUsualEditingKeys() {
    try (User user = User.editing(directory, "string", "\"one two three\"")) {
      user.press(
          "\027", "\033b", "\013", "2", "\001", "\004", "O", "\005", "\017", "😀😀", BACKSPACE,
          SET);
      assertThat(user.eval("(equal demo \"One 2\\n😀\")")).isEqualTo("t");
    }
  }

  @Test
  void anySizeCanBeDrawn() {
    try (User user = new User(directory, MANY).run("(customize-group 'many)")) {
      user.click("[State]");
      for (int size : new int[] {1, 2, 7, 21, 200}) {
        assertThat(user.resize(size, size).press(DOWN).hasLeft()).isFalse();
      }
      assertThat(user.resize(80, 24).screen()).contains("Reset to Saved");
    }
  }

  @Test
  void theTerminalIsRestoredOnLeaving() {
    try (User user = new User(directory, MANY)) {
      String attributes = user.terminal.getAttributes().toString();
      user.run("(customize-group 'many)");
      assertThat(user.terminal.screen.modes()).contains("1049", "1000", "2004");
      user.press("q");
      assertThat(user.result()).isEqualTo("nil");
      assertThat(user.terminal.screen.modes()).containsExactly("25");
      assertThat(user.terminal.getAttributes()).hasToString(attributes);
    }
  }

  @Test
  void theTerminalIsRestoredWhenASetterEndsTheProgram() {
    try (User user =
        new User(
                directory,
                """
        (defcustom demo nil "Fatal." :type 'boolean :set (lambda (_ on) (when on (kill-emacs)))
          :get #'ignore)
        (setq demo nil)
        """)
            .run("(customize-option 'demo)")) {
      assertThat(user.press(ENTER, SET).hasLeft()).isTrue();
      assertThat(user.terminal.screen.modes()).containsExactly("25");
    }
  }

  @Test
  @Timeout(60)
  void controlCStopsASetterThatRunsOn() throws InterruptedException {
    String endless =
        "(defcustom demo nil \"Slow.\" :type 'boolean :set (lambda (name on) (while on) (set name on)))";
    try (User user = new User(directory, endless).run("(customize-option 'demo)")) {
      user.press(ENTER).terminal.send(SET);
      while (!user.terminal.getAttributes().getLocalFlag(Attributes.LocalFlag.ISIG)) {
        Thread.sleep(20);
      }
      assertThat(user.press("\003").screen()).contains("Demo is not changed. Quit", "EDITED");
    }
  }

  @Test
  void noColorIsHonoured() {
    try (User user = new User(directory, MANY)) {
      assertThat(user.run("(customize-group 'many)").textIn("36")).contains("[Finish]");
      user.press("q").run("(progn (setenv \"NO_COLOR\" \"1\") (customize-group 'many))");
      assertThat(user.textIn("36")).isEmpty();
      assertThat(user.focus()).isEqualTo("[Hide]");
    }
  }
}
