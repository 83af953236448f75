package org.jelisp.builtins.printing;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.syntax.Input;
import org.jelisp.syntax.Reader;

/** {@code read} and {@code read-from-string}. */
public final class Reading {
  private final Interpreter lisp;
  private final Symbol withPositions;

  public Reading(Interpreter lisp) {
    this.lisp = lisp;
    this.withPositions = lisp.intern("read-with-symbol-positions");
  }

  /**
   * Read one Lisp object from STREAM and return it. STREAM is a string; a buffer or a marker, which
   * moves past the object; a function that returns the next character, or takes one back when it is
   * given one; t for a line of standard input; or nil for the value of `standard-input'.
   */
  @Primitive("read")
  Object read(@Opt Object stream) {
    Object source = stream == NIL ? lisp.valueOrNil(lisp.intern("standard-input")) : stream;
    if (source == Symbol.T || source == NIL) {
      source = lisp.call("read-from-minibuffer", LispString.of("Lisp expression: "));
    }
    if (source instanceof LispString string) {
      return readFromString(string, NIL, NIL).car;
    }
    if (source instanceof Buffer || source instanceof Marker) {
      return lisp.part(BufferStreams.class).read(source, this);
    }
    FunctionInput input = new FunctionInput(lisp, source);
    Reader reader = reader(source, input, 0);
    Object form = reader.nextRequired();
    input.unreadFrom(reader.offset());
    return form;
  }

  /**
   * Read one Lisp object from STRING and return (OBJECT . INDEX), where INDEX is just after it.
   * START and END limit the part of STRING that is read, as for `substring'.
   */
  @Primitive("read-from-string")
  Cons readFromString(LispString string, @Opt Object start, Object end) {
    long from = index(start, 0, string.length());
    long to = index(end, string.length(), string.length());
    if (from < 0 || from > to || to > string.length()) {
      throw Signals.argsOutOfRange(string, start, end);
    }
    Reader reader = reader(string, new Input.OfText(string, (int) to), (int) from);
    Object form = reader.nextRequired();
    return new Cons(form, (long) reader.offset());
  }

  Reader reader(Object stream, Input input, int offset) {
    Object watched = lisp.valueOrNil(withPositions);
    return new Reader(
        watched == Symbol.T || watched == stream
            ? new SymbolPositions(lisp, offset)
            : lisp.part(VariableReadContext.class),
        input,
        offset,
        0);
  }

  private static long index(Object value, int otherwise, int length) {
    if (value instanceof Long index) {
      return index < 0 ? index + length : index;
    }
    if (value != NIL) {
      throw Signals.wrongType("integerp", value);
    }
    return otherwise;
  }
}
