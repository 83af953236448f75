package org.jelisp.cli;

import static org.jelisp.data.Symbol.T;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import org.jelisp.eval.Capability;
import org.jelisp.eval.Host;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.TopLevel;
import org.jelisp.image.Interpreters;
import org.jelisp.syntax.Printer;
import org.jelisp.syntax.Reader;

/** Runs the Lisp files named on the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    Host host =
        new Host(
            new OutputStreamWriter(System.out, StandardCharsets.UTF_8),
            new OutputStreamWriter(System.err, StandardCharsets.UTF_8),
            System.in,
            EnumSet.allOf(Capability.class));
    Interpreter lisp = Interpreters.create(host);
    for (String file : args) {
      Reader reader = new Reader(lisp.obarray(), Files.readString(Path.of(file)), 0, 0);
      TopLevel topLevel = new TopLevel(lisp, T);
      for (Object form = reader.next(); form != null; form = reader.next()) {
        host.print(Printer.prin1(topLevel.eval(form)) + "\n");
        host.flush();
      }
    }
  }
}
