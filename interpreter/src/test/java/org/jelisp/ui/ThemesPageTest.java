package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.ui.User.LEAVE;
import static org.jelisp.ui.User.SAVE;
import static org.jelisp.ui.User.UNDO;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelisp.data.LispString;
import org.jelisp.syntax.Printer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Previewing and choosing themes. */
class ThemesPageTest {
  private static final String ORANGE = "38;2;255;128;0";

  @TempDir Path directory;

  private User atThemes(String settings) throws IOException {
    Files.writeString(
        directory.resolve("dusk-theme.el"),
        """
        (deftheme dusk "After sunset.")
        (defvar dusk-has-run t)
        (custom-theme-set-faces 'dusk '(default ((t :background "#101020")))
          '(font-lock-keyword-face ((t :foreground "#ff8000"))))
        (provide-theme 'dusk)
        """);
    Files.writeString(
        directory.resolve("rude-theme.el"),
        "(write-region \"x\" nil (concat load-file-name \".log\"))");
    String path =
        "(setq custom-theme-load-path '(%s))"
            .formatted(Printer.prin1(LispString.of(directory.toString())));
    return new User(directory, path + settings).run("(customize-themes)");
  }

  @Test
  void aPreviewShowsTheColorsAndRunsNothingHere() throws IOException {
    try (User user = atThemes("")) {
      assertThat(user.click("[Preview]").screen()).contains("After sunset.", "(defun greet (name)");
      assertThat(user.textIn(ORANGE)).isEqualTo("defun");
      assertThat(user.textIn("48;2;16;16;32")).contains("Say hello");
      assertThat(user.eval("(list (boundp 'dusk-has-run) custom-enabled-themes)"))
          .isEqualTo("(nil nil)");
      assertThat(user.click("[Preview]").screen()).contains("There is no preview");
      assertThat(directory.resolve("rude-theme.el.log")).doesNotExist();
    }
  }

  @Test
  void aTickedThemeIsSavedWithTheTrustInItsFile() throws IOException {
    try (User user = atThemes("")) {
      assertThat(user.pick("[ ] dusk", "Trust").screen())
          .contains("[X] dusk", "Enabled: dusk", "EDITED");
      assertThat(user.press(SAVE).eval("custom-enabled-themes")).isEqualTo("(dusk)");
      assertThat(user.savedText())
          .contains("(custom-enabled-themes '(dusk))")
          .containsPattern("custom-safe-themes\\s+'\\(\"\\p{XDigit}{64}\"");
      assertThat(user.click("[X] dusk").press(SAVE).savedText())
          .contains("(custom-enabled-themes nil)");
    }
  }

  @Test
  void aThemeIsNotTrustedUnasked() throws IOException {
    try (User user = atThemes("")) {
      user.pick("[ ] dusk", "Have Emacs ask").press(SAVE);
      assertThat(user.savedText())
          .contains("(custom-enabled-themes '(dusk))")
          .doesNotContain("safe");
      assertThat(user.eval("(boundp 'dusk-has-run)")).isEqualTo("nil");
    }
  }

  @Test
  void aTickIsUndoneWithItsTrust() throws IOException {
    try (User user = atThemes("")) {
      assertThat(user.pick("[ ] dusk", "Trust").press(UNDO).screen()).contains("[ ] dusk");
      assertThat(user.press(LEAVE).hasLeft()).isTrue();
    }
  }

  @Test
  void aThemeThatCannotBeFoundStaysTicked() throws IOException {
    try (User user =
        atThemes(
            "(custom-set-variables '(custom-safe-themes t) '(custom-enabled-themes '(lost)))")) {
      assertThat(user.screen()).contains("[X] lost [Preview] cannot be found");
      assertThat(user.click("[ ] dusk").press(SAVE).savedText()).contains("'(dusk lost)");
    }
  }
}
