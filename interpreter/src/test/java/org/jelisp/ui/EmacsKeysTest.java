package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.ui.User.ENTER;
import static org.jelisp.ui.User.ESC;
import static org.jelisp.ui.User.LEAVE;
import static org.jelisp.ui.User.SAVE;
import static org.jelisp.ui.User.SEARCH;
import static org.jelisp.ui.User.SET;
import static org.jelisp.ui.User.TAB;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The keys that an Emacs user presses without thinking. */
class EmacsKeysTest {
  @TempDir Path directory;

  @Test
  void twoKeysSetSaveAndLeave() throws IOException {
    try (User user = User.editing(directory, "integer", "1")) {
      assertThat(user.press("2", "\003").screen()).contains("and then C-c sets", "EDITED");
      assertThat(user.press("\003").eval("demo")).isEqualTo("12");
      assertThat(user.savedText()).isEmpty();
      assertThat(user.press(SAVE + LEAVE).hasLeft()).isTrue();
      assertThat(user.savedText()).contains("(demo 12)");
    }
  }

  @Test
  void aSequenceWithoutAMeaningTypesNothing() {
    try (User user = User.editing(directory, "integer", "1")) {
      assertThat(user.press("\030", "2").screen()).contains("C-x 2 does nothing here", "STANDARD");
      assertThat(user.press("\030", "\007", "3", SET).eval("demo")).isEqualTo("13");
    }
  }

  @Test
  void controlSSearchesAndWritesNothing() throws IOException {
    try (User user = User.editing(directory, "integer", "1")) {
      assertThat(user.press("2", SEARCH, "fill column", ENTER).screen())
          .containsSubsequence("Search: fill column", "Fill Column:");
      assertThat(user.press(ESC, SEARCH, SEARCH).screen())
          .contains("Option: demo", "Search: fill column");
      assertThat(user.savedText()).isEmpty();
      assertThat(user.press(LEAVE).screen()).contains("Not saved: Demo");
    }
  }

  @Test
  void controlQQuotes() {
    try (User user = User.editing(directory, "string", "\"\"")) {
      user.press("\021\n", "\021\t", "\021\003", "\021", ESC, "\021q", SET);
      assertThat(user.eval("(append demo nil)")).isEqualTo("(10 9 3 27 113)");
      assertThat(user.press(TAB, "\021q").hasLeft()).isFalse();
    }
    try (User user = User.editing(directory, "key-sequence", "[f5]")) {
      assertThat(user.press("\021\030", "\021f", SET).eval("(key-description demo)"))
          .isEqualTo("\"<f5> C-x f\"");
    }
  }

  @Test
  void whatIsCutInARowComesBackInOnePiece() {
    try (User user = User.editing(directory, "string", "\"one two three\"")) {
      user.press("\001", "\033d", "\033d", "\005", " ", "\031", SET);
      assertThat(user.eval("demo")).isEqualTo("\" three one two\"");
      user.press("\027", "\027", "\001", "\031", SET);
      assertThat(user.eval("demo")).isEqualTo("\"one two three \"");
    }
  }

  @Test
  void theKeysOfMotionMove() {
    try (User user = new User(directory, LongPageTest.options(40)).run("(customize-group 'many)")) {
      assertThat(user.press("\016").focus()).isEqualTo("[State]");
      assertThat(user.press("\020").focus()).isEqualTo("[Hide]");
      assertThat(user.press("\026").screen()).contains("Many 5").doesNotContain("Many 1:");
      assertThat(user.press("\033v").screen()).contains("Many 0");
      assertThat(user.press("\033>").screen()).contains("Many 39");
      assertThat(user.press("\033<").focus()).isEqualTo("[Set]");
    }
  }

  @Test
  void aNewFunctionOfAHookStartsEmpty() {
    try (User user = User.editing(directory, "hook", "nil")) {
      assertThat(user.click("[INS]").screen()).doesNotContain("ignore");
      assertThat(user.press(SET).eval("demo")).isEqualTo("nil");
      assertThat(user.press("my-mode", SET).eval("demo")).isEqualTo("(my-mode)");
    }
    try (User user = User.editing(directory, "(repeat (list symbol function sexp))", "nil")) {
      assertThat(user.click("[INS]").press("a", TAB, "ignore", TAB, "1", SET).eval("demo"))
          .isEqualTo("((a ignore 1))");
    }
  }

  @Test
  void aNarrowFooterKeepsTheKeysToSaveAndLeave() {
    try (User user = User.editing(directory, "integer", "1").resize(40, 24)) {
      assertThat(user.screen()).endsWith("C-x C-s save  C-x C-c leave  F1 keys\n");
      assertThat(user.press(TAB).screen()).endsWith("C-x C-s save  q leave  ? keys\n");
    }
  }
}
