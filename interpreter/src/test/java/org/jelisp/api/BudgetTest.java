package org.jelisp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.jelisp.api.Outcomes.errorOf;
import static org.jelisp.api.Outcomes.stopOf;
import static org.jelisp.api.StoppedException.Reason.INTERRUPTED;
import static org.jelisp.api.StoppedException.Reason.STEP_LIMIT;
import static org.jelisp.api.StoppedException.Reason.TIME_LIMIT;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each program here would run for hours or for ever, so that ending at all is the proof. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BudgetTest {
  private final Elisp counted = Elisp.builder().stepLimit(200_000).build();

  static List<String> endless() {
    return List.of(
        "(while t)",
        "(while t (condition-case nil (while t) (t nil)))",
        "(while t (catch t (ignore-errors (with-demoted-errors \"%S\" (while t)))))",
        "(let ((inhibit-quit t)) (unwind-protect (while t) (while t)))",
        "(unwind-protect (error \"First\") (while t))",
        "(defun again () (condition-case nil (again) (t (again)))) (again)",
        "(defmacro spin () (while t)) (lambda () (spin)) (spin)",
        "(string-match \"\\\\(a*\\\\)*\\\\1b\\\\1\" (concat (make-string 5000 ?a) \"cb!\" (make-string 5000 ?a) \"c\")) (while t (string-match \"\\\\(a\\\\|aa\\\\)*\\\\1[bc]\" (make-string 90 ?a)))",
        "(let ((integer-width 4000000) (n (ash 1 60000))) (while t (* n n)))",
        "(sort (list 3 2 1) (lambda (_ _) (while t)))",
        "(let ((v (make-vector 50000 1))) (mapc (apply-partially #'sort v) (make-list 50000 #'<)))",
        "(mapc #'reverse (make-list 150000 (make-list 150000 0)))",
        "(let ((tree 0)) (dotimes (_ 60) (setq tree (list tree tree))) (copy-tree tree))",
        "(let ((tree 0)) (dotimes (_ 60) (setq tree (list tree tree))) (prin1 tree #'ignore))",
        "(let ((tree 0)) (dotimes (_ 60) (setq tree (list tree tree))) (eval (list '\\` tree)))",
        "(let ((a 0) (b 0)) (dotimes (_ 60) (setq a (list a a) b (list b b))) (value< a b))",
        "(add-variable-watcher 'fill-column (lambda (_ _ how _) (while (eq how 'unlet)))) (let ((fill-column 1)) (while t))");
  }

  @ParameterizedTest
  @MethodSource("endless")
  void stepsCannotBeOutlasted(String program) {
    assertThat(stopOf(() -> counted.eval(program))).isEqualTo(STEP_LIMIT);
    assertThat(counted.eval("fill-column").asInt()).isEqualTo(70);
  }

  @ParameterizedTest
  @MethodSource("endless")
  @ValueSource(
      strings = {
        "(sleep-for 1e6)",
        "(run-at-time 0 nil (lambda () (while t))) (sit-for 1e6)",
        "(call-process \"sleep\" nil nil nil \"9999\")"
      })
  void timeCannotBeOutlasted(String program) {
    Elisp timed = Elisp.builder().grant(Grant.PROCESSES).timeLimit(Duration.ofMillis(100)).build();
    assertThat(stopOf(() -> timed.eval(program))).isEqualTo(TIME_LIMIT);
    // The program has ended, and has not just been left behind, once another gets its turn.
    while (catchThrowable(() -> timed.eval("1")) != null) {
      assertThat(Thread.interrupted()).isFalse();
    }
  }

  @Test
  void aLibraryThatWasStoppedHalfWayLoadsAgain() {
    boolean stopped = true;
    for (int left = 1; stopped; left = left * 3 / 2 + 1) {
      Elisp elisp = Elisp.builder().stepLimit(100_000).build();
      elisp.set("burn", 100_000 - left);
      stopped =
          catchThrowable(
                  () -> elisp.eval("(make-vector burn 0) (require 'cl-lib) (cl-defstruct point x)"))
              instanceof StoppedException;
      assertThat(
              elisp
                  .eval(
                      "(require 'cl-lib) (cl-defstruct point x) (cl-incf (point-x (make-point :x 1)))")
                  .asInt())
          .isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(make-list 10000000 0)",
        "(make-vector 10000000 0)",
        "(number-sequence 1 10000000)",
        "(make-string 50000000 ?a)",
        "(insert-char ?a 50000000)",
        "(indent-to 50000000)",
        "(format \"%50000000d\" 1)",
        "(string-replace \"a\" (make-string 7000 ?a) (make-string 7000 ?a))",
        "(replace-regexp-in-string \"a\" (make-string 7000 ?a) (make-string 7000 ?a))",
        "(let ((s \"a\")) (dotimes (_ 26) (setq s (concat s s))))",
        "(let ((l '(1))) (dotimes (_ 24) (setq l (append l l))))",
        "(let ((integer-width 4000000)) (dotimes (_ 99) (expt 7 1000000)))",
        "(string-match \"\\\\(a\\\\|aa\\\\)*\\\\1[bc]\" (make-string 90 ?a))"
      })
  void largeWorkCostsManySteps(String program) {
    assertThat(stopOf(() -> counted.eval(program))).isEqualTo(STEP_LIMIT);
  }

  @Test
  void anImpossibleAllocationIsALispError() {
    assertThat(errorOf(() -> Elisp.create().eval("(make-vector (ash 1 40) 0)")))
        .hasMessageContaining("Memory exhausted");
  }

  @Test
  void comparingSharedStructureEnds() {
    counted.eval("(defun wide () (let ((v 0)) (dotimes (_ 10) (setq v (make-vector 100 v))) v))");
    assertThat(counted.eval("(equal (wide) (wide))").asBoolean()).isTrue();
  }

  @Test
  void eachCallHasAFreshBudgetAndNestedCallsShareIt() {
    counted.define("work", arguments -> counted.eval("(dotimes (_ 120000))"));
    assertThat(counted.call("work").isNil()).isTrue();
    assertThat(counted.call("work").isNil()).isTrue();
    assertThat(stopOf(() -> counted.eval("(work) (work)"))).isEqualTo(STEP_LIMIT);
  }

  @Test
  void javaCodeThatSwallowsTheStopDoesNotLiftIt() {
    counted.define("swallow", arguments -> catchThrowable(() -> counted.eval("(while t)")));
    assertThat(stopOf(() -> counted.eval("(setq went-on (swallow))"))).isEqualTo(STEP_LIMIT);
    assertThat(counted.eval("(boundp 'went-on)").isNil()).isTrue();
  }

  @Test
  void aStopUndoesBindingsAndKeepsOutput() {
    StringBuilder out = new StringBuilder();
    Elisp elisp = Elisp.builder().output(out).stepLimit(50_000).build();
    elisp.eval("(add-variable-watcher 'fill-column #'ignore)");
    stopOf(
        () ->
            elisp.eval(
                "(let ((tab-width 1) (fill-column 1)) (with-temp-buffer (princ 1) (while t)))"));
    assertThat(elisp.eval("(list tab-width fill-column (buffer-name))"))
        .hasToString("(8 70 \"*scratch*\")");
    assertThat(out).hasToString("1");
  }

  @Test
  void anotherThreadInterruptsOnlyTheCallUnderWay() {
    Elisp elisp = Elisp.create();
    CompletableFuture<Void> started = new CompletableFuture<>();
    CompletableFuture<Void> interrupter = started.thenRunAsync(elisp::interrupt);
    elisp.define("started", arguments -> started.complete(null));
    assertThat(
            stopOf(() -> elisp.eval("(started) (while t (condition-case nil (sleep-for 9) (t)))")))
        .isEqualTo(INTERRUPTED);
    interrupter.join();
    elisp.interrupt();
    assertThat(elisp.eval("1").asInt()).isEqualTo(1);
  }

  @Test
  void interruptingTheThreadStopsTheCallAndKeepsTheFlag() {
    Elisp elisp = Elisp.create();
    Thread caller = Thread.currentThread();
    elisp.hook("soon").add(() -> new Thread(caller::interrupt).start());
    assertThat(stopOf(() -> elisp.eval("(run-hooks 'soon) (while t)"))).isEqualTo(INTERRUPTED);
    assertThat(stopOf(() -> elisp.eval("(setq ran t)"))).isEqualTo(INTERRUPTED);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(elisp.eval("(boundp 'ran)").isNil()).isTrue();
  }

  /** Reading a Java collection stands in for any primitive that does not look at the budget. */
  @Test
  void theCallerIsReleasedEvenIfAStepNeverEnds() {
    Elisp elisp = Elisp.create();
    CompletableFuture<Object[]> elements = new CompletableFuture<>();
    List<Object> stuck =
        new ArrayList<>() {
          @Override
          public Object[] toArray() {
            elisp.interrupt();
            return elements.join();
          }
        };
    assertThat(stopOf(() -> elisp.call("set", elisp.symbol("went-on"), stuck)))
        .isEqualTo(INTERRUPTED);
    elements.complete(new Object[0]);
    assertThat(elisp.eval("(boundp 'went-on)").isNil()).isTrue();
  }

  @Test
  void aLimitMustBePositive() {
    assertThatIllegalArgumentException().isThrownBy(() -> Elisp.builder().stepLimit(0));
    assertThatIllegalArgumentException().isThrownBy(() -> Elisp.builder().timeLimit(Duration.ZERO));
  }
}
