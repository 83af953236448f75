package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Equality;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Interceptor.Call;

/**
 * Notes which files lack a library, and has code that waits for a library inspected in its turn.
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
  }

  private Object require(TopForm form, Call call) {
    Object feature = call.argument(0);
    try {
      if (lacking.contains(feature)) {
        noteLack();
      }
      return load(form, call);
    } catch (LispSignal failure) {
      // Where no handler can be waiting for the error, the rest of the form is worth running.
      if (!isStatement("require", feature)) {
        throw failure;
      }
      runner.skip(form, failure);
      return NIL;
    }
  }

  private Object load(TopForm form, Call call) {
    Object result = NIL;
    try {
      result = call.proceed();
      return result;
    } finally {
      if (result == NIL) {
        noteLack();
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
      runner.facts.incompleteFiles.add(run.form().file());
    }
  }

  private Object evalAfterLoad(TopForm form, Call call) {
    Object library = call.argument(0);
    Object given = call.argument(1);
    Object action =
        lisp.isFunction(given)
            ? given
            : lisp.eval(
                Lists.of(lisp.names().lambda, NIL, given),
                lisp.valueOrNil(lisp.names().lexicalBinding));
    List<Object> body = bodyWaitingFor(library);
    return call.proceedWith(
        library,
        lisp.part(Interceptor.class)
            .wrap(
                action,
                later -> {
                  runner.run(form, body, false, later::proceed);
                  return NIL;
                }));
  }

  /**
   * Returns the source of the code that is to run after a library, if the current form shows it.
   */
  private List<Object> bodyWaitingFor(Object library) {
    Object withBody = statement("with-eval-after-load", library);
    if (withBody != NIL) {
      return Forms.operands(Lists.cdr(withBody));
    }
    Object code = Forms.unquote(Forms.operand(statement("eval-after-load", library), 1));
    return Forms.head(code).equals("lambda") ? Forms.operands(Lists.cdr(code)) : List.of(code);
  }

  private boolean isStatement(String head, Object firstArgument) {
    return statement(head, firstArgument) != NIL;
  }

  private Object statement(String head, Object firstArgument) {
    for (Object statement : runner.runs().getFirst().statements()) {
      if (Forms.head(statement).equals(head)
          && Equality.equal(Forms.unquote(Forms.operand(statement, 0)), firstArgument)) {
        return statement;
      }
    }
    return NIL;
  }
}
