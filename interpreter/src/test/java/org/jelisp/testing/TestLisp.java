package org.jelisp.testing;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.io.InputStream;
import java.io.StringWriter;
import java.util.EnumSet;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.TopLevel;
import org.jelisp.eval.host.Capability;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.jelisp.syntax.Printer;
import org.jelisp.syntax.Reader;

/** An interpreter for tests, with its output captured. */
public final class TestLisp {
  public final StringWriter out = new StringWriter();
  public final StringWriter err = new StringWriter();
  public final Interpreter lisp =
      Interpreters.create(
          new Host(out, err, InputStream.nullInputStream(), EnumSet.allOf(Capability.class)));

  public Object read(String source) {
    return new Reader(lisp.obarray(), source, 0, 0).next();
  }

  /** Evaluates all forms with lexical binding, and returns the last value. */
  public Object eval(String source) {
    Reader reader = new Reader(lisp.obarray(), source, 0, lisp.sources().add("test.el", source));
    TopLevel topLevel = new TopLevel(lisp, T);
    Object value = NIL;
    for (Object form = reader.next(); form != null; form = reader.next()) {
      value = topLevel.eval(form);
    }
    return value;
  }

  /** Returns the printed value, or "!! " and the printed error. */
  public String show(String source) {
    try {
      return Printer.prin1(eval(source));
    } catch (LispSignal signal) {
      return "!! " + Printer.prin1(signal.error(lisp.obarray()));
    }
  }
}
