package org.jelisp.cli;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jelisp.builtins.diagnostics.ErrorReport;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.startup.PackageLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** What get, set and reset share: loading, finding the setting, and reporting a refusal. */
abstract class SettingCommand implements Callable<Integer> {
  private static final int REFUSED = 1;

  @ParentCommand @Nullable RootCommand root;
  @Mixin SettingSources sources = new SettingSources();

  @Option(names = "--face", description = "NAME is a face, even if an option has that name too.")
  boolean face;

  @Parameters(index = "0", paramLabel = "NAME", description = "An option or a face.")
  String name = "";

  /** Does the work, and returns the text for standard output. */
  abstract String apply(Interpreter lisp, Setting setting, CustomFile file);

  /** Acts on the command's own flags, once the file is known. */
  abstract void prepare(Interpreter lisp, CustomFile file);

  /** Tells whether the command can work on a setting. */
  boolean accepts(Setting setting) {
    return setting.isDeclared() || setting.isSaved();
  }

  @Override
  public Integer call() {
    Interpreter lisp = Objects.requireNonNull(root).lisp();
    try {
      sources.load(lisp, Set.of(name));
      sources.requireReadable(lisp);
      CustomFile file = sources.file(lisp);
      prepare(lisp, file);
      load(lisp);
      // Setters and matchers are inspected code too. The custom file is written past the host.
      String output = lisp.part(Inspector.class).compute(() -> apply(lisp, find(lisp), file));
      lisp.host().print(output);
      return 0;
    } catch (LispSignal refusal) {
      return refuse(lisp, refusal);
    }
  }

  /** Reports why a command cannot go on, and returns its exit status. */
  static int refuse(Interpreter lisp, LispSignal refusal) {
    lisp.host().printError(report(lisp, refusal));
    return REFUSED;
  }

  private void load(Interpreter lisp) {
    Inspector inspector = lisp.part(Inspector.class);
    Symbol wanted = lisp.intern(name);
    CustomFile separate = sources.separateFile();
    if (separate != null) {
      inspector.contain(separate::loadKnown);
    }
    if (sources.init.isGiven()) {
      lisp.part(PackageLoader.class).declare(wanted, SettingKind.OPTION);
    }
    inspector.contain(() -> lisp.call("custom-load-symbol", wanted));
  }

  private Setting find(Interpreter lisp) {
    Symbol symbol = lisp.intern(name);
    Setting setting = named(lisp, symbol);
    if (setting != null) {
      return setting;
    }
    if (!face && lisp.get(symbol, lisp.intern("custom-group")) != NIL) {
      throw Signals.of("user-error", name + " is a group; ‘jelisp customize’ shows its options");
    } else if (!face && lisp.call("special-variable-p", symbol) != NIL) {
      throw Signals.of("user-error", name + " is a plain variable, not an option of ‘defcustom’");
    }
    String near = NearNames.symbol(lisp, name, other -> named(lisp, other) != null);
    String hint =
        near != null ? "; did you mean " + near + "?" : "; name the file that declares it with -l";
    throw Signals.of("user-error", "Unknown " + (face ? "face " : "option ") + name + hint);
  }

  private @Nullable Setting named(Interpreter lisp, Symbol symbol) {
    for (SettingKind kind : face ? List.of(SettingKind.FACE) : List.of(SettingKind.values())) {
      Setting setting = Setting.of(lisp, kind, symbol);
      if (accepts(setting)) {
        return setting;
      }
    }
    return null;
  }

  /** An error in loaded code is shown with its source; the command's own needs only a line. */
  private static String report(Interpreter lisp, LispSignal refusal) {
    if (refusal.position() != 0) {
      return ErrorReport.of(lisp, refusal);
    }
    Object message = lisp.call("error-message-string", refusal.error(lisp.obarray()));
    return "jelisp: " + TerminalText.harmless(message.toString()) + "\n";
  }
}
