package org.jelisp.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jelisp.builtins.diagnostics.ErrorReport;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.history.Inquiry;
import org.jelisp.inspect.history.Note;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** What get, set, reset and why share: loading, finding the setting, and reporting a refusal. */
abstract class SettingCommand implements Callable<Integer> {
  private static final int REFUSED = 1;

  @ParentCommand @Nullable RootCommand root;
  @Mixin SettingSources sources = new SettingSources();
  @Mixin SettingName name = new SettingName();

  /** Does the work, or signals why it cannot be done. */
  abstract void run(Interpreter lisp);

  @Override
  public Integer call() {
    Interpreter lisp = Objects.requireNonNull(root).lisp();
    try {
      run(lisp);
      return 0;
    } catch (LispSignal refusal) {
      return refuse(lisp, refusal);
    }
  }

  /** Loads everything, and signals if a file of the configuration cannot be read. */
  Inquiry load(Interpreter lisp) {
    Inquiry inquiry = sources.inquire(lisp, name.name);
    sources.requireReadable(lisp);
    return inquiry;
  }

  Setting find(Interpreter lisp, Predicate<Setting> accepts) {
    return lisp.part(Inspector.class)
        .compute(() -> name.find(lisp, accepts, sources.init.isGiven()));
  }

  /** Tells whether there is anything to say of a name, be it only a plain variable. */
  static boolean exists(Interpreter lisp, Setting setting) {
    return setting.isDeclared()
        || setting.isSaved()
        || (setting.kind() == SettingKind.OPTION
            && lisp.part(OptionValues.class).isBound(setting.symbol()));
  }

  /** Passes on what a setting has to say of a value, such as that it names an unknown theme. */
  static void warnOf(Interpreter lisp, Setting setting, Supplier<Object> value) {
    List<String> caveats =
        lisp.part(Inspector.class).computeOr(List.of(), () -> setting.caveats(value.get()));
    Obstacles.warn(lisp, caveats.stream().map(caveat -> new Note(null, caveat)).toList());
  }

  /** Reports why a command cannot go on, and returns its exit status. */
  static int refuse(Interpreter lisp, LispSignal refusal) {
    lisp.host().printError(report(lisp, refusal));
    return REFUSED;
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
