package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jelisp.data.CharWidths;

/** Shows what is written to it as an xterm would, and fails on a sequence it does not expect. */
final class Emulator extends OutputStream {
  private static final Pattern PIECE =
      Pattern.compile("\033\\[([0-9;?]*)([a-zA-Z])|.", Pattern.DOTALL);

  /** A character, with the graphic renditions such as "7" (inverse) that were in force. */
  private record Glyph(String text, Set<String> renditions) {}

  private static final Glyph BLANK = new Glyph(" ", Set.of());

  /** The private modes that are on, such as 1049 for the alternate screen. */
  final Set<String> modes = new TreeSet<>(Set.of("25"));

  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private Glyph[][] grid = {};
  private final Set<String> renditions = new TreeSet<>();
  int row;
  int column;
  int rowsWritten;

  void resize(int columns, int rows) {
    grid = new Glyph[rows][columns];
    for (Glyph[] line : grid) {
      Arrays.fill(line, new Glyph("?", Set.of()));
    }
  }

  @Override
  public void write(int value) {
    pending.write(value);
  }

  /** Interprets all that has been written since the last call. */
  void catchUp() {
    var piece = PIECE.matcher(pending.toString(StandardCharsets.UTF_8));
    pending.reset();
    rowsWritten = 0;
    while (piece.find()) {
      if (piece.group(2) == null) {
        print(piece.group());
      } else {
        control(piece.group(1), piece.group(2).charAt(0));
      }
    }
  }

  List<String> lines() {
    return Stream.of(grid)
        .map(line -> String.join("", Stream.of(line).map(Glyph::text).toList()).stripTrailing())
        .toList();
  }

  /** Returns the text below the title that is drawn with a rendition. */
  String textIn(String rendition) {
    return String.join(
            "",
            Stream.of(grid)
                .skip(1)
                .flatMap(Stream::of)
                .filter(glyph -> glyph.renditions().contains(rendition))
                .map(Glyph::text)
                .toList())
        .strip();
  }

  private void print(String character) {
    int code = character.codePointAt(0);
    assertThat(Character.isISOControl(code)).as("control character %d", code).isFalse();
    int width = CharWidths.of(code);
    assertThat(column + width).as("end of row %d", row).isLessThanOrEqualTo(grid[row].length);
    for (int i = 0; i < width; i++) {
      grid[row][column++] = new Glyph(i == 0 ? character : "", Set.copyOf(renditions));
    }
  }

  private void control(String parameters, char command) {
    List<String> numbers = List.of(parameters.replace("?", "").split(";", -1));
    switch (command) {
      case 'H' -> {
        row = Integer.parseInt(numbers.get(0)) - 1;
        column = Integer.parseInt(numbers.get(1)) - 1;
        rowsWritten++;
      }
      case 'K' -> Arrays.fill(grid[row], column, grid[row].length, BLANK);
      case 'h' -> modes.addAll(numbers);
      case 'l' -> modes.removeAll(numbers);
      case 'm' -> render(numbers.iterator());
      case 't' -> {} // Saving and restoring the window's title.
      default -> throw new AssertionError("Unexpected sequence " + parameters + command);
    }
  }

  private void render(Iterator<String> numbers) {
    while (numbers.hasNext()) {
      String number = numbers.next();
      switch (number) {
        case "", "0" -> renditions.clear();
        case "22" -> renditions.removeAll(Set.of("1", "2"));
        case "23", "24", "27", "29" -> renditions.remove(number.substring(1));
        case "38", "48" -> {
          String color =
              numbers.next().equals("5")
                  ? numbers.next()
                  : numbers.next() + "," + numbers.next() + "," + numbers.next();
          setColor(number, number + "=" + color);
        }
        default -> setColor(number, number);
      }
    }
  }

  private void setColor(String number, String rendition) {
    renditions.removeIf(
        old -> number.length() > 1 && old.length() > 1 && old.charAt(0) == number.charAt(0));
    renditions.add(rendition);
  }
}
