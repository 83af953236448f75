package org.jelisp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jelisp.eval.Interpreter;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.NonBlockingReader;

/**
 * A JLine xterm for tests. The program runs on a thread of its own, and {@link #type} returns when
 * that waits for another key, so no test depends on timing.
 */
public final class TestTerminal extends DumbTerminal {
  /** Only a test that would otherwise hang waits this long. */
  private static final long PATIENCE_SECONDS = 60;

  public final TestScreen screen;
  private final Object monitor = new Object();
  private final Deque<Character> keys = new ArrayDeque<>();
  private final NonBlockingReader keyboard = new Keyboard();
  private final PrintWriter display = new PrintWriter(new Display());
  private boolean wantsKey;
  private boolean wakeUp;
  private boolean hungUp;
  private boolean ended;
  private Throwable failure;

  public TestTerminal(int columns, int rows) throws IOException {
    super(
        "test",
        "xterm",
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        StandardCharsets.UTF_8);
    screen = new TestScreen(columns, rows);
    setSize(new Size(columns, rows));
    Attributes cooked = getAttributes();
    cooked.setLocalFlags(
        EnumSet.of(
            Attributes.LocalFlag.ISIG,
            Attributes.LocalFlag.ECHO,
            Attributes.LocalFlag.ECHOCTL,
            Attributes.LocalFlag.ICANON));
    cooked.setControlChar(Attributes.ControlChar.VINTR, 3);
    cooked.setControlChar(Attributes.ControlChar.VEOF, 4);
    setAttributes(cooked);
  }

  /** Starts a program, and waits until it wants a key or has ended. */
  public void start(Runnable program) {
    synchronized (monitor) {
      ended = false;
      wantsKey = false;
    }
    Runnable watched =
        () -> {
          Throwable thrown = null;
          try {
            program.run();
          } catch (RuntimeException | Error e) {
            thrown = e;
          }
          synchronized (monitor) {
            failure = thrown;
            ended = true;
            monitor.notifyAll();
          }
        };
    Thread thread = new Thread(null, watched, "terminal-program", Interpreter.STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    awaitRest();
  }

  /** Sends keys, and waits until the program wants another or has ended. */
  public void type(String sequence) {
    send(sequence);
    awaitRest();
  }

  /**
   * Sends keys without waiting. Ctrl-C, sent by itself, is a signal, as a terminal driver makes it.
   */
  public void send(String sequence) {
    synchronized (monitor) {
      wantsKey = false;
      if (!sequence.equals("\3") || !getAttributes().getLocalFlag(Attributes.LocalFlag.ISIG)) {
        sequence.chars().forEach(key -> keys.add((char) key));
        monitor.notifyAll();
        return;
      }
    }
    if (echo()) {
      screen.write("^C");
    }
    raise(Signal.INT);
  }

  /**
   * Resizes the window, lets the wait for a key expire, and waits until the program wants one
   * again.
   */
  public void resize(int columns, int rows) {
    screen.resize(columns, rows);
    setSize(new Size(columns, rows));
    raise(Signal.WINCH);
    synchronized (monitor) {
      wantsKey = false;
      wakeUp = true;
      monitor.notifyAll();
    }
    awaitRest();
  }

  /** Waits until the screen shows a text, for when the program is busy. */
  public void awaitText(String text) {
    await(() -> screen.text().contains(text));
  }

  public boolean hasEnded() {
    synchronized (monitor) {
      return ended;
    }
  }

  /** Ends the input, and waits for the program to end. */
  public void hangUp() {
    synchronized (monitor) {
      hungUp = true;
      monitor.notifyAll();
    }
    await(() -> ended);
  }

  @Override
  public NonBlockingReader reader() {
    return keyboard;
  }

  @Override
  public PrintWriter writer() {
    return display;
  }

  private void awaitRest() {
    await(() -> wantsKey || ended);
  }

  private void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    synchronized (monitor) {
      while (!condition.getAsBoolean() && failure == null) {
        long left = deadline - System.nanoTime();
        assertThat(left).as("time left, with this on the screen:%n%s", screen.text()).isPositive();
        try {
          TimeUnit.NANOSECONDS.timedWait(monitor, left);
        } catch (InterruptedException e) {
          throw new AssertionError(e);
        }
      }
      if (failure != null) {
        throw new AssertionError("The program failed", failure);
      }
    }
  }

  private final class Keyboard extends NonBlockingReader {
    /** A look ahead never waits: keys that belong together are sent together. */
    @Override
    protected int read(long timeout, boolean isPeek) throws IOException {
      synchronized (monitor) {
        if (isPeek) {
          return keys.isEmpty() ? READ_EXPIRED : keys.element();
        }
        wantsKey = keys.isEmpty();
        monitor.notifyAll();
        while (keys.isEmpty() && !hungUp) {
          if (wakeUp) {
            wakeUp = false;
            return READ_EXPIRED;
          }
          try {
            monitor.wait();
          } catch (InterruptedException e) {
            throw new InterruptedIOException();
          }
        }
        return keys.isEmpty() ? EOF : keys.remove();
      }
    }

    @Override
    public int readBuffered(char[] buffer, int offset, int length, long timeout)
        throws IOException {
      int key = read(timeout, false);
      buffer[offset] = (char) key;
      return key < 0 ? key : 1;
    }

    @Override
    public void close() {}
  }

  private final class Display extends Writer {
    @Override
    public void write(char[] chars, int offset, int length) {
      screen.write(new String(chars, offset, length));
      synchronized (monitor) {
        monitor.notifyAll();
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
