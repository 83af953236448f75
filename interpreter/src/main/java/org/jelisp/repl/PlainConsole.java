package org.jelisp.repl;

import org.jelisp.builtins.system.StandardInput;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;
import org.jelisp.repl.session.LineEntries;
import org.jelisp.repl.session.Styler;
import org.jelisp.repl.session.Transcript;
import org.jelisp.terminal.Terminals;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** The console for pipes and dumb terminals: whole lines in, plain text out. */
final class PlainConsole implements Console {
  private static final String SIGNAL = "INT";
  private static final String CONTINUATION = " ".repeat(Repl.PROMPT.length());
  private static final int WIDTH = 80;

  private final Interpreter lisp;
  private final Host host;
  private final boolean prompts;
  private final Transcript transcript;
  private final LineEntries entries;
  private @Nullable Object earlierHandler;
  private volatile boolean waiting;

  PlainConsole(Interpreter lisp) {
    this.lisp = lisp;
    this.host = lisp.host();
    this.prompts = lisp.part(Terminals.class).hasKeyboard();
    this.transcript =
        prompts
            ? Transcript.onTerminal(host.out(), () -> WIDTH, Styler.PLAIN)
            : Transcript.onPipes(host, WIDTH);
    this.entries = new LineEntries(lisp.obarray(), this::nextLine);
    lisp.setHost(transcript.hostLike(host));
  }

  @Override
  public Transcript transcript() {
    return transcript;
  }

  /** With piped input, Ctrl-C ends the program as it ends any other filter. */
  @Override
  public void onInterrupt(Runnable action) {
    if (prompts) {
      earlierHandler =
          Signals.register(
              SIGNAL,
              () -> {
                if (waiting) {
                  abandonEntry();
                } else {
                  action.run();
                }
              });
    }
  }

  @Override
  public void greet() {
    if (prompts) {
      transcript.note(Repl.BANNER);
    }
  }

  @Override
  public @Nullable String read() {
    String entry = entries.next();
    if (entry == null) {
      transcript.freshLine();
    }
    return entry;
  }

  @Override
  public void close() {
    if (earlierHandler != null) {
      Signals.unregister(SIGNAL, earlierHandler);
    }
    lisp.setHost(host);
  }

  private @Nullable String nextLine(boolean continues) {
    String prompt = !prompts ? "" : continues ? CONTINUATION : Repl.PROMPT;
    waiting = true;
    String line = lisp.part(StandardInput.class).askOnStandardStreams(prompt, false);
    waiting = false;
    if (prompts && line != null) {
      transcript.noteEchoedLine();
    }
    return line;
  }

  private void abandonEntry() {
    entries.abandon();
    host.print("\n" + Repl.PROMPT);
    host.flush();
  }
}
