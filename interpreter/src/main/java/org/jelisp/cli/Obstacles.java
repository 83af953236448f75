package org.jelisp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.check.Checker;
import org.jelisp.check.Finding;
import org.jelisp.check.Rule;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.history.HistoryText;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.history.Note;
import org.jelisp.inspect.history.Pitfalls;

/** Finds what, beside other settings, may keep a setting in a loaded configuration from working. */
final class Obstacles {
  private static final Set<String> STOPPING_RULES =
      Set.of("syntax-error", "undefined-name", "refused-call");

  private final Interpreter lisp;
  private final SettingSources sources;

  Obstacles(Interpreter lisp, SettingSources sources) {
    this.lisp = lisp;
    this.sources = sources;
  }

  /** Returns the files that Emacs does not read, and the errors at which it stops. */
  List<Note> toLoading(Symbol name) {
    return hasFailures() ? collect(name, stoppingRules()) : unread(name);
  }

  /** Returns the first error at which Emacs stops, if there is one. */
  Optional<Note> firstStop() {
    if (!hasFailures()) {
      return Optional.empty();
    }
    return Checker.check(lisp, sources.ownFiles(lisp), stoppingRules()).findings().stream()
        .filter(this::endsLoading)
        .map(Obstacles::stopAt)
        .findFirst();
  }

  /** Returns those too, with all that {@code check} has to say of the name. */
  List<Note> all(Symbol name) {
    return collect(name, Checker.rules());
  }

  static void warn(Interpreter lisp, List<Note> notes) {
    for (Note note : notes) {
      String text = describe(lisp, note);
      lisp.host().printError("jelisp: warning: " + TerminalText.harmless(text) + "\n");
    }
  }

  static String describe(Interpreter lisp, Note note) {
    return new HistoryText(lisp, file -> file).describe(note);
  }

  private String fileOf(Inspection.Failure failure) {
    Place place = lisp.sources().locate(failure.cause().position());
    return place == null ? failure.form().file() : place.source().name();
  }

  private List<Note> unread(Symbol name) {
    return sources.init.isGiven() ? new Pitfalls(lisp).concerning(name) : List.of();
  }

  private List<Note> collect(Symbol name, List<Rule> rules) {
    List<Note> notes = new ArrayList<>(unread(name));
    for (Finding finding : Checker.check(lisp, sources.ownFiles(lisp), rules).findings()) {
      String text = finding.message() + (finding.fix() == null ? "" : "; " + finding.fix());
      if (endsLoading(finding)) {
        notes.add(stopAt(finding));
      } else if (List.of(text.split("[\\s‘’`'(),;:?]+|\\.( |$)", -1)).contains(name.name())) {
        notes.add(new Note(finding.span().start(), text));
      }
    }
    return notes;
  }

  private boolean hasFailures() {
    List<String> own = sources.ownFiles(lisp);
    return lisp.part(Inspector.class).inspection().failures().stream()
        .anyMatch(failure -> own.contains(fileOf(failure)));
  }

  private boolean endsLoading(Finding finding) {
    return stops(finding.rule()) && hasFailed(finding);
  }

  private static Note stopAt(Finding finding) {
    return new Note(finding.span().start(), "Emacs stops loading here: " + finding.message());
  }

  private static List<Rule> stoppingRules() {
    return Checker.rules().stream().filter(Obstacles::stops).toList();
  }

  /** A mistake in a function that start-up does not call stops nothing. */
  private boolean hasFailed(Finding finding) {
    return finding.rule().id().equals("syntax-error")
        || lisp.part(Inspector.class).inspection().failures().stream()
            .anyMatch(failure -> failure.form().place().equals(finding.place()));
  }

  private static boolean stops(Rule rule) {
    return STOPPING_RULES.contains(rule.id());
  }
}
