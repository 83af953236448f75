package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestSources.json;
import static org.jelisp.testing.TestSources.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsCommandTest {
  private static final String PACKAGE =
      """
      (defgroup own nil "The whole." :group 'tools)
      (defcustom own-size 3 "How big.\\nSee `own-face'." :type '(choice integer (const nil)))
      (defmacro own-hook (name) `(defcustom ,name nil "Made by a macro." :type 'hook))
      (own-hook own-done-hook)
      (defgroup own-looks nil "A part." :group 'own)
      (defface own-face '((t :weight bold)) "A face.")
      (defvar own-plain-functions '(car) "A plain hook.")
      """;

  @TempDir Path dir;

  @Test
  void printsATree() throws IOException {
    assertThat(TestCommand.run("options", write(dir, "own.el", PACKAGE)))
        .isEqualTo(
            new TestCommand(
                0,
                """
        group own
            The whole.
          option own-size = 3
              How big.
          hook own-done-hook = nil
              Made by a macro.
          group own-looks
              A part.
            face own-face = ((t :weight bold))
                A face.
        other hooks
          hook own-plain-functions = (car)
              A plain hook.
        """,
                ""));
  }

  @Test
  void groupsInACycleAndStraysAreListed() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            "(defcustom x 1 nil)\n(defcustom y 1 nil :group 'faces)\n(defgroup a nil nil :group 'b)\n(defgroup b nil nil :group 'a)");
    assertThat(TestCommand.run("options", file).out())
        .isEqualTo(
            "group a\n  group b\ngroup faces\n  option y = 1\nin no group\n  option x = 1\n");
  }

  @Test
  void escapesRawBytesInJson() throws IOException {
    Path file = write(dir, "own.el", "(defcustom own-key \"\\M-g\" \".\" :type 'string)");
    JsonNode listing = json(TestCommand.run("options", "--json", file).out());
    assertThat(listing.at("/options/0/value").asText()).isEqualTo("\"\\347\"");
  }

  @Test
  void printsJson() throws IOException {
    Path file = write(dir, "own.el", PACKAGE);
    JsonNode listing = json(TestCommand.run("options", "--json", file).out());
    assertThat(listing.at("/options/0"))
        .isEqualTo(
            json(
                """
        {"name": "own-size", "file": "%s", "line": 3, "doc": "How big.\\nSee `own-face'.", "groups": ["own"],
         "type": "(choice integer (const nil))", "value": "3", "fits": true}"""
                    .formatted(file)));
    assertThat(listing.at("/options/1/line").asInt()).isEqualTo(5);
    assertThat(listing.at("/groups/1/groups/0").asText()).isEqualTo("own");
    assertThat(listing.at("/faces/0/spec").asText()).isEqualTo("((t :weight bold))");
    assertThat(listing.get("skipped")).isEmpty();
  }

  @Test
  void saysWhatIsUnknown() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            """
        (progn (defcustom no-value (editor-only) "." :type 'integer)
               (defcustom misfit "x" "." :type 'integer))
        (defcustom no-type 1 "." :type (editor-only) :group 'faces)
        (defcustom elsewhere 'editor-only "." :type 'function)
        (defcustom needy 5 "." :type 'integer :set (lambda (_ _) (editor-only)))
        (defcustom misspelt t "." :type 'boolen)
        (require 'absent)
        (defcustom foreign t "." :type 'absent-widget)""");
    JsonNode listing = json(TestCommand.run("options", "--json", file).out());
    assertThat(listing.findValuesAsText("value"))
        .containsExactly("null", "\"x\"", "1", "editor-only", "5", "t", "t");
    assertThat(listing.findValuesAsText("fits"))
        .containsExactly("null", "false", "null", "true", "true", "false", "null");
    assertThat(listing.at("/options/2/type").isNull()).isTrue();
    assertThat(listing.get("skipped").findValuesAsText("line")).containsExactly("2", "4", "6", "8");
  }

  @Test
  void listsOtherLibrariesOnlyOnRequest() throws IOException {
    write(dir, "lib/far.el", "(defcustom far 1 nil)\n(provide 'far)");
    write(dir, "pkg/near.el", "(defcustom near 1 nil)\n(provide 'near)");
    Path file = write(dir, "pkg/main.el", "(require 'far)\n(require 'near)\n(require 'warnings)");
    Path lib = dir.resolve("lib");
    assertThat(
            json(TestCommand.run("options", "--json", "-L", lib, file).out())
                .findValuesAsText("name"))
        .containsExactly("near");
    assertThat(
            json(TestCommand.run("options", "--json", "--all", "-L", lib, file).out())
                .findValuesAsText("name"))
        .containsExactly("far", "near");
  }

  @Test
  void listsWhatPrecedesASyntaxError() throws IOException {
    Path file = write(dir, "a.el", "(defcustom x 1 nil)\n)");
    TestCommand done = TestCommand.run("options", file);
    assertThat(done.out()).contains("option x = 1");
    assertThat(done.err()).startsWith(file + ":3:1: error: ");
    assertThat(done.status()).isEqualTo(1);
  }

  @Test
  void markdownHasPlainWordsAndKeepsTextAsText() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            PACKAGE
                + "(defcustom own-odd \"``\" \"<b>*x*</b> [a](b)\\n# No heading\\n1. No list\\n\\n  ```\" :type 'string)");
    assertThat(TestCommand.run("options", "--markdown", file).out())
        .contains(
            "### `own-size`\n\nHow big.\nSee `own-face`.\n\n**Type:** an integer or `nil`\n\n**Default:** `3`\n",
            "\\<b\\>\\*x\\*\\</b\\> \\[a\\](b)\n\\# No heading\n1\\. No list\n\n````text\n  ```\n````\n",
            "**Default:** ``` \"``\" ```");
  }

  @Test
  void takesOneFormatOnly() throws IOException {
    assertThat(TestCommand.run("options", "--json", "--markdown", write(dir, "a.el", "")).status())
        .isEqualTo(2);
  }

  @Test
  void settingCommandsInspectToo() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            "(require 'absent)\n(princ \"noise\")\n(kill-emacs 1)\n(defcustom x 1 \".\" :type 'integer :set (lambda (s v) (set s v) (princ \"noise\") (kill-emacs 1)))");
    Path settings = dir.resolve("custom.el");
    assertThat(TestCommand.run("set", "-l", file, "--custom-file", settings, "x", "2"))
        .isEqualTo(new TestCommand(0, "", ""));
    assertThat(TestCommand.run("get", "-l", file, "--custom-file", settings, "x"))
        .isEqualTo(new TestCommand(0, "2\n", ""));
  }
}
