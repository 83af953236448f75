package org.jelisp.ui.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.ui.layout.Cell;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Row;
import org.jelisp.ui.screen.Frame;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedCharSequence.ForceMode;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jline.utils.InfoCmp.Capability;

/** Draws frames. It writes over the rows that changed and clears nothing first, so none flicker. */
final class FramePainter {

  private static final String RESET = "\033[0m";

  private final Terminal terminal;
  private final int colors;
  private final Map<Look, String> codes = new HashMap<>();
  private List<String> painted = List.of();

  /** With no {@code colors}, text has only effects such as bold. */
  FramePainter(Terminal terminal, int colors) {
    this.terminal = terminal;
    this.colors = colors;
  }

  /** Has the next frame drawn whole. */
  void forget() {
    painted = List.of();
  }

  void paint(Frame frame, int columns, int rowCount) {
    List<String> lines = new ArrayList<>();
    terminal.puts(Capability.cursor_invisible);
    for (int i = 0; i < Math.min(rowCount, frame.rows().size()); i++) {
      Row row = frame.rows().get(i).slice(0, i == rowCount - 1 ? columns - 1 : columns);
      String line = encode(row);
      lines.add(line);
      if (i >= painted.size() || !line.equals(painted.get(i))) {
        terminal.puts(Capability.cursor_address, i, 0);
        terminal.writer().write(line);
        if (row.width() < columns) {
          terminal.puts(Capability.clr_eol);
        }
      }
    }
    painted = lines;
    Frame.Position cursor = frame.cursor();
    if (cursor != null) {
      terminal.puts(Capability.cursor_address, cursor.row(), cursor.column());
      terminal.puts(Capability.cursor_normal);
    }
    terminal.flush();
  }

  /**
   * JLine would turn the lines of boxes into ASCII, so it is asked only for the codes of styles.
   */
  private String encode(Row row) {
    StringBuilder text = new StringBuilder();
    Look current = Look.PLAIN;
    for (Cell cell : row.cells()) {
      if (!cell.look().equals(current)) {
        text.append(current.equals(Look.PLAIN) ? "" : RESET)
            .append(codes.computeIfAbsent(cell.look(), this::codeOf));
        current = cell.look();
      }
      text.appendCodePoint(cell.character());
    }
    return text.append(current.equals(Look.PLAIN) ? "" : RESET).toString();
  }

  private String codeOf(Look look) {
    String styledSpace =
        new AttributedString(" ", style(look)).toAnsi(Math.max(colors, 8), ForceMode.None);
    return styledSpace.substring(0, styledSpace.indexOf(' '));
  }

  private AttributedStyle style(Look look) {
    AttributedStyle style = AttributedStyle.DEFAULT;
    Look.Color foreground = look.foreground();
    if (foreground != null && colors > 0) {
      style =
          foreground.exact()
              ? style.foregroundRgb(foreground.code())
              : style.foreground(foreground.code());
    }
    Look.Color background = look.background();
    if (background != null && colors > 0) {
      style =
          background.exact()
              ? style.backgroundRgb(background.code())
              : style.background(background.code());
    }
    for (Look.Effect effect : look.effects()) {
      style =
          switch (effect) {
            case BOLD -> style.bold();
            case FAINT -> style.faint();
            case ITALIC -> style.italic();
            case UNDERLINE -> style.underline();
            case STRIKE_THROUGH -> style.crossedOut();
            case INVERSE -> style.inverse();
          };
    }
    return style;
  }
}
