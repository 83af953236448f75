package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.builtins.diagnostics.BriefPrinting;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.data.Cons;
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

  /** The forms that must run to be of use; the rules find other things by reading. */
  private static final Set<String> DECLARING =
      Set.of("defcustom", "defface", "defgroup", "define-widget", "require", "load");

  final Interpreter lisp;
  final Inspection facts;
  final Containment containment;
  final Editor editor;
  private final Symbol loadFileName;
  private final List<Recorder> recorders = new ArrayList<>();
  private final Set<Symbol> watched = new HashSet<>();
  private final Deque<Run> runs = new ArrayDeque<>();

  RecordingRunner(Interpreter lisp) {
    this.lisp = lisp;
    this.facts = new Inspection(lisp);
    this.editor = new Editor(lisp, facts);
    this.containment = new Containment(lisp);
    this.loadFileName = lisp.intern("load-file-name");
  }

  void add(Recorder recorder) {
    recorders.add(recorder);
  }

  /** Has {@code observer} see the calls of a function that inspected code makes. */
  void observe(String function, Observer observer) {
    Symbol name = lisp.intern(function);
    watch(function);
    name.setFunction(
        lisp.part(Interceptor.class)
            .wrap(
                name.function(),
                call -> {
                  Run run = runs.peek();
                  // Another file name shows that a bundled library is being loaded, on its own
                  // behalf.
                  return run == null || run.loadFileName != lisp.valueOrNil(loadFileName)
                      ? call.proceed()
                      : observer.observe(run.form, call);
                }));
  }

  /** Has the place of each call of a function known while it runs. */
  void watch(String function) {
    watched.add(lisp.intern(function));
  }

  boolean isObserved(Symbol function) {
    return watched.contains(function);
  }

  /** Returns the top-level forms that are under way around the innermost. */
  List<TopForm> enclosingForms() {
    TopForm inner = runs.getFirst().form;
    return runs.size() == 1
        ? List.of()
        : runs.stream().map(run -> run.form).filter(form -> form != inner).toList();
  }

  /** Returns what is running, innermost first. */
  Deque<Run> runs() {
    return runs;
  }

  void run(TopForm form, boolean topLevel, Runnable evaluation) {
    Run run = new Run(form, topLevel, lisp.valueOrNil(loadFileName));
    runs.push(run);
    try {
      attempt(form, () -> runFrom(0, run, evaluation));
    } finally {
      runs.pop();
    }
  }

  private void runFrom(int recorder, Run run, Runnable evaluation) {
    if (recorder == recorders.size()) {
      attempt(run.form, run.topLevel ? run.form.code() : NIL, evaluation);
    } else {
      recorders.get(recorder).around(run, () -> runFrom(recorder + 1, run, evaluation));
    }
  }

  /** Does work for a form under a budget of its own; if it fails, the form counts as skipped. */
  void attempt(TopForm form, Runnable work) {
    attempt(form, NIL, work);
  }

  private void attempt(TopForm form, Object code, Runnable work) {
    Buffer buffer = lisp.currentBuffer();
    containment.run(
        () -> {
          try {
            work.run();
          } catch (Halt.OverBudget stopped) {
            lisp.setCurrentBuffer(buffer);
            facts.stops++;
            facts.skip(new Skip(form, "It ran too long, and was stopped", null));
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            fail(form, code, Exits.asSignal(failure));
          }
          return NIL;
        });
  }

  /** Notes that some code of a form has failed. A call of the editor is no reason to complain. */
  void fail(TopForm form, Object code, LispSignal cause) {
    facts.guesses().note();
    boolean explained = editor.explains(cause);
    if (!explained) {
      facts.failures.add(new Inspection.Failure(form, cause, facts.forms.size()));
    }
    if (!explained || hidesDeclaration(code, cause.position())) {
      skip(form, cause);
    }
  }

  private static boolean hidesDeclaration(Object code, int failed) {
    return Forms.find(
            code,
            part ->
                part instanceof Cons list
                    && (list == code || list.position > failed)
                    && DECLARING.contains(Forms.head(list)))
        != null;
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

  /** Evaluates a form of the current file on the side, and returns null unless all goes well. */
  @Nullable Object tryToEvaluate(Object form) {
    long mark = facts.guesses().mark();
    Object value = evaluateAside(form);
    return facts.guesses().affect(form, mark) ? null : value;
  }

  private @Nullable Object evaluateAside(Object form) {
    try {
      return containment.run(
          () -> lisp.eval(form, Symbol.of(lisp.valueOrNil(lisp.names().lexicalBinding) != NIL)));
    } catch (LispSignal | Halt.OverBudget failure) {
      return null;
    }
  }
}
