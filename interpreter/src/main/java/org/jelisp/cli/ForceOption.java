package org.jelisp.cli;

import org.jelisp.custom.disk.SafeFile;
import org.jelisp.eval.Interpreter;
import picocli.CommandLine.Option;

/** The option --force, for a subcommand that writes files to take in with {@code @Mixin}. */
final class ForceOption {
  @Option(names = "--force", description = "Write even a file that Emacs has unsaved changes to.")
  boolean force;

  void applyTo(Interpreter lisp) {
    if (force) {
      SafeFile.overrideEmacsLocks(lisp);
    }
  }
}
