package org.jelisp.ui.editors;

import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;

/** Puts errors into words for the screen. */
public final class Messages {
  private static final int MAX_LENGTH = 400;

  private Messages() {}

  public static String of(Interpreter lisp, LispSignal signal) {
    Object message = lisp.call("error-message-string", signal.error(lisp.obarray()));
    return TerminalText.shortened(message.toString(), MAX_LENGTH);
  }

  /** Returns a phrase with a capital at its start. */
  public static String sentence(String phrase) {
    return phrase.isEmpty() ? "" : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }
}
