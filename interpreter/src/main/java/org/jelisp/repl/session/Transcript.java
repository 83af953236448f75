package org.jelisp.repl.session;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.eval.host.Host;

/** All that a session shows. It follows Lisp's own output, so that each result starts a line. */
public final class Transcript {
  private final Host streams;
  private final boolean onTerminal;
  private final IntSupplier width;
  private final Styler styler;
  private volatile boolean inMidLine;

  private Transcript(Host streams, boolean onTerminal, IntSupplier width, Styler styler) {
    this.streams = streams;
    this.onTerminal = onTerminal;
    this.width = width;
    this.styler = styler;
  }

  /** Shows everything on one screen, at once, and with control characters spelled out. */
  public static Transcript onTerminal(Writer screen, IntSupplier width, Styler styler) {
    return new Transcript(
        new Host(screen, screen, InputStream.nullInputStream(), Set.of()), true, width, styler);
  }

  /** Writes values to standard output and the rest to standard error, all unstyled. */
  public static Transcript onPipes(Host streams, int width) {
    return new Transcript(streams, false, () -> width, Styler.PLAIN);
  }

  /** Returns a host with the input and rights of {@code model}, whose output comes here. */
  public Host hostLike(Host model) {
    return new Host(
        new Follower(streams.out()),
        onTerminal ? new Follower(streams.err()) : streams.err(),
        model.in(),
        model.granted());
  }

  /** Shows a remark of the REPL's own. */
  public void note(String text) {
    freshLine();
    streams.printError(styler.paint(TerminalText.harmlessLines(text), Role.NOTE) + "\n");
  }

  public void freshLine() {
    if (inMidLine) {
      inMidLine = false;
      streams.print("\n");
    }
    streams.flush();
  }

  /** Notes that the terminal has echoed the end of a line. */
  public void noteEchoedLine() {
    inMidLine = false;
  }

  /** Notes that the terminal has echoed a key, such as ^C. */
  void noteEchoedKey() {
    inMidLine = true;
  }

  boolean isOnTerminal() {
    return onTerminal;
  }

  int width() {
    return width.getAsInt();
  }

  void value(String printed) {
    freshLine();
    streams.print(styler.paintValue(TerminalText.harmlessLines(printed)) + "\n");
    streams.flush();
  }

  /** Shows a report of whole, harmless lines, of which the first stands out. */
  void error(String report) {
    freshLine();
    int headline = report.indexOf('\n');
    streams.printError(
        styler.paint(report.substring(0, headline), Role.ERROR) + report.substring(headline));
  }

  private final class Follower extends Writer {
    private final Writer target;

    Follower(Writer target) {
      this.target = target;
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
      if (length == 0) {
        return;
      }
      String text = new String(chars, offset, length);
      inMidLine = !text.endsWith("\n");
      target.write(onTerminal ? TerminalText.harmlessLines(text) : text);
      if (onTerminal) {
        target.flush();
      }
    }

    @Override
    public void flush() throws IOException {
      target.flush();
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
