package org.jelisp.ui.terminal;

import java.util.Timer;
import java.util.TimerTask;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Terminal;
import org.jline.utils.InfoCmp.Capability;
import org.jspecify.annotations.Nullable;

/** A terminal taken over whole, until this is closed or the process is told to end. */
final class FullScreen implements AutoCloseable {
  /** Reports of mouse buttons, in numbers, and marks around pasted text. */
  private static final String REPORTS_ON = "\033[?1000h\033[?1006h\033[?2004h";

  private static final String REPORTS_OFF = "\033[?2004l\033[?1006l\033[?1000l";

  private static final long PATIENCE_MILLIS = 1000;

  private final Timer timer = new Timer("jelisp-screen-patience", true);
  private final Terminal terminal;
  private final Attributes original;
  private final Thread onShutdown = new Thread(this::restore);
  private @Nullable TimerTask pending;

  FullScreen(Terminal terminal) {
    this.terminal = terminal;
    this.original = terminal.enterRawMode();
    Runtime.getRuntime().addShutdownHook(onShutdown);
    letKeysSignal(false);
    terminal.puts(Capability.enter_ca_mode);
    terminal.writer().write(REPORTS_ON);
  }

  /**
   * Does work that Ctrl-C can stop once it has run for a while. Until then that stays a key, so
   * that C-x C-c, typed straight after C-x C-s, does not break off the save.
   */
  void runStoppable(Runnable work) {
    TimerTask allowStopping =
        new TimerTask() {
          @Override
          public void run() {
            synchronized (FullScreen.this) {
              if (pending == this) {
                letKeysSignal(true);
              }
            }
          }
        };
    setPending(allowStopping);
    timer.schedule(allowStopping, PATIENCE_MILLIS);
    try {
      work.run();
    } finally {
      setPending(null);
      if (!allowStopping.cancel()) {
        letKeysSignal(false);
      }
    }
  }

  private synchronized void setPending(@Nullable TimerTask task) {
    pending = task;
  }

  /** Says whether Ctrl-C is a signal, which reaches a busy program, or else an ordinary key. */
  private void letKeysSignal(boolean signal) {
    Attributes attributes = terminal.getAttributes();
    attributes.setLocalFlag(LocalFlag.ISIG, signal);
    attributes.setControlChar(ControlChar.VINTR, original.getControlChar(ControlChar.VINTR));
    terminal.setAttributes(attributes);
  }

  @Override
  public void close() {
    timer.cancel();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      return;
    }
    restore();
  }

  private void restore() {
    terminal.writer().write(REPORTS_OFF);
    if (!terminal.puts(Capability.exit_ca_mode)) {
      terminal.puts(Capability.clear_screen);
    }
    terminal.puts(Capability.cursor_normal);
    terminal.flush();
    terminal.setAttributes(original);
  }
}
