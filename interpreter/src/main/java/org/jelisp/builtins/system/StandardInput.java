package org.jelisp.builtins.system;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import org.jelisp.builtins.coding.Utf8;
import org.jelisp.data.LispSignal;
import org.jelisp.data.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Reads the answers to questions, which in batch mode come from standard input. */
public final class StandardInput {
  private final Interpreter lisp;

  public StandardInput(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Print PROMPT and return the next line of input. With SECRET, a terminal does not show it. */
  @Primitive("prompts--read-line")
  String readLine(String prompt, @Opt boolean secret) {
    lisp.host().print(prompt);
    lisp.host().flush();
    InputStream input = lisp.host().in();
    Console console =
        secret && input.equals(System.in) && Terminal.isInput() ? System.console() : null;
    if (console != null) {
      char[] typed = console.readPassword();
      if (typed == null) {
        throw exhausted();
      }
      return new String(typed);
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      for (int next = input.read(); next != '\n'; next = input.read()) {
        if (next >= 0) {
          line.write(next);
        } else if (line.size() == 0) {
          throw exhausted();
        } else {
          break;
        }
      }
    } catch (IOException e) {
      throw exhausted();
    }
    String text = Utf8.decode(line.toByteArray());
    return text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
  }

  private static LispSignal exhausted() {
    return Signals.of("end-of-file", "Error reading from stdin");
  }
}
