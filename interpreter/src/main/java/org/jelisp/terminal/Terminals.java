package org.jelisp.terminal;

import java.io.IOException;
import org.jelisp.builtins.system.Environment;
import org.jelisp.eval.Interpreter;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Opens the user's terminal, or lends the one that is open already. */
public final class Terminals {
  /** The use of a terminal. Closing it closes the terminal only if it was opened for this use. */
  public final class Lease implements AutoCloseable {
    private final Terminal terminal;

    /** Null if the terminal is only lent. */
    private final @Nullable HangUpWatch watch;

    private Lease(Terminal terminal, @Nullable HangUpWatch watch) {
      this.terminal = terminal;
      this.watch = watch;
    }

    public Terminal terminal() {
      return terminal;
    }

    @Override
    public void close() {
      if (watch != null) {
        watch.interrupt();
        current = null;
        try {
          terminal.close();
        } catch (IOException expected) {
          // A terminal that has hung up cannot be restored.
        }
        lineSettings.restore();
      }
    }
  }

  private final Interpreter lisp;
  private final LineSettings lineSettings = new LineSettings();
  private @Nullable Terminal current;

  public Terminals(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Has {@link #open} lend this terminal instead of the process's own. The caller closes it. */
  public void use(Terminal terminal) {
    current = terminal;
  }

  /** Returns null unless both input and output are a terminal that can move its cursor. */
  public @Nullable Lease open() {
    if (current != null) {
      return isDumb(current.getType()) ? null : new Lease(current, null);
    }
    String type = lisp.part(Environment.class).text("TERM");
    if (!isAttached() || isDumb(type)) {
      return null;
    }
    lineSettings.save();
    try {
      current = SystemTerminal.open(type);
      HangUpWatch watch = new HangUpWatch(lineSettings);
      watch.start();
      return new Lease(current, watch);
    } catch (IOException | IllegalStateException unusable) {
      return null;
    }
  }

  /** Tells whether Lisp's standard input and output are a terminal of any kind. */
  public boolean isAttached() {
    return current != null || (hasKeyboard() && org.jelisp.builtins.system.Terminal.isOutput());
  }

  /** Tells whether Lisp's standard input is a terminal, wherever its output goes. */
  public boolean hasKeyboard() {
    return current != null
        || (lisp.host().in().equals(System.in) && org.jelisp.builtins.system.Terminal.isInput());
  }

  private static boolean isDumb(String type) {
    return type.isEmpty() || type.startsWith(Terminal.TYPE_DUMB);
  }
}
