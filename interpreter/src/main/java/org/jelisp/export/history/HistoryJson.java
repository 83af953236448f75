package org.jelisp.export.history;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.Json;
import org.jelisp.inspect.history.History;
import org.jelisp.inspect.history.LoadStep;
import org.jelisp.inspect.history.Note;
import org.jspecify.annotations.Nullable;

/** Writes the history of a name for a program. Values are strings of Lisp. */
public final class HistoryJson {
  private final Interpreter lisp;

  public HistoryJson(Interpreter lisp) {
    this.lisp = lisp;
  }

  public String write(History history, List<Note> notes) {
    return Json.write(
        Json.object(
            "name", history.name().name(),
            "kind", word(history.kind()),
            "type", history.type(),
            "standard", print(history.standard()),
            "value", print(history.value()),
            "dependsOnEditor", history.guessed(),
            "library", history.library(),
            "steps", history.steps().stream().map(this::step).toList(),
            "functions", history.functions().stream().map(this::function).toList(),
            "notes", notes.stream().map(note -> at(note.place(), "text", note.text())).toList()));
  }

  private Map<String, Object> step(LoadStep step) {
    return at(
        step.place(),
        "means",
        step.means(),
        "value",
        print(step.value()),
        "outcome",
        word(step.outcome()),
        "wins",
        step.wins(),
        "dependsOnEditor",
        step.dependsOnEditor(),
        "trigger",
        step.trigger() == null ? null : at(step.trigger()),
        "remarks",
        step.remarks());
  }

  private Map<String, Object> function(History.Member member) {
    LoadStep step = member.addedBy();
    return at(
        step == null ? null : step.place(),
        "function",
        print(member.function()),
        "depth",
        member.depth());
  }

  private static Map<String, Object> at(@Nullable Place place, @Nullable Object... fields) {
    Map<String, Object> object =
        place == null
            ? Json.object("file", null, "line", null)
            : Json.object("file", place.source().name(), "line", place.line());
    object.putAll(Json.object(fields));
    return object;
  }

  private @Nullable String print(@Nullable Object value) {
    return value == null ? null : PrintedValue.of(lisp, value);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
