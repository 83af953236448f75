package org.jelisp.ui.layout;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.data.text.CharWidths;
import org.jspecify.annotations.Nullable;

/**
 * One character as it is shown. Text becomes cells only here, so none holds a control character.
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
    String shown = isPlainAscii(text) ? text : TerminalText.harmless(text);
    List<Cell> cells = new ArrayList<>(shown.length());
    for (int i = 0; i < shown.length(); i += Character.charCount(shown.codePointAt(i))) {
      cells.add(new Cell(shown.codePointAt(i), look, control, offset));
    }
    return cells;
  }

  /** A shortcut that counts: each key lays out a whole value, which may have many rows. */
  private static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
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
