package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestSources.json;
import static org.jelisp.testing.TestSources.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String UNTYPED = "(defcustom a nil \".\" :group 'faces)";

  @TempDir Path dir;

  @Test
  void showsThePartAtFaultAndTheFix() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            "(defcustom a nil \".\" :group 'faces\n  :type '(alist :value-typ string))");
    assertThat(TestCommand.run("check", file).out())
        .isEqualTo(
            file
                + """
        :3:17: warning: in the type of `a`, `:value-typ` means nothing to `alist` [ignored-type-keyword]
          3 |   :type '(alist :value-typ string))
            |                 ^^^^^^^^^^
          fix: did you mean `:value-type`?
        0 errors and 1 warning in 1 file. --fix mends 1 finding.
        """);
  }

  @Test
  void advisesOnMismatches() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            """
        (defgroup g nil ".")
        (defcustom a nil "." :type '(choice string integer))
        (defcustom b 'left "." :type '(choice (const left) (const right)))
        (setopt b 'rihgt)""");
    assertThat(TestCommand.run("check", file).out())
        .contains("fix: add `(const nil)` to the type\n", "fix: did you mean `right`?\n");
  }

  @Test
  void warningsFailOnlyWhenStrict() throws IOException {
    Path file = write(dir, "a.el", UNTYPED);
    assertThat(TestCommand.run("check", file).status()).isZero();
    assertThat(TestCommand.run("check", "--strict", file).status()).isEqualTo(1);
    assertThat(TestCommand.run("check", "--strict", "--disable", "missing-type", file))
        .isEqualTo(new TestCommand(0, "No findings in 1 file.\n", ""));
  }

  @Test
  void wrongCallsAndUnreadableFilesExitWithTwo() throws IOException {
    Path file = write(dir, "a.el", UNTYPED);
    Path empty = Files.createDirectory(dir.resolve("empty"));
    Map<String, TestCommand> byCause =
        Map.of(
            "did you mean missing-type?",
                TestCommand.run("check", "--disable", "mising-type", file),
            "absent.el", TestCommand.run("check", file, dir.resolve("absent.el")),
            "No .el files", TestCommand.run("check", empty),
            "--format", TestCommand.run("check", "--format", "xml", file),
            "FILE", TestCommand.run("options"));
    byCause.forEach(
        (cause, done) -> {
          assertThat(done.status()).isEqualTo(2);
          assertThat(done.err()).contains(cause);
          assertThat(done.out()).isEmpty();
        });
  }

  @Test
  void skippedFormsAreCountedAndListed() throws IOException {
    Path file = write(dir, "a.el", "(editor-only)\n(add-hook nil #'ignore)");
    assertThat(TestCommand.run("check", file).out())
        .contains("1 form skipped in whole or in part. --verbose says which, and why.");
    assertThat(TestCommand.run("check", "--verbose", file).out())
        .contains(file + ":2:1: skipped: Symbol’s function definition is void: editor-only")
        .doesNotContain(":3:1: skipped");
  }

  @Test
  void inspectedCodeChangesNothingOutside() throws IOException {
    Path victim = Files.writeString(dir.resolve("victim"), "kept");
    Path file =
        write(
            dir,
            "a.el",
            """
        (defvar here (file-name-directory load-file-name))
        (with-temp-file (concat here "written") (insert "x"))
        (delete-file (concat here "victim"))
        (call-process "touch" nil nil nil (concat here "touched"))
        (customize-save-variable 'custom-file (progn (setq user-init-file "x") (setq custom-file (concat here "saved"))))
        (kill-emacs 7)
        (progn (princ "noise") (message "noise") (add-hook 'kill-emacs-hook (lambda () (princ "noise"))))
        """
                + UNTYPED);
    TestCommand done = TestCommand.run("check", file);
    assertThat(done.out()).contains("[missing-type]", "5 forms skipped").doesNotContain("noise");
    assertThat(done.err()).isEmpty();
    assertThat(done.status()).isZero();
    try (Stream<Path> files = Files.list(dir)) {
      assertThat(files).containsExactlyInAnyOrder(file, victim);
    }
  }

  @Test
  void filesAreJudgedTogetherAndLoadedOnce() throws IOException {
    write(
        dir,
        "pkg/a.el",
        "(require 'b)\n(defcustom a 1 \".\" :type 'c-type :group 'c)\n(defvaralias 'old-b 'b)\n(setopt c \"1\")");
    write(dir, "pkg/b.el", "(editor-only)\n(defcustom b nil \".\" :group 'faces)\n(provide 'b)");
    write(
        dir,
        "pkg/sub/c.el",
        "(defgroup c nil \".\")\n(define-widget 'c-type 'integer \".\")\n(defcustom c 1 \".\" :type 'c-type)");
    write(dir, "pkg/.hidden.el", UNTYPED);
    JsonNode report = json(TestCommand.run("check", "--format", "json", dir.resolve("pkg")).out());
    assertThat(report.get("findings").findValuesAsText("rule"))
        .containsExactly("bad-option-value", "missing-type");
    assertThat(report.at("/findings/1/file").asText()).isEqualTo(dir + "/pkg/b.el");
    assertThat(report.get("summary"))
        .isEqualTo(
            json(
                "{\"files\": 3, \"errors\": 1, \"warnings\": 1, \"skipped\": 1, \"judged\": 1,"
                    + " \"unjudged\": 0, \"emacsVersion\": \"30.1\", \"cutShort\": false}"));
  }

  @Test
  void librariesGiveTypesButGetNoFindings() throws IOException {
    write(
        dir,
        "lib/tool.el",
        UNTYPED
            + "\n(editor-only)\n(defcustom tool-size 1 \".\" :type 'integer :set (lambda (s v) (set s v)))\n(defun tool-refresh ())\n(provide 'tool)");
    Path init =
        write(
            dir,
            "init.el",
            "(use-package tool :custom (tool-size \"1\"))\n(defun mine () (tool-refresh))\n(setq tool-size 2)\n(mine)\n(setq tool-size 3)");
    JsonNode report =
        json(TestCommand.run("check", "--format", "json", "-L", dir.resolve("lib"), init).out());
    assertThat(report.get("findings").findValuesAsText("rule"))
        .containsExactly("bad-option-value", "setq-bypasses-setter");
    assertThat(report.get("findings"))
        .map(finding -> finding.get("line").asText())
        .containsExactly("2", "6");
  }

  @Test
  void aLackInARequiredLibrarySilencesUnknownNames() throws IOException {
    write(dir, "b.el", "(require 'absent)\n(provide 'b)");
    write(dir, "c.el", "(require 'b)\n(defcustom c 1 \".\" :type 'foreign :group 'foreign)");
    assertThat(TestCommand.run("check", "--strict", dir).status()).isZero();
  }

  @Test
  void sarifNamesRulePlaceAndSkips() throws IOException {
    Path file = write(dir, "my file.el", UNTYPED + "\n(editor-only)");
    JsonNode run = json(TestCommand.run("check", "--format", "sarif", file).out()).at("/runs/0");
    JsonNode result = run.at("/results/0");
    assertThat(run.at("/tool/driver/rules").get(result.get("ruleIndex").asInt()).get("id").asText())
        .isEqualTo("missing-type");
    assertThat(result.get("level").asText()).isEqualTo("warning");
    assertThat(result.findValue("uri").asText()).isEqualTo(file.toUri().toString());
    assertThat(result.findValue("startLine").asInt()).isEqualTo(2);
    assertThat(run.at("/invocations/0/toolExecutionNotifications")).hasSize(1);
  }

  @Test
  void sarifHasTheSpanTheFixAndTheManualsHelp() throws IOException {
    Path file = write(dir, "a.el", "(defcustom {0} nil \".\" :group 'faces\n :type '(const 'a))");
    JsonNode run = json(TestCommand.run("check", "--format", "sarif", file).out()).at("/runs/0");
    JsonNode result = run.at("/results/0");
    assertThat(result.at("/message/text").asText()).contains("`{{0}}`");
    assertThat(result.findValue("region"))
        .isEqualTo(
            json("{\"startLine\": 3, \"startColumn\": 16, \"endLine\": 3, \"endColumn\": 18}"));
    assertThat(result.findValue("deletedRegion").get("endColumn").asInt()).isEqualTo(17);
    for (JsonNode rule : run.at("/tool/driver/rules")) {
      String description = rule.at("/fullDescription/text").asText();
      assertThat(description).isNotBlank().doesNotContain("```");
      assertThat(rule.at("/help/markdown").asText()).as(description).contains("```");
      assertThat(rule.at("/help/text").asText())
          .contains("jelisp-ignore: " + rule.get("id").asText());
    }
  }

  @Test
  void controlCharactersStayText() throws IOException {
    Path file =
        write(
            dir,
            "a.el",
            "(defcustom a\\\033\\[2J \"\033[2J\" \".\" :type 'integer :group 'faces)\n(error \"\033[2J\\nline\")");
    assertThat(TestCommand.run("check", "--verbose", file).out())
        .doesNotContain("\033")
        .contains("^[[2J^Jline");
  }
}
