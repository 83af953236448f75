package org.jelisp.cli;

import java.util.List;
import java.util.Objects;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.system.Terminal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.setup.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options --init and --init-directory, for a subcommand to take in with {@code @Mixin}. */
final class InitOption {
  @Option(names = "--init", description = "Work on the configuration that Emacs starts from.")
  boolean init;

  @Option(
      names = "--init-directory",
      paramLabel = "DIR",
      description = "As --init, for the configuration in DIR.")
  @Nullable String directory;

  boolean isGiven() {
    return init || directory != null;
  }

  /** Returns the chosen set-up, or signals if it has no file. Ask before loading any code. */
  Setup find(Interpreter lisp) {
    Setup setup = directory == null ? Setup.find(lisp) : Setup.in(lisp, directory);
    if (setup.hasFiles()) {
      return setup;
    }
    String others = setup.initFile().endsWith("/.emacs") ? "~/.emacs.el, ~/.emacs or " : "";
    throw Signals.of(
        "user-error", "No init file: there is no %s%sinit.el".formatted(others, setup.spelling()));
  }

  /** Tells whether {@code check} with these arguments is about a whole configuration. */
  boolean isWhole(List<String> arguments) {
    return isGiven() || arguments.isEmpty();
  }

  /** Returns the chosen set-up, or else the first whose directory or init file is an argument. */
  @Nullable Setup among(Interpreter lisp, List<String> arguments) {
    if (isWhole(arguments)) {
      return find(lisp);
    }
    return arguments.stream()
        .map(argument -> Setup.named(lisp, argument))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Tells somebody at a terminal, who has a configuration, that it was not used. */
  void hintIfUnused(Interpreter lisp) {
    if (!isGiven() && Terminal.isOutput()) {
      Setup setup = Setup.find(lisp);
      if (setup.hasInitFile()) {
        String file = TerminalText.harmless(setup.initFile());
        lisp.host().printError("jelisp: hint: add --init to work on " + file + "\n");
      }
    }
  }
}
