package org.jelisp.ui.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jspecify.annotations.Nullable;

/** A page being laid out: text and controls flow into rows, and wrap at the width. */
public final class Sheet {
  /** Where a control starts. */
  public record Spot(Control control, int row, int column) {}

  private static final Pattern AROUND_SPACE = Pattern.compile("(?<= )|(?= )");
  private static final Cell SPACE = new Cell(' ', Look.PLAIN, null, 0);
  private static final int MIN_FIELD_WIDTH = 12;

  /** A long field starts a new line unless it has this many columns to wrap in. */
  private static final int WIDE_FIELD = 48;

  /** The columns that indentation leaves free, however deep the nesting. */
  private static final int MIN_ROOM = 28;

  private final int width;
  private final List<Row> rows = new ArrayList<>();
  private final List<Spot> spots = new ArrayList<>();
  private @Nullable List<Cell> line;
  private int column;
  private int indent;
  private int pendingSpaces;
  private boolean atLineStart = true;
  private int firstFocus = -1;

  public Sheet(int width) {
    this.width = width;
  }

  public List<Row> rows() {
    return rows;
  }

  public List<Spot> spots() {
    return spots;
  }

  /** Has the next control take the focus when the page opens, unless an earlier one is to. */
  public void offerFocus() {
    if (firstFocus < 0) {
      firstFocus = spots.size();
    }
  }

  /** Returns the place among the spots of the control that starts with the focus. */
  public int firstFocus() {
    return firstFocus < spots.size() ? Math.max(0, firstFocus) : 0;
  }

  /** Tells whether nothing is on the line but what introduces a {@link #hanging} block. */
  public boolean isAtLineStart() {
    return atLineStart;
  }

  /** Adds text that may wrap at its spaces. */
  public Sheet text(String text, Look look) {
    for (String word : AROUND_SPACE.split(text, -1)) {
      if (word.equals(" ")) {
        pendingSpaces++;
      } else {
        keepTogether(Cell.of(word, look));
      }
    }
    return this;
  }

  /** Adds text that may hold line breaks and tabs, on lines of its own. */
  public void lines(String text, Look look) {
    endLine();
    for (String own : text.stripTrailing().replace("\t", "    ").lines().toList()) {
      if (own.isBlank()) {
        blankLine();
      } else {
        indented(
            own.length() - own.stripLeading().length(), () -> text(own.strip(), look).endLine());
      }
    }
  }

  /** Adds as much of a text as fits on the rest of the line. */
  public Sheet excerpt(String text, Look look) {
    int room = width - nextColumn();
    if (room >= Math.min(text.length(), MIN_FIELD_WIDTH)) {
      keepTogether(Row.of(TerminalText.shortened(text, 4 * width), look).shortened(room).cells());
    }
    return this;
  }

  /** Adds text that is drawn in one piece, spaces included. */
  public Sheet sample(String text, Look look) {
    keepTogether(Cell.of(text, look));
    return this;
  }

  /** Makes sure of a space before whatever comes next on the line. */
  public Sheet gap() {
    pendingSpaces = Math.max(pendingSpaces, 1);
    return this;
  }

  public Sheet button(String label, Button button) {
    return control("[" + label + "]", Look.BUTTON, button);
  }

  /** Adds a button that is drawn just as given. */
  public Sheet control(String text, Look look, Button button) {
    List<Cell> cells = Cell.of(text.isEmpty() ? " " : text, look, button, 0);
    makeRoom(Cell.width(cells));
    spots.add(new Spot(button, rows.size() - 1, column));
    cells.forEach(this::place);
    return this;
  }

  public Sheet field(Field field, Look look) {
    String text = field.text();
    int wanted = text.contains("\n") ? WIDE_FIELD : Math.max(MIN_FIELD_WIDTH, text.length() + 1);
    makeRoom(Math.min(wanted, WIDE_FIELD));
    spots.add(new Spot(field, rows.size() - 1, column));
    int start = column;
    int firstRow = rows.size();
    hanging(
        () -> {
          for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            boolean newline = text.charAt(i) == '\n';
            Cell.of(newline ? " " : Character.toString(text.codePointAt(i)), look, field, i)
                .forEach(this::place);
            if (newline) {
              startLine();
            }
          }
          // The cursor needs a cell at the end of the text.
          do {
            place(new Cell(' ', look, field, text.length()));
          } while (rows.size() == firstRow && column < Math.min(start + MIN_FIELD_WIDTH, width));
        });
    return this;
  }

  /** Ends the line, if anything is on it. */
  public void endLine() {
    if (!atLineStart) {
      line = null;
      atLineStart = true;
    }
    pendingSpaces = 0;
  }

  /** Leaves one line empty, unless the last one is. */
  public void blankLine() {
    endLine();
    if (line == null && !rows.isEmpty() && rows.get(rows.size() - 1) != Row.BLANK) {
      rows.add(Row.BLANK);
    }
  }

  /** Draws a line across the sheet. */
  public void rule() {
    endLine();
    sample("─".repeat(width), Look.QUIET).endLine();
  }

  /** Lays out content whose new lines start that many columns further in. */
  public void indented(int columns, Runnable content) {
    int outer = indent;
    indent = Math.min(indent + columns, Math.max(0, width - MIN_ROOM));
    try {
      content.run();
    } finally {
      indent = outer;
    }
  }

  /** Lays out content whose lines all start at the present column. */
  public void hanging(Runnable content) {
    makeRoom(0);
    atLineStart = true;
    indented(column - indent, content);
    atLineStart = line == null;
  }

  private int nextColumn() {
    return line == null ? indent : column + (atLineStart ? 0 : pendingSpaces);
  }

  private void keepTogether(List<Cell> cells) {
    if (!cells.isEmpty()) {
      int needed = Cell.width(cells);
      makeRoom(indent + needed <= width ? needed : 1);
      cells.forEach(this::place);
    }
  }

  /** Goes past the pending spaces, or to a new line if that many columns are not left then. */
  private void makeRoom(int columns) {
    if (line == null || (nextColumn() + columns > width && column > indent)) {
      startLine();
    } else if (!atLineStart) {
      Collections.nCopies(pendingSpaces, SPACE).forEach(this::place);
    }
    pendingSpaces = 0;
  }

  private List<Cell> startLine() {
    List<Cell> cells = new ArrayList<>(Collections.nCopies(indent, SPACE));
    rows.add(new Row(cells));
    line = cells;
    column = indent;
    return cells;
  }

  private void place(Cell cell) {
    List<Cell> cells = line == null || column + cell.width() > width ? startLine() : line;
    cells.add(cell);
    column += cell.width();
    atLineStart = false;
  }
}
