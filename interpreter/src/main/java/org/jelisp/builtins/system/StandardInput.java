package org.jelisp.builtins.system;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import org.jelisp.builtins.coding.Utf8;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Reads the answers to questions, which in batch mode come from standard input. */
public final class StandardInput {
  /** Asks the user in place of standard input, as a line editor does. */
  public interface Asker {
    /** Returns the answer, or null at the end of input. */
    @Nullable String ask(String prompt, boolean secret);
  }

  private final Interpreter lisp;
  private @Nullable Asker asker;

  public StandardInput(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Has all questions go to {@code asker}; null is standard input again. */
  public void setAsker(@Nullable Asker asker) {
    this.asker = asker;
  }

  /** Print PROMPT and return the next line of input. With SECRET, a terminal does not show it. */
  @Primitive("prompts--read-line")
  String readLine(String prompt, @Opt boolean secret) {
    String answer =
        asker != null ? asker.ask(prompt, secret) : askOnStandardStreams(prompt, secret);
    if (answer == null) {
      throw Signals.of("end-of-file", "Error reading from stdin");
    }
    return answer;
  }

  /** Prints the prompt and returns the next line of standard input, or null at its end. */
  public @Nullable String askOnStandardStreams(String prompt, boolean secret) {
    lisp.host().print(prompt);
    lisp.host().flush();
    InputStream input = lisp.host().in();
    Console console =
        secret && input.equals(System.in) && Terminal.isInput() ? System.console() : null;
    if (console != null) {
      char[] typed = console.readPassword();
      return typed == null ? null : new String(typed);
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      for (int next = input.read(); next != '\n'; next = input.read()) {
        if (next >= 0) {
          line.write(next);
        } else if (line.size() == 0) {
          return null;
        } else {
          break;
        }
      }
    } catch (IOException e) {
      return null;
    }
    String text = Utf8.decode(line.toByteArray());
    return text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
  }
}
