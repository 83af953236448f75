package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jelisp.builtins.load.LoadPath;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Interceptor.Call;
import org.jelisp.syntax.Printer;

/**
 * Takes Emacs's own libraries from the catalog, notes which files lack some other, and has code
 * that waits for a library inspected in its turn.
 */
final class LibraryRecorder {
  private final RecordingRunner runner;
  private final Interpreter lisp;

  /** The features that are absent, or whose own files lack something. */
  private final Set<Object> lacking = new HashSet<>();

  private LibraryRecorder(RecordingRunner runner) {
    this.runner = runner;
    this.lisp = runner.lisp;
  }

  static void install(RecordingRunner runner) {
    var recorder = new LibraryRecorder(runner);
    runner.observe("require", recorder::require);
    runner.observe("load", recorder::load);
    runner.observe("provide", recorder::provide);
    runner.observe("eval-after-load", recorder::evalAfterLoad);
    runner.observe("load-theme", recorder::loadTheme);
    runner.observe("button-category-symbol", recorder::findButtonType);
    runner.lisp.part(LoadPath.class).passOver(runner.lisp.part(EmacsSources.class)::givesWay);
  }

  private Object require(TopForm form, Call call) {
    if (!(call.argument(0) instanceof Symbol feature)) {
      return call.proceed();
    }
    if (lacking.contains(feature)) {
      noteLack();
    }
    String name = call.argument(1) instanceof LispString file ? file.toString() : feature.name();
    runner.editor.meet(feature);
    // The inspector has a use-package of its own, which installs nothing.
    if (isOnlyInCatalog(name) || name.equals("use-package")) {
      runner.editor.load(name);
      return lisp.call("featurep", feature) == NIL ? lisp.call("provide", feature) : feature;
    }
    return proceed(form, name, call);
  }

  private Object load(TopForm form, Call call) {
    if (!(call.argument(0) instanceof LispString name)) {
      return call.proceed();
    }
    return isOnlyInCatalog(name.toString()) && runner.editor.load(name.toString())
        ? T
        : proceed(form, name.toString(), call);
  }

  private boolean isOnlyInCatalog(String name) {
    return runner.editor.catalog().library(name) != null
        && !lisp.part(LoadPath.class).hasCode(name);
  }

  private Object proceed(TopForm form, String name, Call call) {
    Object result = NIL;
    int order = runner.facts.forms.size();
    try {
      result = call.proceed();
      return result;
    } finally {
      runner.facts.loads.add(new Inspection.Load(form, name, result != NIL, order));
      if (result == NIL) {
        noteLack();
      } else {
        runner.editor.followFeatures();
      }
    }
  }

  private Object provide(TopForm form, Call call) {
    if (runner.facts.isIncomplete(form.file())) {
      lacking.add(call.argument(0));
    }
    return call.proceed();
  }

  private void noteLack() {
    for (Run run : runner.runs()) {
      runner.facts.incompleteFiles.add(run.form.file());
    }
  }

  private Object evalAfterLoad(TopForm form, Call call) {
    Object given = call.argument(1);
    Object action =
        lisp.isFunction(given)
            ? given
            : lisp.eval(
                Lists.of(lisp.names().lambda, NIL, given),
                lisp.valueOrNil(lisp.names().lexicalBinding));
    // The :config of a theme's package loads the theme's file again.
    var running = new AtomicBoolean();
    return call.proceedWith(
        call.argument(0),
        lisp.part(Interceptor.class)
            .wrap(
                action,
                later -> {
                  if (!running.getAndSet(true)) {
                    runner.run(form, false, later::proceed);
                    running.set(false);
                  }
                  return NIL;
                }));
  }

  /** A theme that cannot be had must not hide the rest of the form. */
  private Object loadTheme(TopForm form, Call call) {
    try {
      return call.proceed();
    } catch (LispSignal failure) {
      if (runner.editor.catalog().themes().contains(Printer.princ(call.argument(0)))) {
        // Its settings are unknown here, but that it is enabled is one of the user's.
        Object theme = call.argument(0);
        lisp.call("custom-declare-theme", theme, lisp.call("custom-make-theme-feature", theme));
        if (call.argument(2) == NIL) {
          lisp.call("enable-theme", theme);
        }
        return T;
      } else if (runner.runs().getFirst().handlers > 0) {
        throw failure;
      }
      runner.fail(form, NIL, failure);
      return NIL;
    }
  }

  /** Packages derive buttons from those of the help buffers, which most sessions have loaded. */
  private Object findButtonType(TopForm form, Call call) {
    if (Printer.princ(call.argument(0)).startsWith("help-")) {
      lisp.call("require", lisp.intern("help-mode"));
    }
    return call.proceed();
  }
}
