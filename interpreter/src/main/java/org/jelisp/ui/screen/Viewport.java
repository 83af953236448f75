package org.jelisp.ui.screen;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.ui.layout.Cell;
import org.jelisp.ui.layout.Control;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.layout.Sheet;
import org.jelisp.ui.layout.Sheet.Spot;
import org.jelisp.ui.screen.Frame.Position;
import org.jspecify.annotations.Nullable;

/** The focus on one page, and the part of it that is seen. Its first rows never scroll. */
final class Viewport {
  /** The rows kept in sight around the focus, which show the state of a setting being edited. */
  private static final int MARGIN = 3;

  private Sheet sheet = new Sheet(1);
  private int pinned;
  private int height = 1;
  private int scrolled;
  private int focus = -1;
  private boolean followsFocus = true;

  /** Takes a new layout, with the focus on the same control, or else on the one in its place. */
  void show(Sheet next, int pinnedRows) {
    Spot before = focus < 0 ? null : spot();
    sheet = next;
    pinned = pinnedRows;
    if (before == null) {
      focus = sheet.firstFocus();
    } else {
      int same = indexOf(before.control().identity());
      focus = same >= 0 ? same : Math.min(focus, sheet.spots().size() - 1);
    }
  }

  Control focused() {
    return spot().control();
  }

  /** Moves the focus that many controls past the one with an identity, if the page has it. */
  void focus(Object identity, int skipped) {
    int index = indexOf(identity);
    if (index >= 0) {
      moveFocusTo(index + skipped);
    }
  }

  void step(int controls) {
    moveFocusTo(focus + controls);
  }

  /** Goes on past any fields, to where letters are commands again. */
  void stepToButton() {
    while (focused() instanceof Field) {
      step(1);
    }
  }

  void toTop() {
    scrolled = 0;
    moveFocusTo(0);
  }

  void moveFocusTo(int index) {
    focus = Math.floorMod(index, sheet.spots().size());
    followsFocus = true;
  }

  void revealFocus() {
    followsFocus = true;
  }

  /** Goes to the control above or below; scrolls instead while that is out of sight. */
  void moveVertically(int direction) {
    Position from = position();
    int first =
        followsFocus || isVisible(from.row())
            ? from.row() + direction
            : direction > 0 ? pinned + scrolled : lastVisibleRow();
    for (int row = first; row >= 0 && row < sheet.rows().size(); row += direction) {
      if (row >= pinned
          && (row > lastVisibleRow() + MARGIN || row < pinned + scrolled - MARGIN)
          && from.row() >= pinned) {
        break;
      } else if (focusAt(row, from.column(), Integer.MAX_VALUE)) {
        return;
      }
    }
    scroll(direction);
  }

  void scroll(int rows) {
    scrolled = Math.max(0, Math.min(scrolled + rows, sheet.rows().size() - height));
    followsFocus = false;
  }

  /** Scrolls by a screenful, and takes the focus along. */
  void turnPage(int direction) {
    int before = scrolled;
    scroll(direction * Math.max(1, height - pinned - 2));
    if (scrolled == before) {
      moveFocusTo(direction > 0 ? -1 : sheet.firstFocus());
      return;
    }
    for (int row = pinned + scrolled; row <= lastVisibleRow(); row++) {
      if (focusAt(row, 0, Integer.MAX_VALUE)) {
        break;
      }
    }
    followsFocus = false;
  }

  /** Gives the focus to the control at a place in the view, and tells whether there is one. */
  boolean click(int row, int column) {
    int target = row < pinned ? row : row + scrolled;
    boolean hit =
        row >= 0 && row < height && target < sheet.rows().size() && focusAt(target, column, 0);
    followsFocus = false;
    return hit;
  }

  /** Returns exactly that many rows, scrolled to the focus unless the user has scrolled away. */
  List<Row> rows(int count) {
    height = count;
    int row = position().row();
    if (followsFocus && row >= pinned) {
      int margin = Math.max(0, Math.min(MARGIN, (height - pinned - 1) / 2));
      scrolled = Math.max(Math.min(scrolled, row - pinned - margin), row + margin - height + 1);
    }
    scrolled = Math.max(0, Math.min(scrolled, sheet.rows().size() - height));
    List<Row> visible = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      int index = i < pinned ? i : i + scrolled;
      visible.add(
          index < sheet.rows().size()
              ? sheet.rows().get(index).highlighting(focused())
              : Row.BLANK);
    }
    return visible;
  }

  /** Returns where the focus is in the view, or null if it is out of sight. */
  @Nullable Position focusInView() {
    Position position = position();
    return !isVisible(position.row())
        ? null
        : position.row() < pinned
            ? position
            : new Position(position.row() - scrolled, position.column());
  }

  /** Tells how far the view has come, or nothing if the page fits in it. */
  String progress() {
    int hidden = sheet.rows().size() - height;
    return hidden <= 1
        ? ""
        : scrolled == 0 ? "Top" : scrolled >= hidden - 1 ? "End" : 100 * scrolled / hidden + "%";
  }

  private Spot spot() {
    return sheet.spots().get(focus);
  }

  private int lastVisibleRow() {
    return Math.min(sheet.rows().size(), scrolled + height) - 1;
  }

  private boolean isVisible(int row) {
    return row < Math.min(pinned, height) || (row >= pinned + scrolled && row <= lastVisibleRow());
  }

  private boolean focusAt(int row, int column, int reach) {
    Cell cell = sheet.rows().get(row).controlNear(column, reach);
    Control control = cell == null ? null : cell.control();
    if (cell == null || control == null) {
      return false;
    }
    if (control instanceof Field field) {
      // From another control, typing should go on at the end of a field of one line.
      boolean entering = reach > 0 && field != focused() && !field.text().contains("\n");
      field.moveTo(entering ? field.text().length() : cell.offset());
    }
    focus(control.identity(), 0);
    return true;
  }

  private int indexOf(Object identity) {
    for (int i = 0; i < sheet.spots().size(); i++) {
      if (sheet.spots().get(i).control().identity().equals(identity)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the place on the page of the focused button, or of the cursor of the focused field. */
  private Position position() {
    Spot spot = spot();
    if (spot.control() instanceof Field field) {
      for (int row = spot.row(); row < sheet.rows().size(); row++) {
        int column = 0;
        for (Cell cell : sheet.rows().get(row).cells()) {
          if (cell.control() == field && cell.offset() == field.cursor()) {
            return new Position(row, column);
          }
          column += cell.width();
        }
      }
    }
    return new Position(spot.row(), spot.column());
  }
}
