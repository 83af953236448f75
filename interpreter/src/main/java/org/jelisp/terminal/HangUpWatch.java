package org.jelisp.terminal;

import java.io.IOError;

/**
 * Ends the process when its terminal goes away, as SIGHUP does unless it is ignored or never sent.
 * JLine cannot tell a dead terminal from a silent one, and would spin on it for ever.
 */
final class HangUpWatch extends Thread {
  private static final long INTERVAL_MILLIS = 500;
  private static final int STATUS_OF_SIGHUP = 129;

  private final LineSettings line;

  HangUpWatch(LineSettings line) {
    super("jelisp-hang-up-watch");
    this.line = line;
    setDaemon(true);
  }

  @Override
  @SuppressWarnings("SystemExitOutsideMain")
  public void run() {
    UncaughtExceptionHandler usual = getDefaultUncaughtExceptionHandler();
    setDefaultUncaughtExceptionHandler((thread, failure) -> report(failure));
    try {
      while (!line.hasHungUp()) {
        sleep(INTERVAL_MILLIS);
      }
      System.exit(STATUS_OF_SIGHUP);
    } catch (InterruptedException expected) {
      // The terminal has been closed in the ordinary way.
    } finally {
      setDefaultUncaughtExceptionHandler(usual);
    }
  }

  /** JLine's signal handlers fail on a dead terminal, each in a thread of its own. */
  private static void report(Throwable failure) {
    if (!(failure instanceof IOError)) {
      System.err.println("jelisp: " + failure);
    }
  }
}
