package org.jelisp.repl;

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
    try {
      while (!line.hasHungUp()) {
        sleep(INTERVAL_MILLIS);
      }
      System.exit(STATUS_OF_SIGHUP);
    } catch (InterruptedException expected) {
      // The terminal has been closed in the ordinary way.
    }
  }
}
