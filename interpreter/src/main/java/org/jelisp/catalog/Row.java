package org.jelisp.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of a table. Its first cell is a name, and the empty cells at its end are left out. */
final class Row {
  private final String[] cells;

  Row(String line) {
    this.cells = line.split("\t");
  }

  String name() {
    return cells[0];
  }

  String text(int column) {
    return column < cells.length ? cells[column] : "";
  }

  @Nullable String optional(int column) {
    return text(column).isEmpty() ? null : cells[column];
  }

  List<String> words(int column) {
    return text(column).isEmpty() ? List.of() : List.of(cells[column].split(" "));
  }

  boolean has(int column, String word) {
    return words(column).contains(word);
  }

  /** Reads the column of the version, in which "?" is an unknown one, and that after it. */
  @Nullable Obsolescence obsolescence(int column) {
    String since = optional(column);
    return since == null
        ? null
        : new Obsolescence(since.equals("?") ? null : since, optional(column + 1));
  }
}
