package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jelisp.data.CharWidths;
import org.jelisp.data.LispString;
import org.jelisp.eval.Interpreter;
import org.jelisp.repl.Terminals;
import org.jelisp.testing.TestLisp;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.NonBlockingReader;

/** Somebody at a JLine terminal of 80 by 24, who opens the screen from Lisp and presses keys. */
final class User implements AutoCloseable {
  static final String TAB = "\t";
  static final String BACK_TAB = "\033[Z";
  static final String ENTER = "\r";
  static final String ESC = "\033";
  static final String UP = "\033[A";
  static final String DOWN = "\033[B";
  static final String RIGHT = "\033[C";
  static final String LEFT = "\033[D";
  static final String HOME = "\033[H";
  static final String END = "\033[F";
  static final String PAGE_DOWN = "\033[6~";
  static final String BACKSPACE = "\177";
  static final String CLEAR = "\025";
  static final String COMPLETE = "\0";
  static final String SET = "\024";
  static final String SAVE = "\023";
  static final String LEAVE = "\021";

  private static final Path GOLDEN = Path.of("src/test/resources/org/jelisp/ui");

  final TestLisp lisp = new TestLisp();
  final Emulator display = new Emulator();
  final Terminal terminal;
  private final Keyboard keyboard = new Keyboard();
  private final StringBuilder album = new StringBuilder();
  private final Path customFile;
  private FutureTask<String> command;

  User(Path directory, String declarations) {
    try {
      terminal =
          new DumbTerminal(
              "test",
              "xterm-256color",
              InputStream.nullInputStream(),
              display,
              StandardCharsets.UTF_8) {
            @Override
            public NonBlockingReader reader() {
              return keyboard;
            }
          };
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    setSize(80, 24);
    customFile = directory.resolve("custom.el");
    lisp.lisp.part(Terminals.class).use(terminal);
    lisp.lisp.set(lisp.lisp.intern("custom-file"), LispString.of(customFile.toString()));
    lisp.eval("(setq process-environment '(\"HOME=/home/user\" \"COLORTERM=truecolor\"))");
    lisp.eval(declarations);
  }

  /** Declares the option "demo" and opens its page. */
  static User editing(Path directory, String type, String value) {
    return new User(directory, "(defcustom demo '" + value + " \"An option.\" :type '" + type + ")")
        .run("(customize-option 'demo)");
  }

  User run(String form) {
    command =
        new FutureTask<>(() -> lisp.show(form)) {
          @Override
          protected void done() {
            keyboard.idle.release();
          }
        };
    Thread thread = new Thread(null, command, "screen", Interpreter.STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return awaitIdle();
  }

  User press(String... keys) {
    for (String key : keys) {
      assertThat(hasLeft()).as("the screen has closed").isFalse();
      keyboard.send(key);
      awaitIdle();
    }
    return this;
  }

  /** Clicks where a text first shows. */
  User click(String text) {
    return click(text, 0);
  }

  /** Clicks on a text, passing over that many rows which have it. */
  User click(String text, int skipped) {
    List<String> lines = display.lines();
    int row =
        IntStream.range(1, lines.size())
            .filter(i -> lines.get(i).contains(text))
            .skip(skipped)
            .findFirst()
            .orElseThrow(() -> new AssertionError("No " + text + " in\n" + screen()));
    String place =
        ";"
            + (lines
                    .get(row)
                    .substring(0, lines.get(row).indexOf(text))
                    .codePoints()
                    .map(CharWidths::of)
                    .sum()
                + 1)
            + ";"
            + (row + 1);
    return press("\033[<0" + place + "M\033[<0" + place + "m");
  }

  /** Picks from the menu of a button, by typing the start of an item. */
  User pick(String button, String item) {
    return click(button).press(item, ENTER);
  }

  User resize(int columns, int rows) {
    setSize(columns, rows);
    terminal.raise(Terminal.Signal.WINCH);
    return press("");
  }

  String screen() {
    return String.join("\n", display.lines());
  }

  /** Returns the button or menu item that shows the focus. */
  String focus() {
    return display.textIn("7");
  }

  String eval(String form) {
    return lisp.show(form);
  }

  String savedText() throws IOException {
    return Files.exists(customFile) ? Files.readString(customFile) : "";
  }

  boolean hasLeft() {
    return command.isDone();
  }

  String result() throws Exception {
    return command.get();
  }

  /** Keeps the screen as it is now, to be compared by {@link #assertCaptures}. */
  User capture(String caption) {
    String focus =
        display.modes.contains("25")
            ? "cursor at row " + display.row + ", column " + display.column
            : "focus on " + focus();
    album
        .append("=== ")
        .append(caption)
        .append(" (")
        .append(focus)
        .append(")\n")
        .append(screen())
        .append('\n');
    return this;
  }

  /** Compares the captures with a golden file, which {@code -Dgolden.update=true} rewrites. */
  void assertCaptures(String name) throws IOException {
    Path file = GOLDEN.resolve(name + ".txt");
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(file, album);
    }
    assertThat(album.toString()).isEqualTo(Files.readString(file));
  }

  @Override
  public void close() {
    if (command != null && !hasLeft()) {
      keyboard.close();
      awaitIdle();
    }
  }

  private void setSize(int columns, int rows) {
    terminal.setSize(new Size(columns, rows));
    display.resize(columns, rows);
  }

  private User awaitIdle() {
    try {
      assertThat(keyboard.idle.tryAcquire(5, TimeUnit.MINUTES)).as("the screen answers").isTrue();
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
    display.catchUp();
    return this;
  }
}
