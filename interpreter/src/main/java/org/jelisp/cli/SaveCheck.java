package org.jelisp.cli;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jelisp.builtins.diagnostics.BriefPrinting;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.state.Setting;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.jelisp.inspect.history.History;
import org.jelisp.inspect.history.LoadStep;
import org.jelisp.inspect.history.Note;
import org.jspecify.annotations.Nullable;

/**
 * Starts a configuration once more after a save, to tell whether Emacs will heed what was saved.
 */
final class SaveCheck {
  private final Interpreter lisp;
  private final SettingSources sources;
  private final Object environment;

  /** Make it before loading any code, which could change the environment. */
  SaveCheck(Interpreter lisp, SettingSources sources) {
    this.lisp = lisp;
    this.sources = sources;
    this.environment = lisp.call("copy-sequence", lisp.value(lisp.intern("process-environment")));
  }

  /** Warns if the entry that is now in a file, or its removal, will not decide the value. */
  void run(Setting setting, CustomFile file, boolean hasEntry) {
    Obstacles.warn(lisp, notes(setting, file, hasEntry));
  }

  List<Note> notes(Setting setting, CustomFile file, boolean hasEntry) {
    Host host = lisp.host();
    Interpreter fresh =
        Interpreters.create(new Host(host.out(), Writer.nullWriter(), host.in(), host.granted()));
    fresh.set(fresh.intern("process-environment"), environment);
    History history =
        sources
            .inquire(fresh, setting.symbol().name())
            .answer(setting.kind(), sources.ownFiles(fresh)::contains);
    List<Note> notes = new ArrayList<>(new Obstacles(fresh, sources).toLoading(history.name()));
    String saved = FileAccess.nameOf(file.path());
    LoadStep entry =
        history.steps().stream().filter(step -> step.isSavedIn(saved)).findFirst().orElse(null);
    for (LoadStep step : history.steps()) {
      if (step.wins() && !step.isSavedIn(saved) && (entry != null || !hasEntry)) {
        addRival(fresh, step, entry, history, notes);
      } else if (entry != null && step.overridesLater()) {
        String text = "%s will override the saved value; it %s";
        notes.add(new Note(step.place(), text.formatted(step.means(), step.remarks().get(0))));
      }
    }
    if (hasEntry && entry == null && notes.isEmpty()) {
      notes.add(new Note(null, "the configuration does not load " + saved));
    }
    return notes;
  }

  private static void addRival(
      Interpreter fresh,
      LoadStep rival,
      @Nullable LoadStep entry,
      History history,
      List<Note> notes) {
    String value = TerminalText.shortened(BriefPrinting.prin1(fresh, rival.value()), 80);
    if (entry == null) {
      String text = "%s still sets %s to %s".formatted(rival.means(), history.name(), value);
      notes.add(new Note(rival.place(), text));
    } else if (rival.outranks(entry)) {
      String text = "%s overrides the saved value with %s".formatted(rival.means(), value);
      notes.add(new Note(rival.place(), text));
    }
  }
}
