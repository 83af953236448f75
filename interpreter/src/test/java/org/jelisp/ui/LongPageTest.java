package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.ui.User.BACK_TAB;
import static org.jelisp.ui.User.CLEAR;
import static org.jelisp.ui.User.DOWN;
import static org.jelisp.ui.User.END;
import static org.jelisp.ui.User.ENTER;
import static org.jelisp.ui.User.PAGE_DOWN;
import static org.jelisp.ui.User.SAVE;
import static org.jelisp.ui.User.SET;
import static org.jelisp.ui.User.TAB;
import static org.jelisp.ui.User.UP;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Only what is seen of a page is laid out. */
class LongPageTest {
  @TempDir Path directory;

  static String options(int count) {
    return """
        (defgroup many nil "Many options.")
        (defvar looked-at nil)
        (dotimes (i %d)
          (let ((name (intern (format "many-%%d" i))))
            (custom-declare-variable name 0 "One of many."
              :type `(integer :match ,(lambda (_ value) (add-to-list 'looked-at name) (integerp value))))))
        (setq looked-at nil)
        """
        .formatted(count);
  }

  @Test
  void optionsOutOfSightAreLeftAlone() {
    try (User user = new User(directory, options(2000)).run("(customize-group 'many)")) {
      user.press(TAB, "1", SET, PAGE_DOWN, "\033>", BACK_TAB, "2", SET);
      assertThat(user.screen()).contains("Many 1999: [Hide] 2", "End");
      assertThat(Integer.parseInt(user.eval("(length looked-at)"))).isBetween(10, 30);
    }
  }

  @Test
  void aFaultFarAwayIsShown() {
    try (User user = new User(directory, options(2000)).run("(customize-group 'many)")) {
      user.press(END, BACK_TAB, "x", "\033<");
      assertThat(user.screen()).contains("a setting below is EDITED");
      assertThat(user.press(SAVE).screen()).contains("Many 1999: [Hide] 0x", "is not changed");
    }
  }

  @Test
  void theRestOfAVeryLongListIsShownOnRequestAndAlwaysKept() {
    String declaration =
        "(defcustom demo (number-sequence 1 1000) \"Long.\" :type '(repeat integer))";
    try (User user = new User(directory, declaration).run("(customize-option 'demo)")) {
      user.press(END, BACK_TAB, ENTER, CLEAR, "7", SET);
      assertThat(user.eval("(list (length demo) (last demo 2))")).isEqualTo("(1001 (1000 7))");
      assertThat(user.press(END).click("[Show 701 More]").press(END).screen())
          .contains("Integer: 1000");
    }
  }

  @Test
  void keysThatArriveTogetherMoveAsFarAsOneByOne() {
    try (User user = new User(directory, options(100)).run("(customize-group 'many)")) {
      assertThat(user.press(DOWN.repeat(61)).screen()).contains("Set, save or reset many-30.");
      assertThat(user.press("\033<", UP).screen()).contains("Many 0");
    }
  }
}
