package org.jelisp.ui.terminal;

import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;
import org.jelisp.ui.screen.Input;
import org.jelisp.ui.screen.Key;
import org.jelisp.ui.screen.Screen;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;
import org.jline.utils.NonBlockingReader;

/** Runs a screen on a terminal until the user leaves. */
final class Driver {
  /** How often, in milliseconds, waiting for a key is broken to look for a resize. */
  private static final long POLL = 100;

  /** C-l. */
  private static final Input REDRAW = new Input.Chord('\f', false);

  private final Interpreter lisp;
  private final Terminal terminal;
  private final Screen screen;
  private final FramePainter painter;
  private final StringWriter printed = new StringWriter();
  private final AtomicBoolean resized = new AtomicBoolean(true);
  private Size size = new Size(80, 24);

  Driver(Interpreter lisp, Terminal terminal, Screen screen, int colors) {
    this.lisp = lisp;
    this.terminal = terminal;
    this.screen = screen;
    this.painter = new FramePainter(terminal, colors);
  }

  void run() {
    Host host = lisp.host();
    host.flush();
    // What Lisp prints becomes a message; written to the terminal, it would spoil the screen.
    lisp.setHost(new Host(printed, printed, InputStream.nullInputStream(), host.granted()));
    SignalHandler onResize = terminal.handle(Signal.WINCH, signal -> resized.set(true));
    SignalHandler onInterrupt = terminal.handle(Signal.INT, signal -> lisp.budget().requestQuit());
    try (FullScreen fullScreen = new FullScreen(terminal)) {
      loop(fullScreen);
    } catch (IOException | IOError failure) {
      throw Signals.error("Cannot use the terminal: " + failure.getMessage());
    } finally {
      terminal.handle(Signal.WINCH, onResize);
      terminal.handle(Signal.INT, onInterrupt);
      lisp.setHost(host);
    }
  }

  private void loop(FullScreen fullScreen) throws IOException {
    NonBlockingReader reader = terminal.reader();
    InputDecoder decoder = new InputDecoder(reader);
    boolean changed = true;
    while (!screen.isFinished()) {
      if (resized.getAndSet(false)) {
        followSize();
        changed = true;
      }
      // Keys that are waiting go first, so that a held key does not leave the screen behind.
      if (changed && reader.peek(1) < 0) {
        paint();
        changed = false;
      }
      int first = reader.read(POLL);
      if (first == NonBlockingReader.EOF) {
        return;
      } else if (first >= 0) {
        handle(decoder.decode(first), fullScreen);
        changed = true;
      }
    }
  }

  private void followSize() {
    Size reported = terminal.getSize();
    if (reported.getColumns() > 0 && reported.getRows() > 0) {
      size = reported;
    }
    screen.resize(size.getColumns(), size.getRows());
    painter.forget();
  }

  private void paint() {
    if (printed.getBuffer().length() > 0) {
      screen.tell(printed.toString().strip().lines().reduce("", (earlier, later) -> later));
      printed.getBuffer().setLength(0);
    }
    painter.paint(screen.frame(), size.getColumns(), size.getRows());
  }

  private void handle(Input input, FullScreen fullScreen) {
    if (input.equals(REDRAW)) {
      resized.set(true);
    }
    if (input != Key.UNKNOWN) {
      fullScreen.runStoppable(() -> screen.handle(input));
    }
  }
}
