package org.jelisp.ui.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.screen.Frame.Position;
import org.jelisp.ui.screen.Layout.Line;
import org.jspecify.annotations.Nullable;

/** The part of one page that is seen, and how that follows the focus. */
final class Viewport {
  /** The rows kept in sight around the focus, which show the state of a setting being edited. */
  private static final int MARGIN = 3;

  final Focus focus;
  private final int firstSection;
  private Layout layout;
  private Line top = Layout.FIRST;
  private int height = 1;
  private boolean followsFocus = true;

  Viewport(Layout layout, int firstSection) {
    this.layout = layout;
    this.firstSection = firstSection;
    this.focus = new Focus(layout);
    focus.enter(firstSection);
  }

  void show(Layout next) {
    layout = next;
    top = layout.nearest(top);
    focus.follow(next);
  }

  /** Has the view scroll to the focus, and returns that to be moved. */
  Focus revealFocus() {
    followsFocus = true;
    return focus;
  }

  void toTop() {
    top = Layout.FIRST;
    revealFocus().enter(0);
  }

  /** Goes to the control above or below; scrolls instead while that is out of sight. */
  void moveVertically(int direction) {
    Line from = focus.line();
    Line earliest = layout.moved(top, -MARGIN);
    Line latest = layout.moved(bottom(), MARGIN);
    Line line = direction > 0 ? top : bottom();
    if (followsFocus || visibleLines().contains(from)) {
      line = layout.next(from, direction);
    }
    for (; line != null; line = layout.next(line, direction)) {
      if (!line.isPinned() && (line.isBefore(earliest) || latest.isBefore(line))) {
        if (!from.isPinned()) {
          break;
        }
        // From the top buttons, the way down leads to what is seen.
        line = line.isBefore(earliest) ? top : line;
      }
      if (focus.moveNear(line, focus.column(), Integer.MAX_VALUE)) {
        revealFocus();
        return;
      }
    }
    scroll(direction);
  }

  void scroll(int rows) {
    followsFocus = false;
    top = layout.moved(top, rows);
    settle(height);
  }

  /** Scrolls by a screenful, and takes the focus along. */
  void turnPage(int direction) {
    Line before = top;
    scroll(direction * Math.max(1, room() - 2));
    if (!top.equals(before)) {
      for (Line line : visibleLines()) {
        if (!line.isPinned() && focus.moveNear(line, 0, Integer.MAX_VALUE)) {
          break;
        }
      }
    } else if (direction > 0) {
      revealFocus().toEnd();
    } else {
      revealFocus().enter(firstSection);
    }
  }

  /** Gives the focus to the control at a place in the view, and tells whether there is one. */
  boolean click(int row, int column) {
    List<Line> lines = visibleLines();
    followsFocus = false;
    return row >= 0 && row < lines.size() && focus.moveNear(lines.get(row), column, 0);
  }

  /** Takes a height, and scrolls to the focus unless the user has scrolled away. */
  void settle(int rows) {
    height = rows;
    Line line = focus.line();
    if (followsFocus && !line.isPinned()) {
      int margin = Math.min(MARGIN, (room() - 1) / 2);
      Line latest = layout.moved(line, -margin);
      Line earliest = layout.moved(line, margin + 1 - room());
      top = latest.isBefore(top) ? latest : top.isBefore(earliest) ? earliest : top;
    }
    top = layout.moved(bottom(), 1 - room());
  }

  /** Returns one row for each of its height. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    visibleLines().forEach(line -> rows.add(layout.row(line).highlighting(focus.control())));
    rows.addAll(Collections.nCopies(height - rows.size(), Row.BLANK));
    return rows;
  }

  /** Returns where the focus is in the view, or null if it is out of sight. */
  @Nullable Position focusInView() {
    int row = visibleLines().indexOf(focus.line());
    return row < 0 ? null : new Position(row, focus.column());
  }

  /** Tells how far the view has come, by sections, or nothing if the page fits in it. */
  String progress() {
    // Most pages end in a blank line.
    boolean atEnd = layout.next(layout.moved(bottom(), 1), 1) == null;
    if (top.equals(Layout.FIRST)) {
      return atEnd ? "" : "Top";
    }
    double passed = top.section() - 1 + (double) top.row() / layout.height(top.section());
    return atEnd ? "End" : (int) (100 * passed / (layout.size() - 1)) + "%";
  }

  /** In a window too low for both, the page gets a row and the top buttons what is left. */
  private int pinnedRows() {
    return Math.min(layout.height(0), height - 1);
  }

  private int room() {
    return height - pinnedRows();
  }

  private Line bottom() {
    return layout.moved(top, room() - 1);
  }

  private List<Line> visibleLines() {
    List<Line> lines = new ArrayList<>();
    for (int row = 0; row < pinnedRows(); row++) {
      lines.add(new Line(0, row));
    }
    for (Line line = top; line != null && lines.size() < height; line = layout.next(line, 1)) {
      lines.add(line);
    }
    return lines;
  }
}
