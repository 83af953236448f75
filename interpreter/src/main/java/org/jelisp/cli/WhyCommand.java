package org.jelisp.cli;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.state.Setting;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.history.HistoryJson;
import org.jelisp.export.history.HistoryText;
import org.jelisp.inspect.history.History;
import org.jelisp.inspect.history.Inquiry;
import org.jelisp.inspect.history.Note;
import org.jelisp.inspect.setup.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code why}. */
@Command(
    name = "why",
    description = "Show how an option, hook or face comes by its value.",
    footer = {"", "Without -l and --custom-file it works on your configuration, as with --init."})
final class WhyCommand extends SettingCommand {
  @Option(names = "--json", description = "Print the answer as JSON.")
  boolean json;

  @Override
  void run(Interpreter lisp) {
    if (sources.declarations.libraries.isEmpty() && sources.customFile.name == null) {
      sources.init.init |= Setup.find(lisp).hasFiles();
    }
    String home = lisp.part(FileAccess.class).absolute("~/");
    Inquiry inquiry = sources.inquire(lisp, name.name);
    Setting setting = find(lisp, other -> exists(lisp, other) || inquiry.isMentioned(other));
    History history = inquiry.answer(setting.kind(), sources.ownFiles(lisp)::contains);
    List<Note> notes = new Obstacles(lisp, sources).all(history.name());
    UnaryOperator<String> labels =
        file -> file.startsWith(home) ? "~/" + file.substring(home.length()) : file;
    lisp.host()
        .print(
            json
                ? new HistoryJson(lisp).write(history, notes)
                : new HistoryText(lisp, labels).write(history, notes));
    sources.requireReadable(lisp);
  }
}
