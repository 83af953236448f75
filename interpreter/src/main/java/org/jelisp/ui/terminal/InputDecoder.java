package org.jelisp.ui.terminal;

import java.io.IOException;
import java.util.stream.Stream;
import org.jelisp.ui.screen.Input;
import org.jelisp.ui.screen.Key;
import org.jline.utils.NonBlockingReader;

/**
 * Turns what a terminal sends into input. It takes escape sequences whole by their syntax, so that
 * one which no key map lists cannot spill into a field as text.
 */
final class InputDecoder {
  private static final int ESCAPE = 0x1B;
  private static final int DELETE = 0x7F;

  /** How long the next byte of a sequence may take, in milliseconds, before Esc stands alone. */
  private static final long SEQUENCE_GAP = 50;

  private static final String PASTE_END = "\033[201~";
  private static final int WHEEL_ROWS = 3;

  private final NonBlockingReader reader;

  InputDecoder(NonBlockingReader reader) {
    this.reader = reader;
  }

  /** Returns the input that starts with a character which has been read. */
  Input decode(int first) throws IOException {
    if (first == ESCAPE) {
      return afterEscape();
    } else if (first < ' ' || first == DELETE) {
      return new Input.Chord(first, false);
    }
    String text = Character.toString(first);
    return new Input.Typed(
        Character.isHighSurrogate((char) first) ? text + (char) reader.read() : text);
  }

  private Input afterEscape() throws IOException {
    int next = reader.peek(SEQUENCE_GAP);
    if (next < 0 || next == ESCAPE) {
      return Key.ESCAPE;
    }
    int second = reader.read();
    return second == '[' || second == 'O' ? sequence() : new Input.Chord(second, true);
  }

  private Input sequence() throws IOException {
    StringBuilder text = new StringBuilder();
    int last = reader.read(SEQUENCE_GAP);
    for (; last >= ' ' && last < '@'; last = reader.read(SEQUENCE_GAP)) {
      text.append((char) last);
    }
    String parameters = text.toString();
    return switch (last) {
      case 'A' -> Key.UP;
      case 'B' -> Key.DOWN;
      case 'C' -> parameters.contains(";") ? Key.WORD_RIGHT : Key.RIGHT;
      case 'D' -> parameters.contains(";") ? Key.WORD_LEFT : Key.LEFT;
      case 'F' -> Key.END;
      case 'H' -> Key.HOME;
      case 'M' -> mouse(parameters);
      case 'P' -> Key.HELP;
      case 'Z' -> Key.PREVIOUS;
      case '~' -> numbered(parameters);
      default -> Key.UNKNOWN;
    };
  }

  private Input numbered(String number) throws IOException {
    return switch (number) {
      case "1", "7" -> Key.HOME;
      case "3" -> Key.DELETE;
      case "4", "8" -> Key.END;
      case "5" -> Key.PAGE_UP;
      case "6" -> Key.PAGE_DOWN;
      case "11" -> Key.HELP;
      case "200" -> paste();
      default -> Key.UNKNOWN;
    };
  }

  /** Reads a report in numbers, or else the older kind with one character for each number. */
  private Input mouse(String parameters) throws IOException {
    int[] numbers;
    if (parameters.isEmpty()) {
      numbers = new int[] {nextOffset(), nextOffset(), nextOffset()};
    } else if (parameters.matches("<\\d{1,5};\\d{1,5};\\d{1,5}")) {
      numbers = Stream.of(parameters.substring(1).split(";")).mapToInt(Integer::parseInt).toArray();
    } else {
      return Key.UNKNOWN;
    }
    return switch (numbers[0]) {
      case 0 -> new Input.Click(numbers[2] - 1, numbers[1] - 1);
      case 64 -> new Input.Wheel(-WHEEL_ROWS);
      case 65 -> new Input.Wheel(WHEEL_ROWS);
      default -> Key.UNKNOWN;
    };
  }

  private int nextOffset() throws IOException {
    return reader.read(SEQUENCE_GAP) - ' ';
  }

  private Input paste() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int next = reader.read(); next >= 0; next = reader.read()) {
      int end = text.append((char) next).length() - PASTE_END.length();
      if (end >= 0 && text.indexOf(PASTE_END, end) == end) {
        text.setLength(end);
        break;
      }
    }
    return new Input.Pasted(text.toString().replace("\r\n", "\n").replace('\r', '\n'));
  }
}
