package org.jelisp.export.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Part;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jelisp.syntax.Lexeme;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;
import org.jelisp.syntax.SyntaxNode;

/** Prints the data of one declaration as its author would write it. */
final class LispText {
  private static final int WIDTH = 78;
  private static final int TAB_WIDTH = 8;

  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");
  private static final int LONGEST_FILLED = 16;

  /** Data with more parts than this may be circular, and nobody would read it. */
  private static final int MAX_PARTS = 20_000;

  /** The numbers that stand for characters, with their spellings. */
  private final Map<Object, String> characters = new HashMap<>();

  /** A number is a character if the declaration has it only as one. */
  LispText(Written declaration) {
    String source = declaration.span().text();
    Set<Object> numbers = new HashSet<>();
    for (Lexeme lexeme : Lexeme.scan(source)) {
      if (lexeme.kind() == Lexeme.Kind.CHARACTER) {
        String spelling = source.substring(lexeme.start(), lexeme.end());
        // A blank after the question mark would not be seen.
        characters.putIfAbsent(
            SyntaxNode.at(spelling, 0).atom(), spelling.endsWith(" ") ? "?\\s" : spelling);
      } else if (lexeme.kind() == Lexeme.Kind.NUMBER) {
        numbers.add(SyntaxNode.at(source, lexeme.start()).atom());
      }
    }
    characters.keySet().removeAll(numbers);
  }

  /** Returns source text, with the lines after the first moved left as far as that is. */
  static String asWritten(Written piece) {
    Place start = piece.span().start();
    String before = start.lineText().substring(0, start.offset() - start.lineStart());
    String text = before.replaceAll("[^\t]", " ") + piece.span().text();
    return String.join("\n", text.lines().map(LispText::withoutTabs).toList())
        .stripIndent()
        .strip();
  }

  private static String withoutTabs(String line) {
    int column = 0;
    int end = 0;
    for (; end < line.length() && (line.charAt(end) == ' ' || line.charAt(end) == '\t'); end++) {
      column += line.charAt(end) == ' ' ? 1 : TAB_WIDTH - column % TAB_WIDTH;
    }
    return " ".repeat(column) + line.substring(end);
  }

  /** Tells whether a value is finite, and has no closure, keymap, table or other opaque object. */
  static boolean isPlainData(Object value) {
    List<Object> parts = new ArrayList<>(List.of(value));
    for (int i = 0; i < parts.size(); i++) {
      Object part = parts.get(i);
      if (parts.size() > MAX_PARTS || Set.of("closure", "keymap").contains(Forms.head(part))) {
        return false;
      } else if (part instanceof Cons cell) {
        parts.addAll(List.of(cell.car, cell.cdr));
      } else if (part instanceof LispVector vector) {
        parts.addAll(Arrays.asList(vector.items));
      } else if (!(part instanceof Symbol
          || part instanceof Number
          || part instanceof LispString)) {
        return false;
      }
    }
    return true;
  }

  /** Takes the numbers that a type has as characters for such. */
  void noteCharacters(Types types, Type type, Object value, boolean spliced) {
    if (type instanceof Type.Simple simple && simple.kind() == Kind.CHARACTER) {
      if (value instanceof Long code) {
        characters.putIfAbsent(code, character(code));
      }
      return;
    }
    List<Part> parts = types.split(type, value, spliced);
    for (Part part : parts == null ? List.<Part>of() : parts) {
      noteCharacters(types, part.type(), part.value(), part.spliced());
    }
  }

  private static String character(long code) {
    PrintSettings settings = new PrintSettings();
    settings.integersAsCharacters = true;
    String printed = Printer.print(code, settings, true).toString();
    boolean isControlLetter = !printed.startsWith("?") && code >= 1 && code <= 26;
    return isControlLetter ? "?\\C-" + (char) ('a' + code - 1) : printed;
  }

  /** Returns plain data on one line. */
  String line(Object value) {
    String mark = quoteMark(value);
    if (!mark.isEmpty()) {
      return mark + line(Forms.unquote(value));
    } else if (value instanceof Cons || value instanceof LispVector) {
      return enclosed(value, String.join(" ", elements(value, -1)));
    }
    PrintSettings settings = new PrintSettings();
    settings.escapeNonAscii = true;
    settings.escapeNewlines = true;

    return value instanceof Long && characters.containsKey(value)
        ? characters.getOrDefault(value, "")
        : CONTROL
            .matcher(Printer.print(value, settings, true).toString())
            .replaceAll(
                control -> value instanceof LispString ? escape(control.group().charAt(0)) : "$0");
  }

  /** Returns the replacement text that spells a control character in a string. */
  private static String escape(char control) {
    int named = "\t\r\033\177".indexOf(control);
    return Matcher.quoteReplacement(
        named >= 0 ? "\\" + "tred".charAt(named) : "\\%03o".formatted((int) control));
  }

  /**
   * Returns plain data; a list too long for a line has one for each element, unless all are short.
   */
  String laidOut(Object value, int column) {
    String line = line(value);
    if (column + line.length() <= WIDTH
        || !quoteMark(value).isEmpty()
        || !(value instanceof Cons || value instanceof LispVector)) {
      return line;
    }
    StringBuilder text = new StringBuilder();
    String previous = "";
    List<String> elements = elements(value, column + 1);
    boolean fills =
        elements.stream()
            .allMatch(element -> element.length() <= LONGEST_FILLED && !element.startsWith("("));
    for (String element : elements) {
      int used = text.length() - text.lastIndexOf("\n") + (text.indexOf("\n") < 0 ? column : 0);
      boolean isValue = previous.startsWith(":") && !element.startsWith(":");
      boolean joins =
          fills
              ? used + element.length() < WIDTH
              : (isValue || previous.equals(".")) && !element.contains("\n");
      text.append(text.isEmpty() ? "" : joins ? " " : "\n" + " ".repeat(column + 1))
          .append(element);
      previous = element;
    }
    return enclosed(value, text.toString());
  }

  /** Prints the elements, and any dot, at a column; at -1 each is one line. */
  private List<String> elements(Object container, int column) {
    List<String> printed = new ArrayList<>();
    Object rest = container instanceof LispVector vector ? Lists.of(vector.items) : container;
    for (; rest instanceof Cons cell; rest = cell.cdr) {
      printed.add(column < 0 ? line(cell.car) : laidOut(cell.car, column));
    }
    if (rest != NIL) {
      printed.addAll(List.of(".", line(rest)));
    }
    return printed;
  }

  private static String enclosed(Object container, String elements) {
    return container instanceof LispVector ? "[" + elements + "]" : "(" + elements + ")";
  }

  private static String quoteMark(Object value) {
    return !Forms.isQuoted(value) ? "" : Forms.head(value).equals("quote") ? "'" : "#'";
  }
}
