package org.jelisp.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import org.jline.utils.NonBlockingReader;

/** Input that a test hands over in batches. The two threads take turns, so nothing is timed. */
final class Keyboard extends NonBlockingReader {
  /** A shorter wait is for the rest of a key; a longer one shows that the screen is idle. */
  private static final long IDLE_WAIT = 100;

  /** Released whenever the screen has drawn all and waits for more, or has ended. */
  final Semaphore idle = new Semaphore(0);

  private final Semaphore typed = new Semaphore(0);
  private final Deque<Integer> queue = new ArrayDeque<>();

  void send(String keys) {
    keys.chars().forEach(queue::add);
    typed.release();
  }

  @Override
  protected int read(long timeout, boolean peek) {
    if (!queue.isEmpty()) {
      return peek ? queue.element() : queue.remove();
    }
    if (timeout >= IDLE_WAIT) {
      idle.release();
      typed.acquireUninterruptibly();
    }
    return READ_EXPIRED;
  }

  @Override
  public int readBuffered(char[] buffer, int offset, int length, long timeout) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {
    queue.add(EOF);
    typed.release();
  }
}
