package org.jelisp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.jelisp.api.Outcomes.errorOf;

import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 2, unit = TimeUnit.MINUTES)
class ThreadsTest {
  private static final long SMALL_STACK = 160 << 10;

  private final Elisp elisp = Elisp.create();

  @Test
  void interpretersShareNothing() {
    String probe =
        "(list (boundp 'a) (get nil 'p) (get t 'p) (get :k 'p) (cadr '(1 2)) (get-buffer \"b\") (featurep 'ring) (match-beginning 0) (upcase \"a\") (char-syntax ?a) (getenv-internal \"V\" process-environment) (car (get 'error 'error-conditions)))";
    Elisp other = Elisp.builder().grant(Grant.ENVIRONMENT).build();
    String before = other.eval(probe).toString();
    elisp.eval(
        """
        (setq a 1) (put nil 'p 1) (put t 'p 1) (put :k 'p 1) (get-buffer-create "b") (require 'ring)
        (string-match "b" "ab") (modify-syntax-entry ?a "." (standard-syntax-table)) (setenv "V" "1")
        (setcar (get 'error 'error-conditions) 'mine) (fset 'cadr #'ignore)""");
    assertThat(other.eval(probe)).hasToString(before);
    assertThat(Elisp.builder().grant(Grant.ENVIRONMENT).build().eval(probe)).hasToString(before);
    assertThat(errorOf(() -> other.set("a", elisp.eval("'(1)"))))
        .hasMessage("The value belongs to another interpreter");
  }

  /** The parsers have ANTLR's static tables in common, so both read all kinds of syntax. */
  @Test
  void twoInterpretersRunAtOnce() throws Exception {
    CyclicBarrier together = new CyclicBarrier(2);
    List<FutureTask<Long>> sums = new ArrayList<>();
    for (int factor : List.of(1, 2)) {
      sums.add(
          start(
              () -> {
                Elisp own = Elisp.create();
                own.define("meet", arguments -> together.await());
                own.set("factor", factor);
                return own.eval(
                        """
                (meet) (require 'cl-lib)
                (cl-loop for i below 2000
                         for data = `(,(* i factor) [a 'b #'c 1.5] #s(r "s") ,(propertize "p" 'k 1) . ?x)
                         do (when (zerop (% i 100)) (meet))
                         do (cl-assert (null (ignore-errors (read "(a . b c"))))
                         do (cl-assert (equal data (read (prin1-to-string data))))
                         sum (car data))""")
                    .asLong();
              }));
    }
    assertThat(List.of(sums.get(0).get(), sums.get(1).get()))
        .containsExactly(1_999_000L, 3_998_000L);
  }

  @Test
  void aSecondThreadIsRefusedWhileTheFirstIsInside() throws Exception {
    LispValue list = elisp.eval("'(1)");
    elisp.define(
        "intrude",
        arguments ->
            start(
                    () ->
                        List.of(
                            catchThrowable(() -> elisp.eval("1")), catchThrowable(list::asList)))
                .get());
    assertThat(elisp.call("intrude").asList())
        .hasSize(2)
        .allSatisfy(
            refusal ->
                assertThat(refusal.asObject(IllegalStateException.class))
                    .hasMessageContaining("one thread at a time"));
    assertThat(start(() -> elisp.call("car", list).asInt()).get()).isEqualTo(1);
  }

  @Test
  void theHostsCodeRunsOnTheCallingThread() {
    List<Thread> threads = new ArrayList<>();
    Writer out =
        new StringWriter() {
          @Override
          public void flush() {
            threads.add(Thread.currentThread());
          }
        };
    Elisp watched = Elisp.builder().output(out).build();
    watched.define("note", arguments -> threads.add(Thread.currentThread()));
    watched
        .declareOption("n", "integer", 1, "")
        .onChange(value -> threads.add(Thread.currentThread()));
    watched.eval("(note) (princ (setq n 2))");
    assertThat(threads).hasSize(3).containsOnly(Thread.currentThread());
  }

  @Test
  void endlessRecursionIsALispErrorOnASmallStack() throws Exception {
    elisp.define("bounce", arguments -> elisp.eval("(let ((fill-column 1)) (bounce))"));
    elisp.eval("(defun dive () (let ((fill-column 1)) (1+ (dive))))");
    assertThat(start(() -> errorOf(() -> elisp.call("dive"))).get())
        .hasMessageContaining("nesting");
    assertThat(
            start(() -> errorOf(() -> elisp.eval("(let ((max-lisp-eval-depth 100000000)) (dive))")))
                .get())
        .hasMessageContaining("nesting");
    assertThat(start(() -> errorOf(() -> elisp.call("bounce"))).get().isA("error")).isTrue();
    assertThat(errorOf(() -> elisp.call("bounce"))).hasMessageContaining("nest more than 100 deep");
    assertThat(elisp.get("fill-column").asInt()).isEqualTo(70);
  }

  @Test
  void aJavaFunctionThatFillsItsStackLeavesTheInterpreterSound() throws Exception {
    elisp.define("fill", arguments -> evalAtEveryDepth());
    LispException error =
        start(() -> errorOf(() -> elisp.eval("(let ((fill-column 1)) (fill))"))).get();
    assertThat(error).hasCauseInstanceOf(StackOverflowError.class);
    assertThat(elisp.get("fill-column").asInt()).isEqualTo(70);
  }

  private int evalAtEveryDepth() {
    return elisp.eval("fill-column").isNil() ? 0 : 1 + evalAtEveryDepth();
  }

  @Test
  void deepDataNeedsNoStackOfTheHost() throws Exception {
    String deep = "[".repeat(9000) + "]".repeat(9000);
    assertThat(start(() -> Elisp.create().read(deep).type()).get()).isEqualTo("vector");
    assertThat(
            start(() -> elisp.call("equal", elisp.read(deep), elisp.read(deep)).asBoolean()).get())
        .isTrue();
    assertThat(start(() -> errorOf(() -> elisp.read(deep).toJava())).get())
        .hasMessageContaining("1000 deep");
    assertThat(start(() -> errorOf(() -> elisp.read("(".repeat(100_000)))).get().isA("error"))
        .isTrue();
  }

  private static <V> FutureTask<V> start(Callable<V> work) {
    FutureTask<V> task = new FutureTask<>(work);
    new Thread(null, task, "host", SMALL_STACK).start();
    return task;
  }
}
