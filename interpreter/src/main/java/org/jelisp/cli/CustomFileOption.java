package org.jelisp.cli;

import java.nio.file.Files;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option --custom-file, for a subcommand to take in with {@code @Mixin}. */
final class CustomFileOption {
  @Option(
      names = "--custom-file",
      paramLabel = "FILE",
      description = "Keep settings in FILE (default: jelisp/custom.el under XDG_CONFIG_HOME).")
  @Nullable String name;

  /** Returns the chosen file. Ask before loading any code, which could change the answer. */
  CustomFile file(Interpreter lisp) {
    String chosen = name != null ? name : CustomFile.defaultName(lisp);
    return new CustomFile(lisp, lisp.part(FileAccess.class).forReading(chosen));
  }

  /** A slip in the name would otherwise pass for a file in which nothing is saved. */
  void noteIfMissing(Interpreter lisp, CustomFile file) {
    if (name != null && Files.notExists(file.path())) {
      String shown = TerminalText.harmless(name);
      lisp.host().printError("jelisp: " + shown + " does not exist, so nothing is saved there\n");
    }
  }
}
