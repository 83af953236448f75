package org.jelisp.export.history;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.history.History;
import org.jelisp.inspect.history.LoadStep;
import org.jelisp.inspect.history.Note;
import org.jspecify.annotations.Nullable;

/** Writes the history of a name for a person. */
public final class HistoryText {
  private static final int LONGEST_CELL = 60;
  private static final int LONGEST_LINE = 300;

  private final Interpreter lisp;
  private final UnaryOperator<String> fileLabels;
  private final StringBuilder out = new StringBuilder();

  public HistoryText(Interpreter lisp, UnaryOperator<String> fileLabels) {
    this.lisp = lisp;
    this.fileLabels = fileLabels;
  }

  public String write(History history, List<Note> notes) {
    heading(history);
    List<LoadStep> steps = new ArrayList<>(history.steps());
    if (history.kind() == History.Kind.HOOK) {
      table("In running order:", history.functions().stream().map(this::row).toList());
      history.functions().stream()
          .map(History.Member::addedBy)
          .filter(step -> step != null && step.removed().isEmpty())
          .forEach(steps::remove);
      table("Also:", steps.stream().map(step -> row(step, false)).toList());
    } else if (steps.isEmpty()) {
      line("");
      line("Nothing sets it.");
    } else {
      Predicate<LoadStep> ran =
          step ->
              step.outcome() == LoadStep.Outcome.APPLIED
                  || step.outcome() == LoadStep.Outcome.BUFFER_LOCAL;
      table("In load order:", steps.stream().filter(ran).map(step -> row(step, true)).toList());
      table("Not run:", steps.stream().filter(ran.negate()).map(step -> row(step, true)).toList());
    }
    if (!notes.isEmpty()) {
      line("");
      notes.forEach(note -> line(describe(note)));
    }
    return out.toString();
  }

  /** Returns a note as one line, which begins with its place. */
  public String describe(Note note) {
    return (note.place() == null ? "" : where(note.place()) + ": ") + note.text();
  }

  private void heading(History history) {
    Object value = history.value();
    int count = history.functions().size();
    String state =
        value == null
            ? " has no value that is known outside the editor"
            : history.kind() == History.Kind.HOOK
                ? " runs " + (count == 1 ? "1 function" : count + " functions")
                : history.kind() == History.Kind.FACE && value == NIL
                    ? " has no attributes"
                    : " is " + print(value, LONGEST_LINE);
    line(
        history.name()
            + state
            + (history.guessed() && value != null
                ? ", as far as can be told outside the editor"
                : ""));
    if (history.kind() != History.Kind.HOOK && history.type() != null) {
      line("  type:     " + TerminalText.shortened(history.type(), LONGEST_LINE));
    }
    if (history.standard() != null
        && (history.kind() != History.Kind.HOOK || history.standard() != NIL)) {
      line("  standard: " + print(history.standard(), LONGEST_LINE));
    }
    if (history.library() != null) {
      line(
          "  library:  "
              + history.library()
              + ", which start-up does not load; this is as once it is");
    }
  }

  private List<String> row(History.Member member) {
    LoadStep step = member.addedBy();
    return List.of(
        print(member.function(), LONGEST_CELL),
        "depth " + member.depth(),
        step == null ? "standard" : where(step.place()),
        step == null ? "" : String.join("; ", remarks(step)));
  }

  private List<String> row(LoadStep step, boolean showsWinner) {
    List<String> remarks = remarks(step);
    if (showsWinner && step.wins()) {
      remarks.add(0, "<- wins");
    }
    return List.of(where(step.place()), step.means(), change(step), String.join("; ", remarks));
  }

  private String change(LoadStep step) {
    List<String> parts = new ArrayList<>();
    step.added().forEach(added -> parts.add("adds " + print(added, LONGEST_CELL)));
    step.removed().forEach(removed -> parts.add("removes " + print(removed, LONGEST_CELL)));
    return parts.isEmpty()
        ? print(step.value(), LONGEST_CELL)
        : TerminalText.shortened(String.join(", ", parts), 2 * LONGEST_CELL);
  }

  private List<String> remarks(LoadStep step) {
    List<String> remarks = new ArrayList<>();
    if (step.outcome() == LoadStep.Outcome.BUFFER_LOCAL) {
      remarks.add("only in the current buffer");
    }
    if (step.trigger() != null) {
      remarks.add("applied by the change of theme at " + where(step.trigger()));
    }
    remarks.addAll(step.remarks());
    if (step.dependsOnEditor()) {
      remarks.add("depends on the editor");
    }
    return remarks;
  }

  private void table(String title, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    line("");
    line(title);
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    for (List<String> row : rows) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        text.append("  ").append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length()));
      }
      line(text.toString().stripTrailing());
    }
  }

  private String where(@Nullable Place place) {
    return place == null
        ? "start-up"
        : fileLabels.apply(place.source().name()) + ":" + place.line();
  }

  private String print(Object value, int limit) {
    return TerminalText.shortened(PrintedValue.of(lisp, value), limit);
  }

  private void line(String text) {
    out.append(TerminalText.harmless(text)).append('\n');
  }
}
