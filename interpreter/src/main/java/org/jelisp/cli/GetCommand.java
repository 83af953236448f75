package org.jelisp.cli;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.values.JsonValues;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code get}. */
@Command(name = "get", description = "Print the value of an option.")
final class GetCommand extends SettingCommand {
  @Option(names = "--json", description = "Print the value as JSON.")
  boolean json;

  @Override
  void prepare(Interpreter lisp, CustomFile file) {
    sources.customFile.noteIfMissing(lisp, file);
  }

  @Override
  String apply(Interpreter lisp, Setting setting, CustomFile file) {
    if (setting.kind() == SettingKind.OPTION && setting.isSaved()) {
      requireComputable(lisp, setting.symbol());
    }
    Object value = setting.value();
    if (json) {
      return new JsonValues(lisp).write(setting, value) + "\n";
    }
    try (var bound =
        lisp.bind(lisp.intern("print-escape-newlines"), T)
            .and(lisp.intern("print-escape-control-characters"), T)
            .and(lisp.intern("print-length"), NIL)
            .and(lisp.intern("print-level"), NIL)) {
      return lisp.call("prin1-to-string", value) + "\n";
    }
  }

  /** Loading passes over a saved form that fails, and the standard value must not pass for it. */
  private static void requireComputable(Interpreter lisp, Symbol option) {
    try {
      lisp.part(OptionValues.class)
          .evaluate(Lists.car(lisp.get(option, lisp.intern("saved-value"))));
    } catch (LispSignal failure) {
      Object cause = lisp.call("error-message-string", failure.error(lisp.obarray()));
      throw Signals.of("user-error", option + ": cannot compute the saved value: " + cause);
    }
  }
}
