package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The subcommands get, set and reset with --init. */
class InitSettingsTest extends HomeTestCase {
  private static final String CUSTOM_FILE =
      "(setq custom-file (locate-user-emacs-file \"custom.el\"))\n";

  @ParameterizedTest
  @CsvSource({".emacs", ".emacs.el", ".emacs.d/init.el", ".config/emacs/init.el"})
  void savesInTheInitFileOfEachLayout(String file) throws IOException {
    home.write(file, ";; Mine.\n(setq-default tab-width 3)\n");
    assertThat(run("set", "--init", "fill-column", "100"))
        .isEqualTo(new TestCommand(0, "Saved fill-column in ~/" + file + "\n", ""));
    assertThat(home.read(file)).startsWith(";; Mine.\n(setq-default tab-width 3)\n");
    assertThat(get("fill-column")).isEqualTo("100");
    assertThat(get("tab-width")).isEqualTo("3");
    assertThat(run("get", "fill-column").out()).isEqualTo("70\n");
    assertThat(run("reset", "--init", "fill-column"))
        .isEqualTo(new TestCommand(0, "Removed fill-column from ~/" + file + "\n", ""));
    assertThat(get("fill-column")).isEqualTo("70");
  }

  @Test
  void savesInACustomFileThatIsLoadedOnceItExists() {
    home.write(INIT, CUSTOM_FILE + "(when (file-exists-p custom-file) (load custom-file))");
    assertThat(run("set", "--init", "recentf-max-saved-items", "99"))
        .isEqualTo(
            new TestCommand(0, "Saved recentf-max-saved-items in ~/.emacs.d/custom.el\n", ""));
    assertThat(get("recentf-max-saved-items")).isEqualTo("99");
  }

  @Test
  void warnsOfACustomFileThatIsNeverLoaded() throws IOException {
    home.write(INIT, "\n" + CUSTOM_FILE);
    run("set", "--init", "fill-column", "90", "--comment", "Wide");
    assertThat(run("set", "--init", "fill-column", "100").err())
        .startsWith(
            "jelisp: warning: ~/.emacs.d/init.el:2: custom-file is set here but never loaded");
    assertThat(home.read(".emacs.d/custom.el")).contains("100", "Wide");
    assertThat(run("get", "--init", "fill-column").out()).isEqualTo("70\n");
    assertThat(run("reset", "--init", "fill-column").out()).startsWith("Removed");
  }

  @Test
  void warnsOfALaterSetting() {
    home.write(
        INIT, CUSTOM_FILE + "(load custom-file t)\n(setq-default tab-width 2\n fill-column 80)");
    assertThat(run("set", "--init", "fill-column", "100").err())
        .isEqualTo(
            "jelisp: warning: ~/.emacs.d/init.el:4: setq-default overrides the saved value with 80\n");
    assertThat(run("set", "--init", "fill-column", "80").err()).isEmpty();
    assertThat(run("reset", "--init", "fill-column").err())
        .contains("init.el:4: setq-default still sets fill-column to 80");
  }

  @Test
  void warnsOfASettingThatWaitsAndKnowsTheFileUnderAnotherName() throws IOException {
    home.write(
        INIT,
        CUSTOM_FILE
            + """
            (load "~/link/custom" t)
            (with-eval-after-load 'org (setq fill-column 1) (setq-default fill-column 2))
            """);
    Files.createSymbolicLink(root.resolve("link"), root.resolve(".emacs.d"));
    assertThat(run("set", "--init", "fill-column", "100").err())
        .isEqualTo(
            "jelisp: warning: ~/.emacs.d/init.el:3: setq-default will override the saved value;"
                + " it waits for org\n");
  }

  @Test
  void hintsAtTheFlagOnlyOnATerminal() {
    home.write(INIT, "");
    assertThat(run("get", "fill-column").err()).isEmpty();
    String before = System.setProperty("jelisp.terminals", "1");
    try {
      assertThat(run("get", "fill-column").err())
          .isEqualTo("jelisp: hint: add --init to work on ~/.emacs.d/init.el\n");
      assertThat(run("get", "--custom-file", "~/" + INIT, "fill-column").err()).isEmpty();
    } finally {
      System.setProperty("jelisp.terminals", Objects.requireNonNullElse(before, ""));
    }
  }

  @Test
  void resetLeavesAFileWithoutTheEntryAlone() throws IOException {
    home.write(INIT, "(load \"~/more\")");
    home.write("more.el", "(custom-set-variables '(fill-column 9))");
    TestCommand done = run("reset", "--init", "fill-column");
    assertThat(done.out()).isEqualTo("fill-column is not saved in ~/.emacs.d/init.el\n");
    assertThat(done.err()).contains("~/more.el:1");
    assertThat(home.read(INIT)).isEqualTo("(load \"~/more\")");
  }

  @Test
  void setsTheOptionsOfEmacsAndOfInstalledPackages() {
    home.write(INIT, "(with-eval-after-load 'kit (setq kit-label \"late\"))");
    home.install(
        "kit",
        "1",
        "",
        """
        (defcustom kit-size 1 "" :type 'integer)
        (defcustom kit-label "" "" :type 'string)
        (define-obsolete-variable-alias 'kit-bulk 'kit-size "1")
        """);
    assertThat(run("set", "--init", "kit-size", "many").err()).contains("expected an integer");
    assertThat(run("set", "--init", "kit-bulk", "5").err()).isEmpty();
    assertThat(run("set", "--init", "tool-bar-mode", "nil").err()).isEmpty();
    assertThat(List.of(get("kit-size"), get("kit-label"), get("tool-bar-mode")))
        .containsExactly("5", "\"late\"", "nil");
    assertThat(run("get", "--init", "-l", "kit", "kit-size").out()).isEqualTo("5\n");
    assertThat(run("get", "--init", "kit-sise").err()).contains("did you mean kit-size?");
    assertThat(run("get", "--init", "recentf-max-saved-item").err())
        .contains("did you mean recentf-max-saved-items?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (setq a 1)\\n(setq b   | (setq c 1)  | init.el:2:1
          (load "~/more")        | \\n (setq c | more.el:2:2
          (load "~/more")        | (a))        | more.el:1:4
          """)
  void aSyntaxErrorIsPlacedAndNothingIsWritten(String init, String more, String place)
      throws IOException {
    home.write(INIT, init.translateEscapes());
    home.write("more.el", more.translateEscapes());
    for (TestCommand done :
        List.of(run("get", "--init", "fill-column"), run("set", "--init", "fill-column", "9"))) {
      assertThat(done.status()).isEqualTo(1);
      assertThat(done.out()).isEmpty();
      assertThat(done.err()).contains(place);
    }
    assertThat(home.read(INIT)).isEqualTo(init.translateEscapes());
  }

  @Test
  void aMissingOrUnreadableInitFileIsNamedAndNothingIsWritten() throws IOException {
    assertThat(run("set", "--init", "fill-column", "9").err()).contains("No init file", "~/.emacs");
    assertThat(root).isEmptyDirectory();
    Files.createSymbolicLink(root.resolve(".emacs"), root.resolve("gone"));
    TestCommand done = run("set", "--init", "fill-column", "9");
    assertThat(done.status()).isEqualTo(1);
    assertThat(done.err()).contains("~/.emacs");
    assertThat(root.resolve("gone")).doesNotExist();
  }

  @Test
  void knowsOptionsThatMacrosNameAndListsThatOtherPackagesExtend() {
    home.install(
        "kit",
        "1",
        "",
        """
        (defmacro kit-tool (name)
          `(defcustom ,(intern (format "kit-%s-size" name)) 3 "" :type 'integer))
        (kit-tool saw)
        (defcustom kit-tools nil "" :type '(repeat symbol))
        (defun kit-register (list tool) (add-to-list list tool))
        (defun kit-add (tool) (kit-register 'kit-tools tool))
        """);
    home.install("oar", "1", "", "(require 'kit) (kit-add 'oar)");
    home.write(INIT, "(require 'oar)");
    assertThat(List.of(get("kit-saw-size"), get("kit-tools"))).containsExactly("3", "(oar)");
  }

  @Test
  void refusesToSaveWhereEmacsDiscards() {
    home.write(INIT, "(setq custom-file null-device)");
    assertThat(get("fill-column")).isEqualTo("70");
    assertThat(run("set", "--init", "fill-column", "9").err())
        .contains("/dev/null", "--custom-file");
  }

  @Test
  void saysWhatOnlyTheEditorKnows() {
    home.write(
        INIT,
        """
        (when (display-graphic-p) (setq-default tab-width 2))
        (setq-default fill-column (line-pixel-height))
        """);
    assertThat(run("get", "--init", "tab-width"))
        .isEqualTo(
            new TestCommand(
                0,
                "8\n",
                "jelisp: warning: ~/.emacs.d/init.el:1: this setq-default depends on the editor\n"));
    TestCommand unknown = run("get", "--init", "fill-column");
    assertThat(unknown.out()).isEmpty();
    assertThat(unknown.err()).contains("init.el:2", "cannot be computed");
  }

  @Test
  void warnsOfAnErrorAtWhichEmacsStops() {
    home.write(INIT, "(car 1 2)\n(setq-default fill-column 9)");
    assertThat(run("get", "--init", "fill-column").err()).contains("init.el:1: Emacs stops");
  }

  @ParameterizedTest
  @CsvSource({"28", "30"})
  void getAgreesWithEmacs(String version) throws IOException {
    Path setup = TestCommand.PROJECT.resolve("test-scripts/setup");
    Files.createSymbolicLink(root.resolve(".emacs.d"), setup);
    for (String line : Files.readAllLines(setup.resolve("values.txt"))) {
      String name = line.substring(0, line.indexOf(' '));
      TestCommand done = run("get", "--init", "--emacs-version", version, name);
      assertThat(name + " " + done.out().strip() + done.err()).isEqualTo(line);
    }
    Files.delete(root.resolve(".emacs.d"));
  }

  private String get(String name) {
    TestCommand done = run("get", "--init", name);
    assertThat(done.err()).isEmpty();
    return done.out().strip();
  }
}
