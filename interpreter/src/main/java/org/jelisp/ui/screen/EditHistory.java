package org.jelisp.ui.screen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jelisp.ui.layout.Control;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.pages.Page;
import org.jelisp.ui.pages.Visit;

/** The edits of a visit, on all of its pages, so that they can be undone, the last one first. */
final class EditHistory {
  private static final int MAX_EDITS = 1000;

  /** One edit: where it was made, and what takes it back. */
  private record Edit(Page page, Section section, Control control, Runnable undo) {}

  private final Visit visit;
  private final Overlays overlays;
  private final Deque<Edit> edits = new ArrayDeque<>();

  /** The field and the kind of input of the last key, if that may be undone with the next. */
  private List<Object> run = List.of();

  EditHistory(Visit visit, Overlays overlays) {
    this.visit = visit;
    this.overlays = overlays;
  }

  /** Has some input handled, and notes the edit that it makes, if it makes one. */
  void record(Input input, Focus focus, Runnable handling) {
    Page page = visit.page();
    Section section = focus.section();
    Control control = focus.control();
    Runnable editors = section.checkpoint();
    String text = control instanceof Field field ? field.text() : "";
    int cursor = control instanceof Field field ? field.cursor() : 0;
    List<Object> before = run;
    run = List.of();
    handling.run();
    Runnable undo = overlays.takeUndo();
    if (control instanceof Field field && !field.text().equals(text)) {
      run = runOf(field, input);
      undo = run.isEmpty() || !run.equals(before) ? () -> restore(field, text, cursor) : null;
    }
    if (undo != null) {
      Runnable own = undo;
      add(
          new Edit(
              page,
              section,
              control,
              () -> {
                editors.run();
                own.run();
              }));
    }
  }

  /** Undoes the last edit, and shows its place. */
  void undo() {
    run = List.of();
    Edit last = edits.poll();
    if (last == null) {
      overlays.say("There is nothing to undo.", Look.PLAIN);
      return;
    }
    last.undo().run();
    if (visit.page() != last.page()) {
      visit.open(last.page());
    }
    overlays.focus(last.section(), last.control().identity());
    overlays.say("Undone.", Look.PLAIN);
  }

  private void add(Edit edit) {
    edits.push(edit);
    if (edits.size() > MAX_EDITS) {
      edits.removeLast();
    }
  }

  /** A word that is typed is one edit, and so are characters that are deleted in a row. */
  private static List<Object> runOf(Field field, Input input) {
    if (input instanceof Input.Typed typed && !typed.text().isBlank()) {
      return List.of(field, Input.Typed.class);
    }
    return input == Key.BACKSPACE || input == Key.DELETE ? List.of(field, input) : List.of();
  }

  private static void restore(Field field, String text, int cursor) {
    field.replace(text);
    field.moveTo(cursor);
  }
}
