package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.lists.Lists;
import org.jelisp.syntax.Printer;

/** Prints a value for a message: on one line, and short however large or circular it is. */
public final class Excerpt {
  private static final int MAX_LENGTH = 60;

  private final StringBuilder text = new StringBuilder();

  private Excerpt() {}

  public static String of(Object value) {
    var excerpt = new Excerpt();
    excerpt.print(value);
    StringBuilder text = excerpt.text;
    return text.codePointCount(0, text.length()) > MAX_LENGTH
        ? text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH)) + "..."
        : text.toString();
  }

  private boolean hasRoom() {
    return text.length() <= 2 * MAX_LENGTH;
  }

  private void print(Object value) {
    if (!hasRoom()) {
      return;
    }
    Object quoted = Matcher.quoted(value);
    if (quoted != null && Lists.cdrSafe(value) instanceof Cons last && last.cdr == NIL) {
      text.append('\'');
      print(quoted);
    } else if (value instanceof Cons list) {
      printList(list);
    } else if (value instanceof LispVector vector) {
      text.append('[');
      for (int i = 0; i < vector.items.length && hasRoom(); i++) {
        text.append(i == 0 ? "" : " ");
        print(vector.items[i]);
      }
      text.append(']');
    } else if (value instanceof LispString string) {
      printAtom(string.substringNoProperties(0, Math.min(string.length(), MAX_LENGTH)));
    } else {
      printAtom(value);
    }
  }

  private void printList(Cons list) {
    Object rest = list;
    for (char before = '('; rest instanceof Cons cell && hasRoom(); before = ' ') {
      text.append(before);
      print(cell.car);
      rest = cell.cdr;
    }
    if (rest != NIL) {
      text.append(" . ");
      print(rest);
    }
    text.append(')');
  }

  private void printAtom(Object atom) {
    for (char character : Printer.prin1(atom).toCharArray()) {
      if (character == '\n') {
        text.append("\\n");
      } else if (Character.isISOControl(character)) {
        text.append('\\').append(Integer.toOctalString(01000 + character), 1, 4);
      } else {
        text.append(character);
      }
    }
  }
}
