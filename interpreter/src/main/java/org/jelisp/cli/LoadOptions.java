package org.jelisp.cli;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import picocli.CommandLine.Option;

/** The options -L and -l, for a subcommand to take in with {@code @Mixin}. */
final class LoadOptions {
  @Option(
      names = {"-L", "--directory"},
      paramLabel = "DIR",
      description = "Add DIR to load-path.")
  List<String> directories = new ArrayList<>();

  @Option(
      names = {"-l", "--load"},
      paramLabel = "FILE",
      description = "Load FILE, or the library of that name.")
  List<String> libraries = new ArrayList<>();

  /** Extends `load-path', then loads the libraries in order. */
  void applyTo(Interpreter lisp) {
    BatchActions actions = new BatchActions(lisp);
    directories.forEach(actions::addDirectory);
    libraries.forEach(actions::load);
  }

  void inspectLibraries(Interpreter lisp) {
    lisp.part(Inspector.class).contain(() -> libraries.forEach(new BatchActions(lisp)::load));
  }
}
