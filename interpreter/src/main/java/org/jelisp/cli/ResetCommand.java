package org.jelisp.cli;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.state.Settings;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The subcommand {@code reset}. */
@Command(name = "reset", description = "Remove the saved value of an option.")
final class ResetCommand extends SettingCommand {
  @Mixin ForceOption force = new ForceOption();

  @Override
  void run(Interpreter lisp) {
    force.applyTo(lisp);
    SaveCheck check = new SaveCheck(lisp, sources);
    load(lisp);
    CustomFile file = sources.file(lisp);
    sources.customFile.noteIfMissing(lisp, file);
    boolean configured = sources.separateFile() == null;
    Inspector inspector = lisp.part(Inspector.class);
    if (configured) {
      // Only this file's entry counts, whether or not the configuration loads it.
      forgetSaved(lisp);
      inspector.contain(file::loadKnown);
    }
    Setting setting = find(lisp, other -> other.isDeclared() || other.isSaved());
    boolean saved = setting.isSaved();
    if (saved) {
      inspector.contain(() -> new Settings(List.of(setting)).unsave(file));
    }
    if (configured) {
      String message = saved ? "Removed %s from %s" : "%s is not saved in %s";
      String text = message.formatted(setting.symbol(), FileAccess.nameOf(file.path()));
      lisp.host().print(TerminalText.harmless(text) + "\n");
      check.run(setting, file, false);
    }
  }

  private void forgetSaved(Interpreter lisp) {
    for (SettingKind kind : SettingKind.values()) {
      Symbol symbol = kind.resolve(lisp, lisp.intern(name.name));
      lisp.put(symbol, kind.saved(lisp.part(CustomSymbols.class)), NIL);
    }
  }
}
