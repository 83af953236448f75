package org.jelisp.builtins.printing;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;

/** Printing to a stream: standard output, a buffer, a marker or a function. */
public final class Output {
  private final Interpreter lisp;
  private final PrintVariables variables;
  private final Symbol standardOutput;
  private boolean atLineStart;
  private boolean printedSinceMessage;

  public Output(Interpreter lisp) {
    this.lisp = lisp;
    this.variables = lisp.part(PrintVariables.class);
    this.standardOutput = lisp.intern("standard-output");
  }

  /**
   * Write OBJECT to STREAM in a form that `read' can read back, and return it. STREAM is a buffer,
   * a marker, a function that takes each character, t for standard output, or nil for the value of
   * `standard-output'. OVERRIDES replaces printer variables for this call: t stands for their
   * defaults, and a list holds t and pairs such as (length . 3).
   */
  @Primitive("prin1")
  Object prin1(Object object, @Opt Object stream, Object overrides) {
    if (overrides != NIL) {
      return lisp.call("print--with-overrides", overrides, lisp.intern("prin1"), object, stream);
    }
    printValue(object, resolve(stream), true);
    return object;
  }

  /** Write OBJECT to STREAM for people to read, with no quotes or escapes, and return it. */
  @Primitive("princ")
  Object princ(Object object, @Opt Object stream) {
    printValue(object, resolve(stream), false);
    return object;
  }

  /** Write OBJECT to STREAM as `prin1' does, between two newlines, and return it. */
  @Primitive("print")
  Object print(Object object, @Opt Object stream) {
    Object target = resolve(stream);
    write(LispString.of("\n"), target);
    printValue(object, target, true);
    write(LispString.of("\n"), target);
    return object;
  }

  /** Write a newline to STREAM and return t. With ENSURE, do so only in the middle of a line. */
  @Primitive("terpri")
  boolean terpri(@Opt Object stream, boolean ensure) {
    Object target = resolve(stream);
    if (ensure && isAtLineStart(target)) {
      return false;
    }
    write(LispString.of("\n"), target);
    return true;
  }

  /** Write CHARACTER to STREAM and return it. */
  @Primitive("write-char")
  long writeChar(long character, @Opt Object stream) {
    write(text(character), resolve(stream));
    return character;
  }

  /** Write CHARACTER to standard error. As a stream, this function sends output there. */
  @Primitive("external-debugging-output")
  long writeToStandardError(long character) {
    lisp.host().printError(text(character).toString());
    return character;
  }

  /**
   * Return what `prin1' would write for OBJECT under OVERRIDES, or with NOESCAPE what `princ'
   * would.
   */
  @Primitive("prin1-to-string")
  Object toText(Object object, @Opt Object noescape, Object overrides) {
    return overrides == NIL
        ? variables.toText(object, noescape == NIL)
        : lisp.call(
            "print--with-overrides", overrides, lisp.intern("prin1-to-string"), object, noescape);
  }

  /** Notes that the host has started a new line, so that earlier output needs no setting off. */
  public void noteFreshLine() {
    atLineStart = true;
    printedSinceMessage = false;
  }

  /** Writes a line to standard error. As in Emacs, a newline sets it off from earlier output. */
  void writeMessage(String text) {
    lisp.host().printError((printedSinceMessage ? "\n" : "") + text + "\n");
    printedSinceMessage = false;
  }

  private static LispString text(long character) {
    LispStringBuilder text = new LispStringBuilder();
    text.append(Expect.character(character));
    return text.build();
  }

  private static boolean isBufferOrMarker(Object stream) {
    return stream instanceof Buffer || stream instanceof Marker;
  }

  private Object resolve(Object stream) {
    Object target = stream == NIL ? lisp.valueOrNil(standardOutput) : stream;
    return target == NIL ? T : target;
  }

  private void printValue(Object value, Object target, boolean readably) {
    PrintSettings settings = variables.settings();
    if (isBufferOrMarker(target)) {
      boolean multibyte = BufferStreams.isMultibyte(target);
      settings.escapeNonAscii |= multibyte;
      settings.escapeMultibyte |= !multibyte;
    }
    write(Printer.print(value, settings, readably), target);
  }

  private void write(LispString text, Object target) {
    if (target == T) {
      writeToStandardOutput(text);
    } else if (isBufferOrMarker(target)) {
      lisp.part(BufferStreams.class).insert(text, target);
    } else {
      for (int i = 0; i < text.length(); i++) {
        lisp.call(target, (long) text.charAt(i));
      }
    }
  }

  private void writeToStandardOutput(LispString text) {
    if (text.length() > 0) {
      lisp.host().print(text.toString());
      atLineStart = text.charAt(text.length() - 1) == '\n';
      printedSinceMessage = true;
    }
  }

  private boolean isAtLineStart(Object target) {
    if (target == T) {
      return atLineStart;
    }
    if (!isBufferOrMarker(target)) {
      throw Signals.of("error", "Unsupported function argument", target);
    }
    return BufferStreams.isAtLineStart(target);
  }
}
