package org.jelisp.repl;

import org.jelisp.repl.session.Transcript;
import org.jspecify.annotations.Nullable;

/** Where entries come from and results go. */
interface Console extends AutoCloseable {
  Transcript transcript();

  /** Has Ctrl-C run {@code action}, on any thread, while no entry is being read. */
  void onInterrupt(Runnable action);

  void greet();

  /** Returns the next entry: whole lines, without the last newline. Null is the end of input. */
  @Nullable String read();

  @Override
  void close();
}
