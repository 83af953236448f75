package org.jelisp.ui.screen;

import java.util.List;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * What is over the page for a while: a menu, the search prompt, a message, a wish for the focus.
 */
final class Overlays implements Dialogs {
  /** The focus is to go that many controls past the one with the identity. */
  record FocusRequest(@Nullable Section section, Object identity, int skipped) {}

  private static final int MAX_MESSAGE_ROWS = 6;
  private static final String PROMPT = "Search: ";

  @Nullable Menu menu;
  @Nullable Field query;
  private @Nullable FocusRequest focusRequest;
  private @Nullable Runnable undo;
  private String message = "";
  private Look messageLook = Look.PLAIN;

  @Override
  public void choose(String title, List<Item> items, int preferred) {
    menu = new Menu(title, items, preferred);
  }

  @Override
  public void say(String text, Look look) {
    message = text;
    messageLook = look;
  }

  @Override
  public void focus(Object identity) {
    focusRequest = new FocusRequest(null, identity, 0);
  }

  @Override
  public void focus(Section section, Object identity) {
    focusRequest = new FocusRequest(section, identity, 0);
  }

  @Override
  public void focusAfter(Object identity) {
    focusRequest = new FocusRequest(null, identity, 1);
  }

  @Override
  public void undoable(Runnable action) {
    undo = action;
  }

  @Nullable FocusRequest takeFocusRequest() {
    FocusRequest request = focusRequest;
    focusRequest = null;
    return request;
  }

  /** Returns how to undo the edit that a button has just made, if one has. */
  @Nullable Runnable takeUndo() {
    Runnable action = undo;
    undo = null;
    return action;
  }

  boolean isOpen() {
    return menu != null || query != null;
  }

  void close() {
    menu = null;
    query = null;
  }

  /** Adds to the message what Lisp code has printed. */
  void append(String printed) {
    message = (message + "  " + printed).strip();
  }

  /** Fills in what all the completions of a field share, and offers them if there are several. */
  void complete(Field field) {
    List<Field.Completion> found = field.completions();
    if (found.isEmpty()) {
      say(
          field.canComplete() ? "Nothing starts like that." : "This field has no completions.",
          Look.PLAIN);
    } else if (found.size() == 1) {
      field.replace(found.get(0).text());
    } else {
      choose(
          "Completions",
          found.stream()
              .map(one -> new Item(one.text(), one.look(), () -> field.replace(one.text())))
              .toList(),
          0);
    }
  }

  /** Returns the rows between the page and the keys: the prompt, the message, or else a hint. */
  List<Row> rows(String hint, int width) {
    if (query != null) {
      int hidden = Math.max(0, promptCursor(query) - width + 1);
      return List.of(
          Row.of(PROMPT, Look.HEADING)
              .followedBy(Row.of(query.text(), Look.PLAIN))
              .slice(hidden, hidden + width));
    } else if (message.isBlank()) {
      return List.of(
          Row.of(menu == null ? hint.replace('\n', ' ') : "", Look.PLAIN).shortened(width));
    }
    Sheet sheet = new Sheet(width);
    sheet.text(message.replace('\n', ' '), messageLook);
    return sheet.rows().stream().limit(MAX_MESSAGE_ROWS).toList();
  }

  static int promptCursor(Field query) {
    return Row.of(PROMPT + query.text().substring(0, query.cursor()), Look.PLAIN).width();
  }
}
