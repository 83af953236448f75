package org.jelisp.cli;

import java.util.List;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.state.Settings;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.values.JsonValues;
import org.jelisp.inspect.Inspector;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommand {@code set}. */
@Command(name = "set", description = "Check a value for an option, and save it.")
final class SetCommand extends SettingCommand {
  @Parameters(
      index = "1",
      paramLabel = "VALUE",
      description = "Lisp data, which is not evaluated, or bare text for a string.")
  String text = "";

  @Option(names = "--json", description = "VALUE is JSON, as get --json prints it.")
  boolean json;

  @Option(names = "--comment", paramLabel = "TEXT", description = "Save TEXT with the value.")
  @Nullable String comment;

  @Mixin ForceOption force = new ForceOption();

  @Override
  void run(Interpreter lisp) {
    force.applyTo(lisp);
    SaveCheck check = new SaveCheck(lisp, sources);
    load(lisp);
    Setting setting = find(lisp, Setting::isDeclared);
    CustomFile file = sources.file(lisp);
    boolean configured = sources.separateFile() == null;
    Inspector inspector = lisp.part(Inspector.class);
    if (configured) {
      // The configuration may never load the file, whose entry has a comment to keep.
      inspector.contain(file::loadKnown);
    }
    // Setters and matchers are inspected code too. The custom file is written past the host.
    inspector.contain(() -> save(lisp, setting, file));
    warnOf(lisp, setting, setting::savedValue);
    if (configured) {
      String where = TerminalText.harmless(FileAccess.nameOf(file.path()));
      lisp.host().print("Saved " + setting.symbol() + " in " + where + "\n");
      check.run(setting, file, true);
    }
  }

  private void save(Interpreter lisp, Setting setting, CustomFile file) {
    setting.setOrChoose(
        json ? new JsonValues(lisp).read(setting, text) : ValueText.parse(lisp, setting, text));
    if (comment != null) {
      setting.setComment(comment);
    }
    new Settings(List.of(setting)).save(file);
  }
}
