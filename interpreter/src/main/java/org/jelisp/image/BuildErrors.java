package org.jelisp.image;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.data.SourceMap;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Printer;

/** Collects the errors of a build, so that one run shows them all. */
final class BuildErrors {
  private final Set<String> messages = new LinkedHashSet<>();

  /** Runs a step, and notes its error with the best place known. */
  void attempt(Interpreter lisp, String file, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | StackOverflowError failure) {
      LispSignal signal = Exits.asSignal(failure);
      SourceMap.Place place = lisp.sources().locate(signal.position());
      List<String> calls =
          signal.frames().stream()
              .limit(5)
              .map(frame -> frame.function() instanceof Symbol name ? name.name() : "lambda")
              .toList();
      messages.add(
          (place == null ? file : place + " (" + file + ")")
              + ": "
              + Printer.prin1(signal.error(lisp.obarray()))
              + " in "
              + calls);
    }
  }

  void add(String message) {
    messages.add(message);
  }

  Set<String> messages() {
    return messages;
  }
}
