package org.jelisp.repl;

import java.io.IOError;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.system.Environment;
import org.jelisp.builtins.system.StandardInput;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;
import org.jelisp.repl.session.Assistant;
import org.jelisp.repl.session.Interrupts;
import org.jelisp.repl.session.Transcript;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The console for a full terminal, with JLine's editor. */
final class EditingConsole implements Console {
  private static final int USUAL_WIDTH = 80;

  private final Interpreter lisp;
  private final Host host;
  private final Terminal terminal;
  private final Attributes attributes;
  private final Transcript transcript;
  private final LispEditor editor;
  private Terminal.@Nullable SignalHandler earlierHandler;

  EditingConsole(Interpreter lisp, Terminal terminal) {
    this.lisp = lisp;
    this.host = lisp.host();
    this.terminal = terminal;
    this.attributes = terminal.getAttributes();
    Assistant assistant = new Assistant(lisp);
    Palette palette = new Palette(terminal, assistant, lisp.part(Environment.class).allowsColor());
    this.transcript = Transcript.onTerminal(terminal.writer(), this::width, palette);
    this.editor =
        new LispEditor(
            terminal,
            assistant,
            palette,
            new SavedHistory(SavedHistory.location(lisp), transcript));
    lisp.setHost(transcript.hostLike(host));
    lisp.part(StandardInput.class).setAsker(this::ask);
    disableThreadDumpKey();
  }

  @Override
  public Transcript transcript() {
    return transcript;
  }

  @Override
  public void onInterrupt(Runnable action) {
    earlierHandler = terminal.handle(Terminal.Signal.INT, signal -> action.run());
  }

  @Override
  public void greet() {
    transcript.note(Repl.BANNER);
  }

  @Override
  public @Nullable String read() {
    while (true) {
      try {
        return editor.read();
      } catch (UserInterruptException abandoned) {
        if (abandoned.getPartialLine().isEmpty()) {
          transcript.note("Press Ctrl-D to leave.");
        }
      } catch (EndOfFileException | IOError closed) {
        return null;
      }
    }
  }

  @Override
  public void close() {
    lisp.part(StandardInput.class).setAsker(null);
    lisp.setHost(host);
    if (earlierHandler != null) {
      terminal.handle(Terminal.Signal.INT, earlierHandler);
    }
    try {
      terminal.setAttributes(attributes);
    } catch (IOError expected) {
      // A terminal that has hung up cannot be restored.
    }
  }

  /** Answers `read-string' and its kin, with editing but none of the help meant for Lisp. */
  private @Nullable String ask(String prompt, boolean secret) {
    LineReader reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser((line, cursor, context) -> new WordAtCursor(line, cursor, cursor))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
    transcript.freshLine();
    try {
      return reader.readLine(
          TerminalText.harmlessLines(prompt).replace("%", "%%"), secret ? '*' : null);
    } catch (UserInterruptException interrupted) {
      lisp.part(Interrupts.class).press();
      lisp.budget().check();
      return null;
    } catch (EndOfFileException | IOError closed) {
      return null;
    }
  }

  /** Ctrl-\ would have Java fill the screen with the stacks of its threads. */
  private void disableThreadDumpKey() {
    Attributes quiet = new Attributes(attributes);
    quiet.setControlChar(Attributes.ControlChar.VQUIT, 0);
    terminal.setAttributes(quiet);
  }

  private int width() {
    int width = terminal.getWidth();
    return width > 0 ? width : USUAL_WIDTH;
  }
}
