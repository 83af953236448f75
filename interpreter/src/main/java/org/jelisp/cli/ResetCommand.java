package org.jelisp.cli;

import java.util.List;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.state.Settings;
import org.jelisp.eval.Interpreter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The subcommand {@code reset}. */
@Command(name = "reset", description = "Remove the saved value of an option.")
final class ResetCommand extends SettingCommand {
  @Mixin ForceOption force = new ForceOption();

  @Override
  void prepare(Interpreter lisp, CustomFile file) {
    force.applyTo(lisp);
    sources.customFile.noteIfMissing(lisp, file);
  }

  @Override
  String apply(Interpreter lisp, Setting setting, CustomFile file) {
    if (setting.isSaved()) {
      new Settings(List.of(setting)).unsave(file);
    }
    return "";
  }
}
