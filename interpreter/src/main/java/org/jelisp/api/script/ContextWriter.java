package org.jelisp.api.script;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes to whichever writer the script context has at the moment, if it has one. */
final class ContextWriter extends Writer {
  private final Supplier<@Nullable Writer> target;

  ContextWriter(Supplier<@Nullable Writer> target) {
    this.target = target;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    writer().write(text, offset, length);
  }

  @Override
  public void flush() throws IOException {
    writer().flush();
  }

  /** The writer belongs to the context, and so stays open. */
  @Override
  public void close() throws IOException {
    flush();
  }

  private Writer writer() {
    return Objects.requireNonNullElseGet(target.get(), Writer::nullWriter);
  }
}
