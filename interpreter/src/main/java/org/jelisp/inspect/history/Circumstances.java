package org.jelisp.inspect.history;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jspecify.annotations.Nullable;

/** Says, from the forms that are written around a step, when it runs. */
final class Circumstances {
  /** Names that jelisp answers as a batch run does, and an editor may answer otherwise. */
  private static final Pattern OF_EDITOR =
      Pattern.compile(
          "display-.*|.*window-system|daemonp|frame.*|.*font-.*|find-font|.*-available-p");

  private static final int LONGEST_TEST = 60;

  private final Interpreter lisp;
  private final LoadStep step;
  private final boolean ran;

  private Circumstances(Interpreter lisp, LoadStep step) {
    this.lisp = lisp;
    this.step = step;
    this.ran = step.outcome != LoadStep.Outcome.NOT_RUN;
  }

  static void add(Interpreter lisp, LoadStep step, Call call) {
    var circumstances = new Circumstances(lisp, step);
    circumstances.awaiting(call.around().awaited());
    for (Written inner = call.written(); inner.parent().isExact(); inner = inner.parent()) {
      circumstances.within(inner.parent(), inner);
    }
    if (!circumstances.ran && step.remarks.isEmpty()) {
      step.remarks.add(call.around().isLoadTime() ? "changes nothing here" : "not run at start-up");
    }
  }

  private void awaiting(@Nullable String library) {
    if (library == null) {
      return;
    }
    if (ran) {
      step.remarks.add("once " + library + " is loaded");
    } else if (lisp.call("featurep", lisp.intern(library)) == NIL) {
      step.outcome = LoadStep.Outcome.WAITS;
      step.remarks.add("waits for " + library);
    }
  }

  private void within(Written outer, Written inner) {
    List<Written> parts = outer.elements();
    int index = parts.stream().map(Circumstances::start).toList().indexOf(start(inner));
    String head = outer.element(0).name();
    switch (index > 1 ? head : "") {
      case "defun" -> remark("in " + parts.get(1).name());
      case "add-hook" -> remark("runs with " + parts.get(1).unquoted().name());
      case "when", "and" -> condition("only if", parts.get(1));
      case "unless", "or" -> condition("unless", parts.get(1));
      case "if" -> condition(index == 2 ? "only if" : "unless", parts.get(1));
      case "use-package" -> {
        condition("only if", outer.after(":if"));
        condition("only if", outer.after(":when"));
        condition("unless", outer.after(":unless"));
      }
      default -> {
        if (index > 0 && outer.parent().element(0).name().equals("cond")) {
          condition("only if", parts.get(0));
        }
      }
    }
  }

  private static int start(Written piece) {
    return piece.span().start().offset();
  }

  private void remark(String text) {
    step.remarks.add(text);
  }

  private void condition(String words, Written test) {
    if (!test.isExact()) {
      return;
    }
    String text = test.span().text().replaceAll("\\s+", " ");
    boolean ofEditor = Stream.of(text.split("[ ()'#]+", -1)).anyMatch(this::needsEditor);
    step.dependsOnEditor |= ofEditor;
    if (ofEditor || !ran) {
      remark(words + " " + TerminalText.shortened(text, LONGEST_TEST));
    }
  }

  private boolean needsEditor(String name) {
    Inspector inspector = lisp.part(Inspector.class);
    Symbol symbol = lisp.intern(name);
    return OF_EDITOR.matcher(name).matches()
        || inspector.editor().standsIn(symbol)
        || inspector.inspection().guesses().isGuess(symbol);
  }
}
