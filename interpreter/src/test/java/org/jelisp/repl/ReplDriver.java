package org.jelisp.repl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelisp.data.LispString;
import org.jelisp.terminal.Terminals;
import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestLisp;
import org.jelisp.testing.TestTerminal;

/** A REPL on a test terminal, and the golden files of its screens. */
final class ReplDriver implements AutoCloseable {
  static final String CTRL_C = "\3";
  static final String CTRL_D = "\4";
  static final String UP = "\033OA";
  static final String LEFT = "\033OD";

  final TestLisp lisp = new TestLisp();
  final TestTerminal terminal;

  ReplDriver(Path stateHome) throws IOException {
    this(stateHome, 80, "");
  }

  /** {@code library} is evaluated first, as the file lib.el. */
  ReplDriver(Path stateHome, int columns, String library) throws IOException {
    terminal = new TestTerminal(columns, 60);
    lisp.lisp.call("setenv", LispString.of("XDG_STATE_HOME"), LispString.of(stateHome.toString()));
    lisp.lisp.call("setenv", LispString.of("NO_COLOR"));
    lisp.lisp.call("load--evaluate", LispString.of("lib.el"), LispString.of(library), T, NIL);
    lisp.lisp.part(Terminals.class).use(terminal);
    terminal.start(() -> Repl.run(lisp.lisp, null));
  }

  void type(String keys) {
    terminal.type(keys);
  }

  /** Types each line and Enter. */
  void enter(String... lines) {
    for (String line : lines) {
      type(line + "\r");
    }
  }

  void paste(String text) {
    type("\033[200~" + text + "\033[201~");
  }

  String screen() {
    return terminal.screen.text();
  }

  void assertScreen(String name) throws IOException {
    compare(name, screen());
  }

  void assertStyledScreen(String name) throws IOException {
    compare(name, terminal.screen.styledText());
  }

  @Override
  public void close() {
    terminal.hangUp();
  }

  static void compare(String name, String actual) throws IOException {
    Path golden = TestCommand.PROJECT.resolve("test-scripts/repl/" + name + ".txt");
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(golden, actual);
    }
    assertThat(actual).as("%s", golden).isEqualTo(Files.readString(golden));
  }
}
