package org.jelisp.repl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.repl.ReplDriver.CTRL_C;
import static org.jelisp.repl.ReplDriver.CTRL_D;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluatingTest {
  private static final String CLEAR_FIELD = "\025";
  private static final String SET = "\024";
  private static final String LEAVE_SCREEN = "\030\003";
  private static final String LEAVE_UNSAVED = "l\r";

  @TempDir Path state;

  @Test
  void resultsAreLaidOutAndRemembered() throws IOException {
    try (var repl = new ReplDriver(state, 50, "")) {
      repl.enter(
          "1",
          "2",
          "3",
          "(list * ** ***)",
          "(car 1)",
          "(* 2 **)",
          "(progn (princ \"no newline\") (message \"said\") nil)",
          "(number-sequence 1 30)",
          "(mapcar (lambda (n) (cons n (make-string 9 ?x))) '(1 2 3))",
          "(list :name \"a name\" :sizes (number-sequence 1 20) :on t)",
          "(let ((l (list 1 2))) (nconc l l))",
          "(make-list 2 \"shared\")",
          "(make-list 4 (current-buffer))",
          "(setq jelisp-repl-result-limit 60)",
          "(number-sequence 1 1000)",
          "(length *)",
          "(make-string 1000 ?x)");
      repl.assertScreen("results");
    }
  }

  @Test
  void anErrorShowsItsBacktraceOnRequest() throws IOException {
    try (var repl = new ReplDriver(state, 80, "(defun inner (x)\n  (1+ x))")) {
      repl.enter(
          ":backtrace",
          "(defun outer (x) (inner x))",
          "(outer 'a)",
          ":backtrace",
          "(strng-trim \" a\")",
          "(list 1 fill-colum)",
          "(defun deep () (deep))",
          "(deep)",
          ":bt",
          "(throw 'away 1)",
          "exit");
      repl.assertScreen("errors");
    }
  }

  @Test
  void ctrlCQuitsAndKeepsDefinitions() throws IOException {
    try (var repl = new ReplDriver(state)) {
      repl.enter("(defun kept () 'kept)");
      repl.terminal.send(
          "(unwind-protect (progn (message \"%s\" (+ 100 11)) (while t)) (princ 'cleaned))\r");
      repl.terminal.awaitText("111\n");
      repl.type(CTRL_C);
      repl.type("(dropped");
      repl.type(CTRL_C);
      repl.type(CTRL_C);
      repl.enter("(kept)");
      repl.assertScreen("quit");
    }
  }

  @Test
  void aSecondCtrlCStopsCodeThatCatchesQuit() throws IOException {
    String stubborn =
        """
        (defvar depth 'outer)
        (defun stubborn ()
          (let ((depth 'inner) (round 0))
            (while t
              (condition-case nil
                  (progn (message "round %d" (setq round (1+ round))) (while t))
                (quit nil)))))
        """;
    try (var repl = new ReplDriver(state, 80, stubborn)) {
      repl.terminal.send("(stubborn)\r");
      repl.terminal.awaitText("round 1");
      repl.terminal.send(CTRL_C);
      repl.terminal.awaitText("round 2");
      repl.type(CTRL_C);
      repl.enter("depth");
      repl.assertScreen("stop");
    }
  }

  @Test
  void questionsAreAskedOnTheTerminal() throws IOException {
    try (var repl = new ReplDriver(state)) {
      repl.enter(
          "(read-string \"100% of: \")",
          "a\\b! (", "(length (read-passwd \"Key: \"))", "secret", "(y-or-n-p \"Sure? \")");
      repl.type(CTRL_C);
      repl.assertScreen("questions");
    }
    assertThat(state.resolve("jelisp/history")).content().doesNotContain("secret");
  }

  @Test
  void helpIsPrintedOnceAndIsNoResult() throws IOException {
    try (var repl =
        new ReplDriver(
            state, 80, "(defun ping () \"Say pong.\" 'pong)\n(add-hook 'net-hook #'ping 5)")) {
      repl.enter(
          ":help",
          "(add-hook 'net-hook #'ignore)",
          "(describe-variable 'net-hook)",
          ":help #'ping",
          ":apropos ^ping$",
          "*");
      repl.assertScreen("help");
    }
  }

  @Test
  void theCustomizeScreenOpensAndGivesTheTerminalBack() throws IOException {
    String library = "(defcustom retries 3 \"How often to try.\" :type 'integer :group 'comm)";
    try (var repl = new ReplDriver(state, 80, library)) {
      repl.enter("(customize-option 'retries)");
      assertThat(repl.terminal.screen.isAlternate()).isTrue();
      assertThat(repl.screen()).contains("Retries: [Hide] 3").doesNotContain("elisp>");
      repl.type(CLEAR_FIELD + "7" + SET + LEAVE_SCREEN);
      repl.type(LEAVE_UNSAVED);
      assertThat(repl.terminal.screen.isAlternate()).isFalse();
      repl.terminal.send("(progn (message \"now %d\" retries) (while t))\r");
      repl.terminal.awaitText("now 7\n");
      repl.type(CTRL_C);
      repl.assertScreen("customize");
    }
  }

  @Test
  void ctrlDLeavesFromAnEmptyEntryOnly() throws IOException {
    try (var repl =
        new ReplDriver(state, 80, "(add-hook 'kill-emacs-hook (lambda () (princ 'goodbye)))")) {
      repl.type("(list" + CTRL_D);
      assertThat(repl.terminal.hasEnded()).isFalse();
      repl.type(")\r" + CTRL_D);
      assertThat(repl.terminal.hasEnded()).isTrue();
      assertThat(repl.screen()).endsWith("goodbye\n");
      assertThat(repl.terminal.echo()).isTrue();
    }
  }
}
