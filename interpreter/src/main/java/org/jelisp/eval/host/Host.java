package org.jelisp.eval.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Set;
import org.jelisp.data.errors.Signals;

/** An interpreter's link to the world: its standard streams and what it is allowed to do. */
public record Host(Writer out, Writer err, InputStream in, Set<Capability> granted) {
  /** Returns a host with no input that discards all output. */
  public static Host silent(Set<Capability> granted) {
    return new Host(
        Writer.nullWriter(), Writer.nullWriter(), InputStream.nullInputStream(), granted);
  }

  public boolean allows(Capability capability) {
    return granted.contains(capability);
  }

  /** Signals {@code not-permitted} unless the capability is granted. */
  public void require(Capability capability, String detail) {
    if (!allows(capability)) {
      throw Signals.of("not-permitted", capability.activity() + " is not allowed here", detail);
    }
  }

  /** Writes to standard output. */
  public void print(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new Halt.OutputFailed(e);
    }
  }

  /** Writes to standard error, after all that standard output holds. */
  public void printError(String text) {
    try {
      out.flush();
      err.write(text);
      err.flush();
    } catch (IOException e) {
      throw new Halt.OutputFailed(e);
    }
  }

  public void flush() {
    printError("");
  }
}
