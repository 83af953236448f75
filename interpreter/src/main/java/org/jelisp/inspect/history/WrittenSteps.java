package org.jelisp.inspect.history;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.Setting;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Survey;
import org.jelisp.inspect.survey.WrittenSetting;
import org.jspecify.annotations.Nullable;

/** Matches the steps that ran with the user's source, and adds those that are only written. */
final class WrittenSteps {
  private static final Set<String> LIST_CHANGERS =
      Set.of("add-hook", "remove-hook", "add-to-list", "add-to-ordered-list");

  private final Interpreter lisp;
  private final Trace trace;
  private final List<LoadStep> ran;

  private WrittenSteps(Interpreter lisp, Trace trace) {
    this.lisp = lisp;
    this.trace = trace;
    this.ran = List.copyOf(trace.steps);
  }

  static void complete(Interpreter lisp, Trace trace, Survey survey) {
    var written = new WrittenSteps(lisp, trace);
    if (trace instanceof FaceTrace) {
      survey.calls().forEach(written::ofFace);
    } else {
      survey.settings().forEach(written::ofSetting);
      survey.calls().forEach(written::ofCall);
    }
    List<LoadStep> others = trace.steps.subList(written.ran.size(), trace.steps.size());
    others.sort(Comparator.comparingInt(step -> step.position));
  }

  private void ofSetting(WrittenSetting written) {
    if (!trace.isSubject(written.variable())) {
      return;
    }
    LoadStep unrun =
        match(written.call(), written.name(), written.means().label(), written.expression());
    boolean local =
        written.means() == Means.SETQ_LOCAL
            || (written.means() == Means.SETQ && trace.symbol().has(Symbol.LOCAL_WHEN_SET));
    if (unrun != null) {
      unrun.replacesDefault = !local && written.call().around().isLoadTime();
    }
    Setting run = lisp.part(Inspector.class).inspection().setting(written.key());
    if (unrun != null && run != null && written.means() != Means.THEME) {
      unrun.outcome = LoadStep.Outcome.FAILED;
      unrun.remarks.clear();
      unrun.remarks.add("cannot be computed here");
      unrun.dependsOnEditor = true;
    }
  }

  private void ofCall(Call call) {
    String head = call.head();
    if (LIST_CHANGERS.contains(head) && trace.isSubject(Forms.quotedSymbol(call.operand(0)))) {
      matchElement(call, call.operand(1));
    } else if ((head.equals("push") || head.equals("cl-pushnew"))
        && trace.isSubject(call.operand(1))) {
      matchElement(call, call.operand(0));
    } else if (head.endsWith("-mode") && trace.isSubject(call.code().car)) {
      match(call, call.written(), Means.MODE.label(), call.code());
    }
  }

  private void matchElement(Call call, Object element) {
    LoadStep unrun = match(call, call.written(), call.head(), element);
    if (unrun != null && call.head().equals("remove-hook")) {
      unrun.removed = List.of(unrun.value);
    } else if (unrun != null) {
      unrun.added = List.of(unrun.value);
    }
  }

  private void ofFace(Call call) {
    String head = call.head();
    if (head.startsWith("set-face-") || head.equals("face-spec-set")) {
      if (trace.isSubject(Forms.quotedSymbol(call.operand(0)))) {
        long skipped = head.equals("set-face-attribute") ? 3 : 2;
        match(call, call.written(), head, lisp.call("nthcdr", skipped, call.code()));
      }
    } else if (head.equals("custom-set-faces") || head.equals("custom-theme-set-faces")) {
      for (Cons cell : call.cells()) {
        if (Forms.unquote(cell.car) instanceof Cons entry && trace.isSubject(entry.car)) {
          match(call, call.written(cell), head, Forms.operand(entry, 0));
        }
      }
    }
  }

  /** Returns a new step if the call has made none. */
  private @Nullable LoadStep match(Call call, Written where, String means, Object expression) {
    List<LoadStep> runs = ran.stream().filter(step -> step.position == call.position()).toList();
    for (LoadStep step : runs) {
      if (step.theme == null) {
        step.means = means;
        step.place = where.span().start();
      }
      Circumstances.add(lisp, step, call);
    }
    if (!runs.isEmpty()) {
      return null;
    }
    LoadStep step =
        new LoadStep(call.position(), where.span().start(), means, Forms.unquote(expression));
    step.outcome = LoadStep.Outcome.NOT_RUN;
    Circumstances.add(lisp, step, call);
    trace.steps.add(step);
    return step;
  }
}
