package org.jelisp.api;

import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Collects what Lisp prints, and hands it in batches to the host, on the host's thread. */
final class HostOutput extends Writer {
  private static final int BATCH = 8192;

  private final StringBuilder pending = new StringBuilder();
  private final LispThread thread;
  private final Appendable target;

  HostOutput(LispThread thread, Appendable target) {
    this.thread = thread;
    this.target = target;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    if (pending.append(text, offset, length).length() >= BATCH) {
      flush();
    }
  }

  @Override
  public void flush() throws IOException {
    if (pending.isEmpty()) {
      return;
    }
    String text = pending.toString();
    pending.setLength(0);
    IOException failure = thread.onHostThread(() -> deliver(text));
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void close() throws IOException {
    flush();
  }

  private @Nullable IOException deliver(String text) {
    try {
      target.append(text);
      if (target instanceof Flushable flushable) {
        flushable.flush();
      }
      return null;
    } catch (IOException failure) {
      return failure;
    } catch (RuntimeException failure) {
      return new IOException(failure);
    }
  }
}
