package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jelisp.builtins.diagnostics.BriefPrinting;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Halt;
import org.jelisp.inspect.Inspection.Skip;
import org.jelisp.inspect.Interceptor.Call;
import org.jspecify.annotations.Nullable;

/** Runs forms one by one past the recorders, and turns the failure of each into a skip. */
final class RecordingRunner {
  /** Sees a call that {@code form} makes, and returns its value. */
  interface Observer {
    Object observe(TopForm form, Call call);
  }

  private static final int LONGEST_REASON = 200;

  final Interpreter lisp;
  final Inspection facts;
  final Containment containment;
  private final Symbol loadFileName;
  private final List<Recorder> recorders = new ArrayList<>();
  private final Deque<Run> runs = new ArrayDeque<>();

  RecordingRunner(Interpreter lisp) {
    this.lisp = lisp;
    this.facts = new Inspection(lisp);
    this.containment = new Containment(lisp);
    this.loadFileName = lisp.intern("load-file-name");
  }

  void add(Recorder recorder) {
    recorders.add(recorder);
  }

  /** Has {@code observer} see the calls of a function that inspected code makes. */
  void observe(String function, Observer observer) {
    Symbol name = lisp.intern(function);
    name.setFunction(
        lisp.part(Interceptor.class)
            .wrap(
                name.function(),
                call -> {
                  Run run = runs.peek();
                  // Another file name shows that a bundled library is being loaded, on its own
                  // behalf.
                  return run == null || run.loadFileName() != lisp.valueOrNil(loadFileName)
                      ? call.proceed()
                      : observer.observe(run.form(), call);
                }));
  }

  /** Returns what is running, innermost first. */
  Deque<Run> runs() {
    return runs;
  }

  void run(TopForm form, List<Object> code, boolean topLevel, Runnable evaluation) {
    Run run = new Run(form, Forms.statements(code), topLevel, lisp.valueOrNil(loadFileName));
    runs.push(run);
    try {
      attempt(form, () -> runFrom(0, run, evaluation));
    } finally {
      runs.pop();
    }
  }

  private void runFrom(int recorder, Run run, Runnable evaluation) {
    if (recorder == recorders.size()) {
      attempt(run.form(), evaluation);
    } else {
      recorders.get(recorder).around(run, () -> runFrom(recorder + 1, run, evaluation));
    }
  }

  /** Does work for a form under a budget of its own; if it fails, the form counts as skipped. */
  void attempt(TopForm form, Runnable work) {
    Buffer buffer = lisp.currentBuffer();
    containment.run(
        () -> {
          try {
            work.run();
          } catch (Halt.OverBudget stopped) {
            lisp.setCurrentBuffer(buffer);
            facts.skip(new Skip(form, "It ran too long, and was stopped", null));
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            skip(form, Exits.asSignal(failure));
          }
          return NIL;
        });
  }

  void skip(TopForm form, LispSignal cause) {
    facts.skip(new Skip(form, describe(cause), cause));
  }

  String describe(LispSignal signal) {
    try {
      return TerminalText.shortened(
          containment.run(() -> BriefPrinting.message(lisp, signal.error(lisp.obarray()))),
          LONGEST_REASON);
    } catch (Halt.OverBudget stopped) {
      return signal.name();
    }
  }

  /** Evaluates a form of the current file on the side, and returns null if that fails. */
  @Nullable Object tryToEvaluate(Object form) {
    try {
      return containment.run(
          () -> lisp.eval(form, Symbol.of(lisp.valueOrNil(lisp.names().lexicalBinding) != NIL)));
    } catch (LispSignal | Halt.OverBudget failure) {
      return null;
    }
  }
}
