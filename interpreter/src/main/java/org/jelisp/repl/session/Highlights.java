package org.jelisp.repl.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jelisp.syntax.Lexeme;
import org.jelisp.syntax.Lexeme.Kind;
import org.jspecify.annotations.Nullable;

/** Finds the parts of Lisp text that have a look of their own. */
public final class Highlights {
  /** The text from {@code start} up to {@code end}. */
  public record Span(int start, int end, Role role) {}

  /** Longer text is left plain, since it is scanned again at every key. */
  private static final int LONGEST_TEXT = 50_000;

  private static final int NONE = -1;

  private Highlights() {}

  public static List<Span> ofData(String text) {
    return ofCode(text, NONE, name -> false);
  }

  static List<Span> ofCode(String text, int cursor, Predicate<String> isControl) {
    List<Lexeme> lexemes = text.length() > LONGEST_TEXT ? List.of() : Lexeme.scan(text);
    int[] partners = partners(lexemes);
    int chosen = bracketAt(lexemes, cursor);
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      boolean paired = partners[i] != NONE && (i == chosen || partners[i] == chosen);
      Role role =
          switch (lexeme.kind()) {
            case OPEN -> paired ? Role.PAIRED : null;
            case CLOSE -> partners[i] == NONE ? Role.INVALID : paired ? Role.PAIRED : null;
            case SYMBOL -> symbolRole(text, lexeme, isControl);
            case KEYWORD -> Role.KEYWORD;
            case NUMBER, CHARACTER -> Role.CONSTANT;
            case STRING -> Role.STRING;
            case COMMENT -> Role.COMMENT;
            case INVALID, PUNCTUATION -> null;
          };
      if (role != null) {
        spans.add(new Span(lexeme.start(), lexeme.end(), role));
      }
    }
    return spans;
  }

  private static @Nullable Role symbolRole(
      String text, Lexeme symbol, Predicate<String> isControl) {
    String name = text.substring(symbol.start(), symbol.end());
    if (name.equals("nil") || name.equals("t")) {
      return Role.CONSTANT;
    }
    return text.startsWith("(", symbol.start() - 1) && isControl.test(name) ? Role.CONTROL : null;
  }

  /** Returns for each bracket the index of its partner. */
  private static int[] partners(List<Lexeme> lexemes) {
    int[] partners = new int[lexemes.size()];
    Arrays.fill(partners, NONE);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < partners.length; i++) {
      if (lexemes.get(i).kind() == Kind.OPEN) {
        open.push(i);
      } else if (lexemes.get(i).kind() == Kind.CLOSE && !open.isEmpty()) {
        partners[i] = open.pop();
        partners[partners[i]] = i;
      }
    }
    return partners;
  }

  /**
   * Returns the index of the closer just before the cursor, or else of the opener just after it.
   */
  private static int bracketAt(List<Lexeme> lexemes, int cursor) {
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      if ((lexeme.kind() == Kind.CLOSE && lexeme.end() == cursor)
          || (lexeme.kind() == Kind.OPEN && lexeme.start() == cursor)) {
        return i;
      }
    }
    return NONE;
  }
}
