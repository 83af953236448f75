package org.jelisp.ui.layout;

import java.util.List;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.data.CharWidths;
import org.jspecify.annotations.Nullable;

/**
 * One character as it is shown. Cells are made only here, so none holds a control character.
 *
 * @param control what the character is a part of, if that can have the focus
 * @param offset its place in the text that it came from
 */
public record Cell(int character, Look look, @Nullable Control control, int offset) {
  /** Returns the cells of plain text. */
  public static List<Cell> of(String text, Look look) {
    return of(text, look, null, 0);
  }

  static List<Cell> of(String text, Look look, @Nullable Control control, int offset) {
    return TerminalText.harmless(text)
        .codePoints()
        .mapToObj(character -> new Cell(character, look, control, offset))
        .toList();
  }

  public static int width(List<Cell> cells) {
    int width = 0;
    for (Cell cell : cells) {
      width += cell.width();
    }
    return width;
  }

  public int width() {
    return CharWidths.of(character);
  }

  Cell withLook(Look other) {
    return new Cell(character, other, control, offset);
  }
}
