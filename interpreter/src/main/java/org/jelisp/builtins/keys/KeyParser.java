package org.jelisp.builtins.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Reads key sequences from text such as "C-c a". */
public final class KeyParser {
  /** The characters that are written by name. */
  static final Map<String, Long> NAMED =
      Map.of("NUL", 0L, "TAB", 9L, "LFD", 10L, "RET", 13L, "ESC", 27L, "SPC", 32L, "DEL", 127L);

  private static final String BLANKS = " \t\n\f";
  private static final int MAX_DIGITS = 9;

  private final Interpreter lisp;

  public KeyParser(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Return the key sequence that the text KEYS, such as "C-c a", describes. It is a string if all
   * its events are ASCII characters, else a vector.
   */
  @Primitive("kbd")
  Object keySequence(String keys) {
    LispVector events = parse(keys);
    StringBuilder text = new StringBuilder();
    for (Object event : events.items) {
      if (!(event instanceof Long code && code < 128)) {
        return events;
      }
      text.append((char) code.intValue());
    }
    return LispString.of(text.toString());
  }

  /** Return the vector of events that the text KEYS describes. */
  @Primitive("key-parse")
  LispVector parse(String keys) {
    List<Object> events = new ArrayList<>();
    for (int start = 0, end; start < keys.length(); start = end + 1) {
      end = indexOfAny(keys, BLANKS, start);
      String word = keys.substring(start, end);
      if (word.equals("REM") || word.startsWith(";;")) {
        end = indexOfAny(keys, "\n", end);
      } else {
        addRepeated(word, events);
      }
    }
    return new LispVector(events.toArray());
  }

  private static int indexOfAny(String text, String wanted, int start) {
    int index = start;
    while (index < text.length() && wanted.indexOf(text.charAt(index)) < 0) {
      index++;
    }
    return index;
  }

  /** The word may start with a count, as 3*C-f does. */
  private void addRepeated(String word, List<Object> events) {
    int star = word.indexOf('*');
    if (star < 0 || star == word.length() - 1 || !isNumber(word.substring(0, star), '9')) {
      add(word, events);
      return;
    }
    for (int times = Integer.parseInt(word, 0, star, 10); times > 0; times--) {
      lisp.budget().step();
      add(word.substring(star + 1), events);
    }
  }

  private void add(String word, List<Object> events) {
    if (word.length() > 4 && word.startsWith("<<") && word.endsWith(">>")) {
      add("M-x", events);
      add(word.substring(2, word.length() - 2), events);
      add("RET", events);
      return;
    }
    Spelling outer = Spelling.of(word);
    long bits = outer.bits();
    String rest = outer.base();
    if (rest.length() > 2 && rest.startsWith("<") && rest.endsWith(">")) {
      String name = rest.substring(1, rest.length() - 1);
      Spelling inner = Spelling.of(name);
      if (!NAMED.containsKey(inner.base())) {
        events.add(lisp.intern(word.substring(0, word.length() - rest.length()) + name));
        return;
      }
      bits |= inner.bits();
      rest = inner.base();
    }
    Long code = codeOf(rest);
    if (code != null) {
      events.add(Events.modified(bits, code));
      return;
    }
    int[] characters = LispString.of(rest).toChars();
    boolean numericArgument =
        bits == Modifier.META.bit && isNumber(rest.substring(rest.startsWith("-") ? 1 : 0), '9');
    if (bits != 0 && characters.length != 1 && !numericArgument) {
      String prefix = word.substring(0, word.length() - rest.length());
      throw Signals.error(prefix + " must prefix a single character, not " + rest);
    }
    for (int character : characters) {
      events.add(Events.modified(bits, character));
    }
  }

  /** Returns the character that a name, an octal escape or a caret stands for. */
  private static @Nullable Long codeOf(String text) {
    if (text.startsWith("\\") && isNumber(text.substring(1), '7')) {
      return Long.valueOf(text.substring(1), 8);
    } else if (text.length() == 2 && text.startsWith("^")) {
      return text.charAt(1) & 31L;
    }
    return NAMED.get(text);
  }

  private static boolean isNumber(String text, char highestDigit) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > highestDigit) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= MAX_DIGITS;
  }
}
