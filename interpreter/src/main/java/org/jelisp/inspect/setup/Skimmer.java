package org.jelisp.inspect.setup;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits source text into lists of words, many times as fast as the reader and whatever is wrong
 * with the text. Quotes before a symbol stay part of its word, as does the opening one of a string.
 */
final class Skimmer {
  /** A list or vector. A list, a character or a long string in it is the empty word. */
  static final class Form {
    final int start;
    final List<String> words = new ArrayList<>();
    final List<Form> inner = new ArrayList<>(0);

    /** Where the text of its last string among the first four elements begins, and ends. */
    int docStart;

    int docEnd;

    /** Its place among the words of the list around it. */
    private final int index;

    private Form(int start, int index) {
      this.start = start;
      this.index = index;
    }

    /** Returns an element if it is a list. */
    @Nullable Form list(int wanted) {
      return inner.stream().filter(form -> form.index == wanted).findFirst().orElse(null);
    }

    String word(int index) {
      return index < words.size() ? words.get(index) : "";
    }

    /** Returns the word after a keyword, or the empty word. */
    String after(String keyword) {
      int index = words.indexOf(keyword);
      return index < 0 ? "" : word(index + 1);
    }
  }

  /** Deeper lists are left out, so that a walk needs little stack. */
  private static final int DEEPEST = 100;

  private static final int LONGEST_STRING = 100;

  private final String text;
  private int at;

  private Skimmer(String text) {
    this.text = text;
  }

  static List<Form> of(String text) {
    return new Skimmer(text).topLevelForms();
  }

  private List<Form> topLevelForms() {
    List<Form> open = new ArrayList<>(List.of(new Form(0, 0)));
    while (at < text.length()) {
      char next = text.charAt(at);
      Form current = open.get(open.size() - 1);
      if (next <= ' ') {
        at++;
      } else if (next == ';') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (next == '(' || next == '[') {
        Form form = new Form(at++, current.words.size());
        current.words.add("");
        if (open.size() < DEEPEST) {
          current.inner.add(form);
        }
        open.add(form);
      } else if (next == ')' || next == ']') {
        at++;
        if (open.size() > 1) {
          open.remove(open.size() - 1);
        }
      } else if (next == '"') {
        int start = at;
        skipString();
        if (current.words.size() < 4) {
          current.docStart = start + 1;
          current.docEnd = Math.min(at - 1, text.length());
        }
        boolean kept = at - start < LONGEST_STRING && at <= text.length();
        current.words.add(kept ? text.substring(start, at - 1) : "");
      } else {
        readWord(current);
      }
    }
    return open.get(0).inner;
  }

  private void skipString() {
    for (at++; at < text.length() && text.charAt(at) != '"'; at++) {
      if (text.charAt(at) == '\\') {
        at++;
      }
    }
    at++;
  }

  private void readWord(Form form) {
    int start = at;
    while (at < text.length() && "'`,@#".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    int name = at;
    boolean plain = at < text.length() && text.charAt(at) != '?';
    if (!plain) {
      skipCharacter();
    }
    for (; at < text.length() && !endsWord(text.charAt(at)); at++) {
      if (text.charAt(at) == '\\') {
        plain = false;
        at++;
      }
    }
    // Quotes before a list are no element of their own.
    if (at > name) {
      form.words.add(plain ? text.substring(start, at) : "");
    }
  }

  /** The character may be a delimiter, after modifiers too: {@code ?\C-(}. */
  private void skipCharacter() {
    at++;
    while (text.startsWith("\\", at) && at + 2 < text.length() && isModifier(at + 1)) {
      at += text.charAt(at + 1) == '^' ? 2 : 3;
    }
    at += text.startsWith("\\", at) ? 2 : 1;
  }

  private boolean isModifier(int index) {
    char letter = text.charAt(index);
    return letter == '^' || ("ACHMSs".indexOf(letter) >= 0 && text.charAt(index + 1) == '-');
  }

  private static boolean endsWord(char next) {
    return switch (next) {
      case '(', ')', '[', ']', '"', ';', '\'', '`', ',' -> true;
      default -> next <= ' ';
    };
  }
}
