package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.ui.User.CLEAR;
import static org.jelisp.ui.User.COMPLETE;
import static org.jelisp.ui.User.END;
import static org.jelisp.ui.User.ENTER;
import static org.jelisp.ui.User.ESC;
import static org.jelisp.ui.User.SAVE;
import static org.jelisp.ui.User.SEARCH;
import static org.jelisp.ui.User.SET;
import static org.jelisp.ui.User.TAB;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jelisp.data.LispString;
import org.jelisp.testing.TestHome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code customize --init}: the screen on a whole configuration. */
class SetupScreenTest {
  @TempDir Path directory;

  private User customizing(String init, String... arguments) {
    TestHome home = new TestHome(directory);
    home.write(".emacs.d/init.el", init);
    home.install(
        "kite",
        "1.0",
        "",
        """
        (defgroup kite nil "Flying things." :group 'games)
        (defcustom kite-height 3 "How far above the meadow." :type 'integer)
        (defun kite-launch () nil)
        """);
    User user = new User(directory, "");
    user.lisp.lisp.call("setenv", LispString.of("HOME"), LispString.of(directory.toString()));
    user.eval("(setq custom-file nil)");
    return user.command(
        Stream.concat(Stream.of("customize", "--init"), Stream.of(arguments)).toArray());
  }

  private String init() throws IOException {
    return new TestHome(directory).read(".emacs.d/init.el");
  }

  @Test
  void theGroupsOfEmacsAndOfPackagesAreThere() throws IOException {
    try (User user = customizing(";; Mine.\n")) {
      assertThat(user.screen()).contains("[Applications]", "[Editing]");
      assertThat(user.press(END).screen())
          .containsSubsequence("Packages", "[Kite]", "Flying things.");
      assertThat(user.press(ENTER).screen()).contains("[Games]", "Kite Height: [Hide] 3");
      assertThat(user.press(TAB, "0", SAVE, ESC, "b").screen())
          .contains("[-] [Kite]", "[Kite Height]");
      assertThat(init()).startsWith(";; Mine.\n").contains("'(kite-height 30)");
    }
  }

  @Test
  void aSearchPutsTheExactNameFirstAndReadsDocstrings() {
    try (User user = customizing("")) {
      assertThat(user.press(SEARCH, "recentf-mode", ENTER).screen().lines().toList().get(3))
          .startsWith("Recentf Mode:");
      assertThat(user.press(SEARCH, "indent-tabs", ENTER).screen())
          .containsSubsequence("\nIndent Tabs Mode:", " Indent Tabs Mode:");
      assertThat(user.press(SEARCH, "MEADOW", ENTER).screen()).contains("Kite Height: [Hide] 3");
    }
  }

  @Test
  void anOptionOfALibraryThatIsNotLoadedHasTheValueThatItWillGet() {
    try (User user =
        customizing("(setq kite-height 4) (custom-set-variables '(recentf-max-saved-items 55))")) {
      assertThat(user.click("[Your Settings]").screen())
          .containsSubsequence(
              "Kite Height: [Hide] 4",
              "CHANGED",
              "By setq at ~/.emacs.d/init.el:1:1.",
              "Recentf Max Saved Items",
              "55",
              "SAVED");
      assertThat(user.press(SAVE).screen()).contains("Nothing here needs saving.");
    }
  }

  @Test
  void aSaveThatLaterCodeOverridesIsSaidToBe() throws IOException {
    try (User user =
        customizing("(custom-set-variables)\n(setq-default fill-column 90)\n", "fill-column")) {
      String screen = user.press(CLEAR, "100", SAVE).screen().replace('\n', ' ');
      assertThat(screen).contains("init.el:", "setq-default overrides the saved value with 90");
      assertThat(init()).contains("'(fill-column 100)");
    }
  }

  @Test
  void aFieldKnowsTheFunctionsOfEmacsAndOfPackages() throws IOException {
    try (User user = customizing("", "prog-mode-hook")) {
      user.click("[INS]")
          .press("kite-la", COMPLETE)
          .click("[INS]", 1)
          .press("display-line-numbers-mode");
      assertThat(user.screen()).doesNotContain("Not defined here");
      user.press(SAVE);
      assertThat(init()).contains("(kite-launch display-line-numbers-mode)");
    }
  }

  @Test
  void alternativesWithoutTagsAreToldApart() {
    try (User user = customizing("", "cursor-type")) {
      user.pick("[Value Menu]", "bar and").press(TAB, CLEAR, "3", SET);
      assertThat(user.eval("(default-value 'cursor-type)")).isEqualTo("(bar . 3)");
    }
  }

  @Test
  void aHookThatIsSavedKeepsEmacssOwnFunctions() throws IOException {
    try (User user =
        customizing("(remove-hook 'tab-bar-format 'tab-bar-separator)", "tab-bar-format")) {
      user.click("[ ] tab-bar-format-global").press(SAVE);
      assertThat(init())
          .containsSubsequence(
              "custom-set-variables", "tab-bar-format-tabs", "tab-bar-format-global")
          .containsOnlyOnce("tab-bar-separator");
    }
  }

  @Test
  void aStandardValueThatTheCatalogLacksIsNotMadeUp() {
    try (User user = customizing("", "recentf-save-file")) {
      assertThat(user.screen()).contains("UNKNOWN", "Only Emacs knows its standard value");
    }
  }

  @Test
  void aThemeOfEmacsIsChosenByItsName() throws IOException {
    try (User user =
        customizing("(custom-set-variables '(custom-enabled-themes '(wombat)))", "--themes")) {
      assertThat(user.screen())
          .contains("Enabled: wombat", "SAVED", "[ ] adwaita [Preview] comes with Emacs");
      user.click("[ ] adwaita").press(SAVE);
      assertThat(init()).contains("'(adwaita wombat)");
    }
  }

  @Test
  void aCustomFileThatIsNeverLoadedIsPointedOut() {
    new TestHome(directory).write("mine.el", "(custom-set-variables '(fill-column 99))");
    try (User user = customizing("(setq custom-file \"~/mine.el\")")) {
      assertThat(user.screen()).contains("Your configuration never loads");
    }
  }

  @Test
  void anErrorAtWhichEmacsStopsIsPointedOut() {
    try (User user = customizing("(tool-bar-mode -1)\n(tool-bar-mod -1)\n")) {
      assertThat(user.screen().replace('\n', ' '))
          .contains("init.el:2", "Emacs stops loading here");
    }
  }

  @Test
  void anInitFileWithASyntaxErrorIsRefused() throws IOException {
    try (User user = customizing("(setq a 1)\n(setq b")) {
      assertThat(user.result()).isEqualTo("1");
      assertThat(user.lisp.err.toString()).contains("init.el:2:1");
      assertThat(init()).isEqualTo("(setq a 1)\n(setq b");
    }
  }
}
