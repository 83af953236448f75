package org.jelisp.ui.screen;

import java.util.List;
import org.jelisp.ui.layout.Row;
import org.jspecify.annotations.Nullable;

/** All that is to be seen: one row for each of the terminal's, and the cursor if it shows. */
public record Frame(List<Row> rows, @Nullable Position cursor) {
  /** A place on the screen or on a page. */
  public record Position(int row, int column) {}
}
