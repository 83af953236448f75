package org.jelisp.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Set;
import org.jelisp.builtins.coding.Utf8;
import org.jelisp.builtins.system.Terminal;
import org.jelisp.eval.host.Capability;
import org.jelisp.eval.host.Host;

/** The streams of the process. Unlike {@code System.out} they write UTF-8 and report failure. */
final class StandardStreams {
  private StandardStreams() {}

  /** Returns a host on these streams that grants everything. */
  static Host host() {
    return new Host(
        new Utf8Writer(new FileOutputStream(FileDescriptor.out), Terminal.isOutput()),
        new Utf8Writer(new FileOutputStream(FileDescriptor.err), true),
        System.in,
        Set.of(Capability.values()));
  }

  /** Buffers text, and writes raw bytes as they are. */
  private static final class Utf8Writer extends Writer {
    private static final int CAPACITY = 8192;

    private final OutputStream stream;
    private final boolean flushesLines;
    private final StringBuilder pending = new StringBuilder();

    Utf8Writer(OutputStream stream, boolean flushesLines) {
      this.stream = stream;
      this.flushesLines = flushesLines;
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
      write(new String(chars, offset, length));
    }

    @Override
    public void write(String text) throws IOException {
      pending.append(text);
      boolean due = pending.length() >= CAPACITY || (flushesLines && text.indexOf('\n') >= 0);
      if (due && !Character.isHighSurrogate(pending.charAt(pending.length() - 1))) {
        flush();
      }
    }

    @Override
    public void flush() throws IOException {
      if (pending.length() > 0) {
        byte[] bytes = Utf8.encode(pending.toString());
        pending.setLength(0);
        stream.write(bytes);
      }
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
