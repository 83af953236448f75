package org.jelisp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jline.utils.WCWidth;

/** What an xterm would show for the text and escape sequences written to it. */
public final class TestScreen {
  private static final Pattern ESCAPE =
      Pattern.compile("\\e(?:\\[(\\??)([0-9;]*)([@-~])|[=>]|\\(B)");
  private static final int ALTERNATE_SCREEN = 1049;

  /** The second cell of a wide character has no text. */
  private record Cell(String text, AttributedStyle style) {}

  private static final Cell BLANK = new Cell(" ", AttributedStyle.DEFAULT);

  private record Saved(List<List<Cell>> rows, int row, int column) {}

  private int width;
  private int height;
  private int cursorJumps;
  private final Set<String> modes = new TreeSet<>(Set.of("25"));
  private final StringBuilder pending = new StringBuilder();
  private List<List<Cell>> rows = new ArrayList<>();
  private Saved mainScreen;
  private int row;
  private int column;
  private String rendition = "";
  private AttributedStyle style = AttributedStyle.DEFAULT;

  TestScreen(int width, int height) {
    this.width = width;
    this.height = height;
    clearFrom(0);
  }

  /** Returns the lines, without trailing blanks. */
  public synchronized String text() {
    return render(false);
  }

  /** Returns the lines with each styled run as «SGR codes|text». */
  public synchronized String styledText() {
    return render(true);
  }

  public synchronized boolean isAlternate() {
    return mainScreen != null;
  }

  /** Returns the private modes that are on, such as "25" for a visible cursor. */
  public synchronized Set<String> modes() {
    return Set.copyOf(modes);
  }

  public synchronized String cursor() {
    return "row " + row + ", column " + column;
  }

  /** Returns how often the cursor has been sent to a row and column. */
  public synchronized int cursorJumps() {
    return cursorJumps;
  }

  /** Changes the size, and loses the text. */
  synchronized void resize(int columns, int rowCount) {
    width = columns;
    height = rowCount;
    row = 0;
    column = 0;
    clearFrom(0);
  }

  synchronized void write(String output) {
    pending.append(output);
    int at = 0;
    while (at < pending.length()) {
      int character = pending.codePointAt(at);
      if (character != 0x1B) {
        put(character);
        at += Character.charCount(character);
        continue;
      }
      Matcher escape = ESCAPE.matcher(pending).region(at, pending.length());
      if (!escape.lookingAt()) {
        assertThat(escape.hitEnd())
            .as("an unfinished rather than unknown escape sequence: %s", pending.substring(at + 1))
            .isTrue();
        break;
      }
      if (escape.group(3) != null) {
        control(escape.group(3).charAt(0), !escape.group(1).isEmpty(), escape.group(2));
      }
      at = escape.end();
    }
    pending.delete(0, at);
  }

  private void put(int character) {
    switch (character) {
      case '\r' -> column = 0;
      case '\n' -> nextLine();
      case '\b' -> column = Math.max(0, Math.min(column, width - 1) - 1);
      case '\t' -> column = Math.min(width - 1, column / 8 * 8 + 8);
      case 7 -> {}
      default -> {
        int cells = Math.max(1, WCWidth.wcwidth(character));
        if (column + cells > width) {
          nextLine();
        }
        rows.get(row).set(column++, new Cell(Character.toString(character), style));
        if (cells == 2) {
          rows.get(row).set(column++, new Cell("", style));
        }
      }
    }
  }

  private void nextLine() {
    column = 0;
    if (++row == height) {
      rows.remove(0);
      clearFrom(--row);
    }
  }

  private void control(char command, boolean isPrivate, String parameters) {
    String[] numbers = parameters.split(";", -1);
    int first = numbers[0].isEmpty() ? 0 : Integer.parseInt(numbers[0]);
    int count = Math.max(1, first);
    if (isPrivate) {
      if (command == 'h') {
        modes.addAll(List.of(numbers));
      } else {
        modes.removeAll(List.of(numbers));
      }
      if (first == ALTERNATE_SCREEN) {
        switchScreen(command == 'h');
      }
      return;
    }
    if (command == 'm') {
      rendition = (first == 0 ? "" : rendition) + "\033[" + parameters + "m";
      style = AttributedString.fromAnsi(rendition + "x").styleAt(0);
      return;
    }
    column = Math.min(column, width - 1);
    List<Cell> rest = rows.get(row).subList(column, width);
    switch (command) {
      case 'A' -> row = Math.max(0, row - count);
      case 'B' -> row = Math.min(height - 1, row + count);
      case 'C' -> column = Math.min(width - 1, column + count);
      case 'D' -> column = Math.max(0, column - count);
      case 'G' -> column = count - 1;
      case 'H' -> {
        cursorJumps++;
        row = count - 1;
        column = numbers.length > 1 ? Integer.parseInt(numbers[1]) - 1 : 0;
      }
      case 'K' -> Collections.fill(rest, BLANK);
      case 'J' -> {
        Collections.fill(rest, BLANK);
        clearFrom(first == 0 ? row + 1 : 0);
      }
      case 'P' -> {
        Collections.fill(rest.subList(0, Math.min(count, rest.size())), BLANK);
        Collections.rotate(rest, -count);
      }
      case '@' -> {
        Collections.rotate(rest, count);
        Collections.fill(rest.subList(0, Math.min(count, rest.size())), BLANK);
      }
      case 'L' -> {
        Collections.rotate(rows.subList(row, height), count);
        rows.subList(row, row + count).forEach(line -> Collections.fill(line, BLANK));
      }
      case 'M' -> {
        rows.subList(row, row + count).forEach(line -> Collections.fill(line, BLANK));
        Collections.rotate(rows.subList(row, height), -count);
      }
      // Window titles are pushed and popped, which shows nowhere on the screen.
      case 't' -> {}
      default -> throw new AssertionError("Unknown control sequence: " + parameters + command);
    }
  }

  private void switchScreen(boolean toAlternate) {
    if (toAlternate) {
      mainScreen = new Saved(rows, row, column);
      rows = new ArrayList<>();
      clearFrom(0);
    } else if (mainScreen != null) {
      rows = mainScreen.rows();
      row = mainScreen.row();
      column = mainScreen.column();
      mainScreen = null;
    }
  }

  private void clearFrom(int firstRow) {
    rows.subList(firstRow, rows.size()).clear();
    while (rows.size() < height) {
      rows.add(new ArrayList<>(Collections.nCopies(width, BLANK)));
    }
  }

  private String render(boolean styled) {
    StringBuilder text = new StringBuilder();
    for (List<Cell> cells : rows) {
      StringBuilder line = new StringBuilder();
      String open = "";
      for (Cell cell : cells) {
        String codes = styled ? cell.style().toAnsi().strip() : "";
        if (!codes.equals(open)) {
          line.append(open.isEmpty() ? "" : "»").append(codes.isEmpty() ? "" : "«" + codes + "|");
          open = codes;
        }
        line.append(cell.text());
      }
      text.append((line + (open.isEmpty() ? "" : "»")).stripTrailing()).append('\n');
    }
    return text.toString().stripTrailing() + "\n";
  }
}
