package org.jelisp.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import org.jelisp.builtins.coding.Utf8;

/** Fetches what Lisp reads from the host, on the host's thread, never further than a line ahead. */
@SuppressWarnings("InputStreamSlowMultibyteRead") // Lisp asks for a byte at a time.
final class HostInput extends InputStream {
  private final LispThread thread;
  private final Reader source;
  private ByteBuffer line = ByteBuffer.allocate(0);

  HostInput(LispThread thread, Reader source) {
    this.thread = thread;
    this.source = source;
  }

  @Override
  public int read() {
    if (!line.hasRemaining()) {
      line = ByteBuffer.wrap(Utf8.encode(thread.onHostThread(this::nextLine)));
    }
    return line.hasRemaining() ? Byte.toUnsignedInt(line.get()) : -1;
  }

  private String nextLine() {
    StringBuilder text = new StringBuilder();
    try {
      for (int next = source.read(); next >= 0; next = source.read()) {
        text.append((char) next);
        if (next == '\n') {
          break;
        }
      }
    } catch (IOException | RuntimeException failure) {
      throw Callback.javaError(failure);
    }
    return text.toString();
  }
}
