package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.function.Supplier;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileVariables;
import org.jelisp.builtins.load.Loader;
import org.jelisp.builtins.load.SourceEvaluator;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.SourceMap;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Halt;
import org.jelisp.inspect.Inspection.SyntaxFault;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.usepackage.Expansion;
import org.jspecify.annotations.Nullable;

/**
 * Loads code by inspecting it: {@code lisp.part(Inspector.class)}. Each top-level form is evaluated
 * for real, in required files too, but one that fails is recorded as skipped and the next one runs.
 * The code can read files; it cannot write, print, start a process, end the program or run for
 * ever.
 */
public final class Inspector {
  private final Interpreter lisp;
  private final RecordingRunner runner;
  private int depth;

  public Inspector(Interpreter lisp) {
    this.lisp = lisp;
    // Made now, so that inspected code cannot move its cache.
    lisp.part(NameIndex.class);
    this.runner = new RecordingRunner(lisp);
    runner.editor.takeVersion();
    LibraryRecorder.install(runner);
    DeclarationRecorder.install(runner);
    HookRecorder.install(runner);
    FaceRecorder.install(runner);
    lisp.instrument(new Probes(runner, new SettingRecorder(runner)));
    runner.watch("add-to-list");
    // Most configurations make a directory or two, and nothing that follows depends on it.
    runner.observe("make-directory", (form, call) -> NIL);
    runner.observe(
        "make-temp-file",
        (form, call) ->
            lisp.call(
                "expand-file-name",
                call.argument(0),
                lisp.valueOrNil(lisp.intern("temporary-file-directory"))));
    defineUsePackage();
    lisp.intern("org-babel-load-file")
        .setFunction(lisp.part(Interceptor.class).wrap(NIL, call -> loadOrg(call.argument(0))));
  }

  private void defineUsePackage() {
    Symbol name = lisp.intern("use-package");
    Object expander =
        lisp.part(Interceptor.class)
            .wrap(
                NIL,
                call -> Expansion.of(lisp, new Cons(name, Lists.copyOf(call.argumentsFrom(0)))));
    name.setFunction(new Cons(lisp.names().macro, expander));
    lisp.call("add-to-list", lisp.intern("custom-known-themes"), lisp.intern(Expansion.THEME), T);
  }

  private Object loadOrg(Object name) {
    String file = lisp.part(FileAccess.class).absolute(LispString.from(name).toString());
    runner.editor.load("org");
    runner.facts.orgFiles.add(file);
    inspectFile(file);
    return T;
  }

  public Editor editor() {
    return runner.editor;
  }

  /** Returns where the statement or observed call that is running is written, if one is. */
  public @Nullable Place currentPlace() {
    Run run = runner.runs().peek();
    return run == null ? null : lisp.sources().locate(run.position);
  }

  /** Returns what has been seen so far. */
  public Inspection inspection() {
    return runner.facts;
  }

  /**
   * Does work that runs inspected code: loading, or a setter or matcher that was loaded. Files that
   * it loads are inspected. A failure outside their forms, such as a missing file, is signalled as
   * usual, and running too long is signalled as an error.
   */
  public <R> R compute(Supplier<R> work) {
    SourceEvaluator evaluator = lisp.part(SourceEvaluator.class);
    if (depth++ == 0) {
      evaluator.setRunner(this::runForm);
    }
    try {
      return runner.containment.run(work);
    } catch (Halt.OverBudget stopped) {
      runner.facts.stops++;
      throw Signals.error("Loaded code ran too long, and was stopped");
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      throw Exits.asSignal(failure);
    } finally {
      if (--depth == 0) {
        evaluator.setRunner(null);
      }
    }
  }

  /** Does as {@link #compute}, for work that has no result. */
  public void contain(Runnable work) {
    compute(
        () -> {
          work.run();
          return NIL;
        });
  }

  /** Does as {@link #compute}, but answers {@code fallback} if the work fails. */
  public <R> R computeOr(R fallback, Supplier<R> work) {
    try {
      return compute(work);
    } catch (LispSignal failure) {
      return fallback;
    }
  }

  /**
   * Inspects the file with this absolute name, unless another has required it already. A syntax
   * error ends the file and is recorded; a file that cannot be read is signalled.
   */
  public void inspectFile(String file) {
    if (runner.facts.isLoaded(file)) {
      return;
    }
    String whole = lisp.part(SourceFiles.class).read(file).text();
    String text = OrgBlocks.isOrg(file) ? OrgBlocks.codeOf(whole) : whole;
    // Tangling puts the first line of an Org file's code at the top.
    boolean lexical = FileVariables.isLexical(OrgBlocks.isOrg(file) ? text.stripLeading() : text);
    try {
      contain(() -> lisp.part(Loader.class).loadText(file, text, lexical));
    } catch (LispSignal failure) {
      recordStop(file, text, failure);
    }
  }

  /**
   * Does work that the top-level form at {@code origin} left for later, such as a function on a
   * start-up hook. If it fails, that form counts as skipped.
   */
  public void runFor(@Nullable Place origin, Runnable work) {
    contain(
        () ->
            runner.facts.forms.stream()
                .filter(form -> form.place() == origin)
                .findFirst()
                .ifPresentOrElse(form -> runner.run(form, false, work), work));
  }

  /**
   * Forms have their failures caught, so the reader has failed, or code that runs after the file.
   */
  private void recordStop(String file, String text, LispSignal failure) {
    Place place = lisp.sources().locate(failure.position());
    if (failure.frames().isEmpty() && place != null && place.source().name().equals(file)) {
      runner.facts.incompleteFiles.add(file);
      runner.facts.syntaxFaults.add(
          new SyntaxFault(
              place,
              failure.name().equals("end-of-file")
                  ? "The form that begins here is never closed"
                  : runner.describe(failure)));
    } else {
      runner.skip(
          new TopForm(
              NIL,
              new Place(new SourceMap.Source(file, text, 0), text.length()),
              runner.facts.forms.size()),
          failure);
    }
  }

  private void runForm(Object code, Place place, Runnable evaluation) {
    TopForm form = new TopForm(code, place, runner.facts.forms.size());
    runner.facts.forms.add(form);
    runner.run(
        form,
        true,
        () -> {
          runner.editor.meet(code);
          evaluation.run();
        });
  }
}
