package org.jelisp.api.script;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads from whichever reader the script context has at the moment, if it has one. */
final class ContextReader extends Reader {
  private final Supplier<@Nullable Reader> source;

  ContextReader(Supplier<@Nullable Reader> source) {
    this.source = source;
  }

  @Override
  public int read(char[] text, int offset, int length) throws IOException {
    Reader reader = source.get();
    return reader == null ? -1 : reader.read(text, offset, length);
  }

  /** The reader belongs to the context, and so stays open. */
  @Override
  public void close() {}
}
