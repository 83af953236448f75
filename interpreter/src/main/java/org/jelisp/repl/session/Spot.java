package org.jelisp.repl.session;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.syntax.Lexeme;
import org.jelisp.syntax.Lexeme.Kind;

/** The word that ends at the cursor, where it starts, and what kind of name belongs there. */
public record Spot(int start, String prefix, Expectation expectation) {
  /** A kind of name. */
  public enum Expectation {
    FUNCTION,
    VARIABLE,
    OPTION,
    FACE,
    GROUP,
    FEATURE,
    TYPE,
    KEYWORD,
    COMMAND,
    FILE,
    ANY,
    NOTHING
  }

  /** Looks at the end of {@code text}. */
  public static Spot at(String text) {
    List<Lexeme> lexemes = new ArrayList<>(Lexeme.scan(text));
    Lexeme last = lexemes.isEmpty() ? null : lexemes.get(lexemes.size() - 1);
    int start = text.length();
    if (last != null && last.end() == text.length()) {
      switch (last.kind()) {
        case SYMBOL, KEYWORD, NUMBER -> start = lexemes.remove(lexemes.size() - 1).start();
        case OPEN, PUNCTUATION -> {}
        case STRING -> {
          return inString(text, last.start());
        }
        default -> {
          return new Spot(start, "", Expectation.NOTHING);
        }
      }
    }
    String prefix = text.substring(start);
    if (prefix.startsWith(":")) {
      return new Spot(start, prefix, lexemes.isEmpty() ? Expectation.COMMAND : Expectation.KEYWORD);
    }
    return new Spot(
        start, prefix, Command.startOf(text) != null ? Expectation.ANY : after(text, lexemes));
  }

  /** In a string that is not closed, the word is the last part of a file name. */
  private static Spot inString(String text, int quote) {
    List<Lexeme> continued = Lexeme.scan(text.substring(quote) + " ");
    if (continued.get(0).end() == text.length() - quote) {
      return new Spot(text.length(), "", Expectation.NOTHING);
    }
    int start = Math.max(quote, text.lastIndexOf('/')) + 1;
    return new Spot(start, text.substring(start), Expectation.FILE);
  }

  private static Expectation after(String text, List<Lexeme> lexemes) {
    List<OpenList> open = OpenList.after(text, lexemes);
    OpenList list = open.get(open.size() - 1);
    Lexeme last = lexemes.isEmpty() ? null : lexemes.get(lexemes.size() - 1);
    String mark =
        last != null && last.kind() == Kind.PUNCTUATION
            ? text.substring(last.start(), last.end())
            : "";
    if (mark.equals("#'")) {
      return Expectation.FUNCTION;
    }
    if (list.quotes(mark)) {
      return list.awaitsType() ? Expectation.TYPE : quotedIn(list);
    }
    boolean isHead = open.size() > 1 && list.elements().isEmpty() && mark.isEmpty();
    return isHead && !OpenList.isBinding(open, open.size() - 1)
        ? Expectation.FUNCTION
        : Expectation.VARIABLE;
  }

  private static Expectation quotedIn(OpenList list) {
    if (list.last().equals(":group")) {
      return Expectation.GROUP;
    }
    return switch (list.elements().size() == 1 ? list.head() : "") {
      case "describe-function", "advice-add", "advice-remove" -> Expectation.FUNCTION;
      case "describe-variable", "add-hook", "remove-hook", "run-hooks" -> Expectation.VARIABLE;
      case "customize-option", "customize-variable", "customize-set-variable" -> Expectation.OPTION;
      case "describe-face", "customize-face", "set-face-attribute" -> Expectation.FACE;
      case "customize-group" -> Expectation.GROUP;
      case "require" -> Expectation.FEATURE;
      default -> Expectation.ANY;
    };
  }
}
