package org.jelisp.ui.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;
import org.jelisp.ui.pages.Visit;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a page. A section is laid out when one of its rows is asked for, so that a key costs
 * no more on a long page than on a short one. Section 0 has the top buttons, which never scroll.
 */
final class Layout {
  /** A row, by its section and its place in that. */
  record Line(int section, int row) {
    boolean isPinned() {
      return section == 0;
    }

    boolean isBefore(Line other) {
      return section != other.section ? section < other.section : row < other.row;
    }
  }

  /** The first line that scrolls. */
  static final Line FIRST = new Line(1, 0);

  private static final int MAX_SHEETS_KEPT = 500;

  private final Visit visit;
  private final Section toolbar;
  private final List<Section> sections;
  private final int width;
  private final Map<Integer, Sheet> sheets = new HashMap<>();

  Layout(Visit visit, Section toolbar, int width) {
    this.visit = visit;
    this.toolbar = toolbar;
    this.sections = visit.page().sections();
    this.width = width;
  }

  int size() {
    return sections.size() + 1;
  }

  Section section(int index) {
    return index == 0 ? toolbar : sections.get(index - 1);
  }

  /** Returns the place of a section, or 0 if the page does not have it. */
  int indexOf(Section section) {
    return sections.indexOf(section) + 1;
  }

  Sheet sheet(int section) {
    if (sheets.size() > MAX_SHEETS_KEPT) {
      sheets.clear();
    }
    return sheets.computeIfAbsent(section, this::layOut);
  }

  Row row(Line line) {
    return sheet(line.section()).rows().get(line.row());
  }

  int height(int section) {
    return sheet(section).rows().size();
  }

  Line last() {
    return new Line(size() - 1, height(size() - 1) - 1);
  }

  /** Returns the line below, or above for a negative direction, or null at an end of the page. */
  @Nullable Line next(Line line, int direction) {
    int row = line.row() + direction;
    if (row >= 0 && row < height(line.section())) {
      return new Line(line.section(), row);
    }
    int section = line.section() + direction;
    if (section < 0 || section >= size()) {
      return null;
    }
    return new Line(section, direction > 0 ? 0 : height(section) - 1);
  }

  /** Goes that many rows down, or as far as the lines that scroll reach. */
  Line moved(Line from, int rows) {
    Line line = from;
    for (int i = 0; i < Math.abs(rows); i++) {
      Line next = next(line, Integer.signum(rows));
      if (next == null || next.isPinned()) {
        break;
      }
      line = next;
    }
    return line;
  }

  /** Returns the nearest line to one of an earlier layout. */
  Line nearest(Line line) {
    return line.section() >= size()
        ? last()
        : new Line(line.section(), Math.min(line.row(), height(line.section()) - 1));
  }

  private Sheet layOut(int index) {
    Sheet sheet = new Sheet(width);
    String failure = visit.attempt(() -> section(index).render(sheet));
    if (failure != null) {
      sheet.lines("! Cannot be shown: " + failure, Look.PROBLEM);
    } else if (sheet.rows().isEmpty()) {
      sheet.sample(" ", Look.PLAIN);
    }
    return sheet;
  }
}
