package org.jelisp.repl.session;

import java.util.Set;
import org.jelisp.builtins.diagnostics.ErrorReport;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.SourceMap.Source;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Lexeme;
import org.jspecify.annotations.Nullable;

/** Shows why an evaluation ended early, and keeps the last error for its backtrace. */
final class Failures {
  private static final Set<String> WORDS_FOR_COMMANDS = Set.of("help", "exit", "quit");

  private final Interpreter lisp;
  private final Transcript transcript;
  private @Nullable LispSignal last;
  private String entryText = "";
  private int restStart;

  Failures(Interpreter lisp, Transcript transcript) {
    this.lisp = lisp;
    this.transcript = transcript;
  }

  /** Notes where the text begins that a failure now would leave unevaluated. */
  void noteRest(String text, int start) {
    entryText = text;
    restStart = start;
  }

  void show(LispSignal signal, @Nullable Source entry) {
    last = signal;
    if (signal.name().equals("quit")) {
      transcript.error("Quit\n");
    } else if (isInPlainSight(signal, entry)) {
      transcript.error("Error: " + ErrorReport.withoutPlace(lisp, signal));
    } else {
      transcript.error(ErrorReport.withoutBacktrace(lisp, signal));
    }
    if (isMeantAsCommand(signal)) {
      transcript.note("Enter :help for help, or :quit to leave.");
    }
    mentionRest();
  }

  void showHalt() {
    last = null;
    transcript.error("Stopped, without running cleanup forms\n");
    mentionRest();
  }

  void showBacktrace() {
    if (last == null) {
      transcript.note("There is no backtrace to show.");
    } else {
      transcript.error(ErrorReport.inFull(lisp, last));
    }
  }

  /** Tells whether naming a place would only repeat what the user has just typed. */
  private boolean isInPlainSight(LispSignal signal, @Nullable Source entry) {
    Place place = lisp.sources().locate(signal.position());
    return place == null
        || (transcript.isOnTerminal() && entry != null && signal.position() == entry.base());
  }

  private boolean isMeantAsCommand(LispSignal signal) {
    return signal.name().startsWith("void-")
        && Lists.carSafe(signal.error(lisp.obarray()).cdr) instanceof Symbol name
        && WORDS_FOR_COMMANDS.contains(name.name());
  }

  private void mentionRest() {
    if (Lexeme.scan(entryText.substring(restStart)).stream()
        .anyMatch(lexeme -> lexeme.kind() != Lexeme.Kind.COMMENT)) {
      transcript.note("The rest of the entry was not evaluated.");
    }
    noteRest("", 0);
  }
}
