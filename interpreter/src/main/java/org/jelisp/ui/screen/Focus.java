package org.jelisp.ui.screen;

import java.util.List;
import org.jelisp.ui.layout.Cell;
import org.jelisp.ui.layout.Control;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet.Spot;
import org.jelisp.ui.screen.Layout.Line;
import org.jspecify.annotations.Nullable;

/** The control of a page that keys go to. There always is one, since the top buttons count. */
final class Focus {
  private Layout layout;
  private int section;
  private int index;
  private Object identity = this;

  Focus(Layout layout) {
    this.layout = layout;
  }

  /** Takes a new layout, and stays on the same control, or else on the one in its place. */
  void follow(Layout next) {
    layout = next;
    section = Math.min(section, layout.size() - 1);
    int same = indexOf(section, identity);
    moveTo(section, same >= 0 ? same : Math.max(0, Math.min(index, spots(section).size() - 1)));
  }

  Control control() {
    return spot().control();
  }

  Section section() {
    return layout.section(section);
  }

  /** Goes to the control that a section offers, or else to the first one from there on. */
  void enter(int target) {
    moveTo(target, layout.sheet(target).firstFocus());
  }

  void toEnd() {
    moveTo(0, -1);
  }

  void step(int controls) {
    moveTo(section, index + controls);
  }

  /** Goes on past any fields, to where letters are commands again. */
  void stepToButton() {
    while (control() instanceof Field) {
      step(1);
    }
  }

  /** Goes that many controls past the one with an identity, if the section has it. */
  void seek(@Nullable Section within, Object wanted, int skipped) {
    int target = within == null ? section : layout.indexOf(within);
    int found = indexOf(target, wanted);
    if (found >= 0) {
      moveTo(target, found + skipped);
    } else if (target != section) {
      enter(target);
    }
  }

  /** Goes to the control of a line that is nearest to a column, if one is within reach. */
  boolean moveNear(Line line, int column, int reach) {
    Cell cell = layout.row(line).controlNear(column, reach);
    Control control = cell == null ? null : cell.control();
    if (cell == null || control == null) {
      return false;
    }
    if (control instanceof Field field) {
      // From another control, typing should go on at the end of a field of one line.
      boolean entering = reach > 0 && field != control() && !field.text().contains("\n");
      field.moveTo(entering ? field.text().length() : cell.offset());
    }
    moveTo(line.section(), indexOf(line.section(), control.identity()));
    return true;
  }

  /** Returns the line of the focused button, or of the cursor of the focused field. */
  Line line() {
    return new Line(section, position().row());
  }

  int column() {
    return position().column();
  }

  private Frame.Position position() {
    Spot spot = spot();
    if (spot.control() instanceof Field field) {
      List<Row> rows = layout.sheet(section).rows();
      for (int row = spot.row(); row < rows.size(); row++) {
        int column = 0;
        for (Cell cell : rows.get(row).cells()) {
          if (cell.control() == field && cell.offset() == field.cursor()) {
            return new Frame.Position(row, column);
          }
          column += cell.width();
        }
      }
    }
    return new Frame.Position(spot.row(), spot.column());
  }

  /** A place outside the section counts on into its neighbours, and around the ends of the page. */
  private void moveTo(int target, int place) {
    section = target;
    index = place;
    while (index < 0) {
      section = Math.floorMod(section - 1, layout.size());
      index += spots(section).size();
    }
    while (index >= spots(section).size()) {
      index -= spots(section).size();
      section = (section + 1) % layout.size();
    }
    identity = control().identity();
  }

  private int indexOf(int within, Object wanted) {
    List<Spot> spots = spots(within);
    for (int i = 0; i < spots.size(); i++) {
      if (spots.get(i).control().identity().equals(wanted)) {
        return i;
      }
    }
    return -1;
  }

  private Spot spot() {
    return spots(section).get(index);
  }

  private List<Spot> spots(int of) {
    return layout.sheet(of).spots();
  }
}
