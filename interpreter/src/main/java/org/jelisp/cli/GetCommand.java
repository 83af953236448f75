package org.jelisp.cli;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.state.Setting;
import org.jelisp.eval.Interpreter;
import picocli.CommandLine.Command;

/** The subcommand {@code get}. */
@Command(name = "get", description = "Print the value of an option.")
final class GetCommand extends SettingCommand {
  @Override
  String apply(Interpreter lisp, Setting setting, CustomFile file) {
    Object value = setting.value();
    try (var bound =
        lisp.bind(lisp.intern("print-escape-newlines"), T)
            .and(lisp.intern("print-escape-control-characters"), T)
            .and(lisp.intern("print-length"), NIL)
            .and(lisp.intern("print-level"), NIL)) {
      return lisp.call("prin1-to-string", value) + "\n";
    }
  }
}
