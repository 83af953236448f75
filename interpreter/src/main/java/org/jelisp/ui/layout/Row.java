package org.jelisp.ui.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of the screen. */
public record Row(List<Cell> cells) {
  public static final Row BLANK = new Row(List.of());

  public static Row of(String text, Look look) {
    return new Row(Cell.of(text, look));
  }

  public int width() {
    return Cell.width(cells);
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    cells.forEach(cell -> text.appendCodePoint(cell.character()));
    return text.toString();
  }

  public Row followedBy(Row other) {
    List<Cell> both = new ArrayList<>(cells);
    both.addAll(other.cells);
    return new Row(both);
  }

  /** Returns it cut to a width, with an ellipsis at the cut. */
  public Row shortened(int width) {
    if (width() <= width) {
      return this;
    }
    return width <= 0
        ? BLANK
        : slice(0, width - 1).followedBy(of("…", cells.get(cells.size() - 1).look()));
  }

  /** Returns it cut or padded to exactly that width. */
  public Row fitted(int width, Look padding) {
    Row start = shortened(width);
    return start.followedBy(of(" ".repeat(Math.max(0, width - start.width())), padding));
  }

  /** Returns it with another row laid over it from a column on. */
  public Row covered(int column, Row cover) {
    return slice(0, column)
        .fitted(column, Look.PLAIN)
        .followedBy(cover)
        .followedBy(slice(column + cover.width(), Integer.MAX_VALUE));
  }

  /** Returns it with the cells of a control drawn to show the focus. */
  public Row highlighting(Control control) {
    Look.Effect effect = control instanceof Field ? Look.Effect.BOLD : Look.Effect.INVERSE;
    return new Row(
        cells.stream()
            .map(cell -> cell.control() == control ? cell.withLook(cell.look().with(effect)) : cell)
            .toList());
  }

  /** Returns the cell of a control that is nearest to a column, if it is within reach. */
  public @Nullable Cell controlNear(int column, int reach) {
    Cell nearest = null;
    int allowed = reach;
    int start = 0;
    for (Cell cell : cells) {
      int distance = Math.max(0, Math.max(start - column, column - (start + cell.width() - 1)));
      if (cell.control() != null && cell.width() > 0 && distance <= allowed) {
        nearest = cell;
        allowed = distance - 1;
      }
      start += cell.width();
    }
    return nearest;
  }

  /** Returns a range of columns; a space stands for half of a wide character. */
  public Row slice(int from, int to) {
    List<Cell> kept = new ArrayList<>();
    int start = 0;
    for (Cell cell : cells) {
      int end = start + cell.width();
      if (start >= from && end <= to) {
        kept.add(cell);
      } else if (end > from && start < to) {
        kept.addAll(Cell.of(" ", cell.look()));
      }
      start = end;
    }
    return new Row(kept);
  }
}
