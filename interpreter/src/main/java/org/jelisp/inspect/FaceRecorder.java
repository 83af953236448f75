package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.inspect.Interceptor.Call;

/** Notes the specs and attributes that inspected code gives to faces, other than by defface. */
final class FaceRecorder {
  private static final List<String> FUNCTIONS =
      List.of("set-face-attribute", "face-spec-set", "custom-set-faces", "custom-theme-set-faces");

  private FaceRecorder() {}

  static void install(RecordingRunner runner) {
    for (String function : FUNCTIONS) {
      runner.observe(function, (form, call) -> observe(runner, function, call));
    }
  }

  private static Object observe(RecordingRunner runner, String function, Call call) {
    Run run = runner.runs().getFirst();
    if (!Forms.head(run.call).equals(function)) {
      return call.proceed();
    }
    runner.editor.meet(call.argument(0));
    if (!runner.facts.guesses().affect(run.call, run.callMark)) {
      runner.facts.faceCalls.add(new Inspection.FaceCall(run.position, call.argumentsFrom(0)));
    }
    try {
      return call.proceed();
    } catch (LispSignal failure) {
      if (run.handlers > 0) {
        throw failure;
      }
      // Another Emacs may take what jelisp refuses, so the attributes are left to the rules.
      if (function.equals("set-face-attribute")
          && runner.lisp.call("facep", call.argument(0)) == NIL) {
        runner.fail(run.form, NIL, failure.at(run.position));
      }
      return NIL;
    }
  }
}
