package org.jelisp.repl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.repl.ReplDriver.CTRL_C;
import static org.jelisp.repl.ReplDriver.LEFT;
import static org.jelisp.repl.ReplDriver.UP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingTest {
  private static final String LIBRARY =
      """
      (defun net-open (host) "Connect to HOST.\\nMore." host)
      (defun net-close () "Drop the connection, whatever it is doing, and forget all that was known of it." nil)
      (defun net--private () nil)
      (defvar net-socket nil "The \\e[31mopen connection.")
      (defcustom net-retries 3 "How often to try." :type 'integer :group 'comm)
      """;

  @TempDir Path state;

  @Test
  void anOpenFormGoesOnInIndentedLines() throws IOException {
    try (var repl = new ReplDriver(state)) {
      repl.enter(
          "(defun fact (n)",
          "\"Count (orders.",
          " Of N things.\"",
          "; no ) here",
          "(if (< n 2)",
          "1",
          "(* n",
          "(fact (1- n)))))",
          "(fact 20)");
      repl.enter(
          "(list ?\\( ?\\)", "?\")", "'", "quoted", "(let ((a 1)", "(b \"!\\\\\"))", "(list a b))");
      repl.type("1\033\r2\r");
      repl.assertScreen("multi-line");
    }
  }

  @Test
  void highlightsCodeAndPairsBrackets() throws IOException {
    try (var repl = new ReplDriver(state)) {
      repl.enter("(when t (list :key \"a)\" 1.5 ?x)) ; note", "(+ 1 2))");
      repl.type("(cons \"😀)\" (car [x]))" + LEFT);
      repl.assertStyledScreen("highlighting");
    }
  }

  @Test
  void noColorLeavesOnlyWeightAndUnderline() throws IOException {
    try (var repl = new ReplDriver(state, 80, "(setenv \"NO_COLOR\" \"1\")")) {
      repl.enter("(when t \"a\")", "(car 1)");
      repl.type("(list :key)");
      repl.assertStyledScreen("no-color");
    }
  }

  @Test
  void pastedFormsAreEvaluatedInTurn() throws IOException {
    try (var repl = new ReplDriver(state)) {
      repl.paste("(defmacro twice (x)\r\t`(* 2 ,x))\r\r(twice 4) (twice *)");
      assertThat(repl.screen()).doesNotContain("16");
      repl.enter("");
      repl.paste("(setq a 1)\r(car a)\r(setq a 2)");
      repl.enter("", "a");
      repl.type("(when a\r  (list 1\r\t2))\r");
      repl.assertScreen("paste");
    }
  }

  @Test
  void controlCharactersAreSpelledOut() throws IOException {
    try (var repl = new ReplDriver(state)) {
      repl.paste("(princ \"\033[2J\")");
      repl.enter("", "(intern \"\\e[2J\")", "(message \"\\e]0;title\\a\")", "(error \"\\e[2J\")");
      repl.assertScreen("control-characters");
    }
  }

  @Test
  void completionsAreListedWithTheirFirstDocLine() throws IOException {
    StringBuilder screens = new StringBuilder();
    try (var repl = new ReplDriver(state, 80, LIBRARY)) {
      for (String start :
          List.of(
              "(net-",
              "(list net-",
              "'net-",
              "(defcustom a 1 \"\" :set",
              "(defcustom a 1 \"\" :type '(repeat (con",
              "(defcustom a 1 \"\" :type 'con")) {
        repl.type("\f" + start + "\t");
        screens.append(repl.screen()).append('\n');
        repl.type(CTRL_C);
      }
    }
    ReplDriver.compare("completion", screens.toString());
  }

  @Test
  void aSingleCompletionIsInserted() throws IOException {
    try (var repl = new ReplDriver(state, 80, LIBRARY)) {
      repl.enter("(list \"😀\" (net-o\t net-r\t))");
      repl.type("(list net-r 1)" + LEFT.repeat(3) + "\t\r");
      assertThat(repl.screen())
          .contains(
              "(list \"😀\" (net-open net-retries))\n(\"😀\" 3)\n",
              "(list net-retries 1)\n(3 1)\n");
    }
  }

  @Test
  void theParametersOfTheCallShowUnderTheEntryUntilItIsLeft() throws IOException {
    try (var repl =
        new ReplDriver(state, 32, "(defun wide (alpha beta gamma delta epsilon zeta) 0)")) {
      repl.enter("(substring \"abc\" 1)");
      repl.type("(cons 1 ");
      repl.type(CTRL_C);
      repl.type("(wide 1\r2 3 4 5");
      repl.assertStyledScreen("signature");
    }
  }

  @Test
  void localVariablesAndFileNamesAreInserted() throws IOException {
    Files.writeString(Files.createDirectory(state.resolve("my lisp")).resolve("né.el"), "");
    try (var repl = new ReplDriver(state, 80, "(setq default-directory \"" + state + "/\")")) {
      repl.enter("(let ((zq-name \"my\t\t\")) (file-exists-p zq\t))");
      assertThat(repl.screen()).contains("\"my lisp/né.el\")) (file-exists-p zq-name))\nt\n");
    }
  }

  @Test
  void historyOutlastsTheRun() throws IOException {
    try (var repl = new ReplDriver(state)) {
      repl.enter("(concat \"a\\\\n\"", "\"b\")", "(+ 40 2)");
    }
    assertThat(state.resolve("jelisp/history")).isRegularFile();
    try (var repl = new ReplDriver(state)) {
      repl.enter(UP, "\022conc");
      repl.assertScreen("history");
    }
  }

  @Test
  void aLongHistoryKeepsItsNewestEntries() throws IOException {
    Path file = Files.createDirectories(state.resolve("jelisp")).resolve("history");
    Files.write(
        file,
        java.util.stream.IntStream.range(0, 3000).mapToObj(i -> "(list :n " + i + ")").toList());
    try (var repl = new ReplDriver(state)) {
      repl.enter("'newest");
    }
    assertThat(Files.readAllLines(file)).hasSize(2000).endsWith("(list :n 2999)", "'newest");
  }

  @Test
  void anUnusableHistoryIsMentionedOnceAndLeftAlone() throws IOException {
    Path file = Files.createDirectories(state.resolve("jelisp")).resolve("history");
    byte[] notText = {(byte) 0xFF, '\n'};
    Files.write(file, notText);
    try (var repl = new ReplDriver(state, 200, "")) {
      repl.enter("(+ 1 2)", UP);
      assertThat(repl.screen())
          .containsOnlyOnce("History is not kept")
          .endsWith("3\nelisp> (+ 1 2)\n3\nelisp>\n");
    }
    assertThat(file).hasBinaryContent(notText);
    try (var repl = new ReplDriver(file, 200, "")) {
      repl.enter("1", "2");
      assertThat(repl.screen()).containsOnlyOnce("it cannot be written").endsWith("2\nelisp>\n");
    }
  }

  @Test
  void editingSurvivesRedefinedHelpers() throws IOException {
    try (var repl =
        new ReplDriver(state, 80, "(defun calculate-lisp-indent () (error \"Broken\"))")) {
      repl.enter("(+ 1", "2)");
      assertThat(repl.screen()).endsWith("2)\n3\nelisp>\n");
    }
  }
}
