package org.jelisp.cli;

import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.state.Setting;
import org.jelisp.data.Cons;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.history.PrintedValue;
import org.jelisp.export.values.JsonValues;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.history.History;
import org.jelisp.inspect.history.Inquiry;
import org.jelisp.inspect.history.LoadStep;
import org.jelisp.inspect.history.Note;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code get}. */
@Command(name = "get", description = "Print the value of an option.")
final class GetCommand extends SettingCommand {
  @Option(names = "--json", description = "Print the value as JSON.")
  boolean json;

  @Override
  void run(Interpreter lisp) {
    Inquiry inquiry = load(lisp);
    CustomFile separate = sources.separateFile();
    if (separate != null) {
      sources.customFile.noteIfMissing(lisp, separate);
    }
    boolean configured = sources.init.isGiven();
    Setting setting =
        find(
            lisp,
            other -> configured ? exists(lisp, other) : other.isDeclared() || other.isSaved());
    // Getters are inspected code too.
    Inspector inspector = lisp.part(Inspector.class);
    Object value =
        configured
            ? finalValue(lisp, inquiry.answer(setting.kind(), sources.ownFiles(lisp)::contains))
            : inspector.compute(() -> savedValue(lisp, setting));
    String text =
        inspector.compute(
            () ->
                json
                    ? new JsonValues(lisp).write(setting, value)
                    : PrintedValue.exact(lisp, value));
    warnOf(lisp, setting, () -> value);
    lisp.host().print(text + "\n");
  }

  /** What is saved is reported as it is, whatever setters make of it outside the editor. */
  private static Object savedValue(Interpreter lisp, Setting setting) {
    if (!setting.isSaved()) {
      return setting.chosenValue();
    }
    try {
      return setting.savedValue();
    } catch (LispSignal failure) {
      Object cause = lisp.call("error-message-string", failure.error(lisp.obarray()));
      throw Signals.of(
          "user-error", setting.symbol() + ": cannot compute the saved value: " + cause);
    }
  }

  /** Warns of what casts doubt on the value, and signals if there is none to print. */
  private Object finalValue(Interpreter lisp, History history) {
    List<Note> notes = new ArrayList<>(new Obstacles(lisp, sources).toLoading(history.name()));
    for (LoadStep step : history.steps()) {
      if (step.dependsOnEditor()) {
        notes.add(new Note(step.place(), "this " + step.means() + " depends on the editor"));
      }
    }
    if (notes.isEmpty() && history.guessed() && history.value() != null) {
      notes.add(new Note(null, "the value rests on something that only the editor knows"));
    }
    Obstacles.warn(lisp, notes);
    if (history.value() == null) {
      String cause =
          history.steps().stream().anyMatch(step -> step.outcome() == LoadStep.Outcome.FAILED)
              ? "its value cannot be computed outside the editor"
              : "nothing sets it, and its standard value is known only to the editor";
      throw Signals.of("user-error", history.name() + ": " + cause);
    }
    return history.kind() == History.Kind.FACE ? specOf(history, history.value()) : history.value();
  }

  /** One spec that decides alone is given whole, with its clauses for other displays. */
  private static Object specOf(History face, Object attributes) {
    List<LoadStep> winners = face.steps().stream().filter(LoadStep::wins).toList();
    if (winners.isEmpty() && face.standard() != null) {
      return face.standard();
    }
    return winners.size() == 1 && winners.get(0).isEntry()
        ? winners.get(0).value()
        : Lists.of(new Cons(T, attributes));
  }
}
