package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelisp.cli.RootCommand;
import org.jelisp.data.LispString;
import org.jelisp.data.text.CharWidths;
import org.jelisp.eval.host.Halt;
import org.jelisp.terminal.Terminals;
import org.jelisp.testing.TestLisp;
import org.jelisp.testing.TestTerminal;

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
  static final String SET = "\003\003";
  static final String SAVE = "\030\023";
  static final String LEAVE = "\030\003";
  static final String SEARCH = "\023";
  static final String UNDO = "\037";

  private static final Pattern STYLED_RUN = Pattern.compile("«([^|]*)\\|([^»]*)»");
  private static final Path GOLDEN = Path.of("src/test/resources/org/jelisp/ui");

  final TestLisp lisp = new TestLisp();
  final TestTerminal terminal;
  private final StringBuilder album = new StringBuilder();
  private final Path customFile;
  private String result;

  User(Path directory, String declarations) {
    try {
      terminal = new TestTerminal(80, 24);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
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
    terminal.start(
        () -> {
          try {
            result = lisp.show(form);
          } catch (Halt.Exit exit) {
            result = exit.getMessage();
          }
        });
    return this;
  }

  /** Runs a subcommand on this terminal. */
  User command(Object... arguments) {
    List<String> line = Stream.of(arguments).map(Object::toString).toList();
    terminal.start(() -> result = String.valueOf(RootCommand.execute(lisp.lisp, line)));
    return this;
  }

  User press(String... keys) {
    for (String key : keys) {
      assertThat(hasLeft()).as("the screen has closed").isFalse();
      terminal.type(key);
    }
    return this;
  }

  /** Clicks where a text first shows. */
  User click(String text) {
    return click(text, 0);
  }

  /** Clicks on a text, passing over that many rows which have it. */
  User click(String text, int skipped) {
    List<String> lines = screen().lines().toList();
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
    terminal.resize(columns, rows);
    return this;
  }

  String screen() {
    return terminal.screen.text();
  }

  /** Returns the text below the title that is drawn with a rendition, such as "3" for italics. */
  String textIn(String rendition) {
    String styled = terminal.screen.styledText();
    return STYLED_RUN
        .matcher(styled.substring(styled.indexOf('\n')))
        .results()
        .filter(run -> (";" + run.group(1) + ";").contains(";" + rendition + ";"))
        .map(run -> run.group(2))
        .collect(Collectors.joining())
        .strip();
  }

  /** Returns the button or menu item that shows the focus. */
  String focus() {
    return textIn("7");
  }

  String eval(String form) {
    return lisp.show(form);
  }

  String savedText() throws IOException {
    return Files.exists(customFile) ? Files.readString(customFile) : "";
  }

  boolean hasLeft() {
    return terminal.hasEnded();
  }

  String result() {
    return result;
  }

  /** Keeps the screen as it is now, to be compared by {@link #assertCaptures}. */
  User capture(String caption) {
    String focus =
        terminal.screen.modes().contains("25")
            ? "cursor at " + terminal.screen.cursor()
            : "focus on " + focus();
    album.append("=== ").append(caption).append(" (").append(focus).append(")\n").append(screen());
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
    terminal.hangUp();
  }
}
