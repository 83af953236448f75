package org.jelisp.cli;

import java.nio.file.Path;
import java.util.List;
import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestHome;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs subcommands for a user with a temporary home, which their output shows as "~". */
abstract class HomeTestCase {
  static final String INIT = ".emacs.d/init.el";

  @TempDir Path root;
  TestHome home;

  @BeforeEach
  void moveIn() {
    home = new TestHome(root);
  }

  TestCommand run(String... arguments) {
    TestLisp test = home.lisp();
    int status = RootCommand.execute(test.lisp, List.of(arguments));
    return new TestCommand(status, home.shorten(test.out), home.shorten(test.err));
  }
}
