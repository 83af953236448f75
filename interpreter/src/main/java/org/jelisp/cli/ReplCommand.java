package org.jelisp.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jelisp.eval.Interpreter;
import org.jelisp.repl.Repl;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** The subcommand repl. */
@Command(
    name = "repl",
    description = {
      "Read, evaluate and print forms; the default on a terminal.",
      "At the prompt, :help lists the commands and keys."
    })
final class ReplCommand implements Callable<Integer> {
  @ParentCommand @Nullable RootCommand root;

  @Mixin LoadOptions code = new LoadOptions();

  @Override
  public Integer call() {
    Interpreter lisp = Objects.requireNonNull(root).lisp();
    Repl.run(lisp, () -> code.applyTo(lisp));
    return 0;
  }
}
