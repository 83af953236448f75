package org.jelisp.repl.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
    ANY,
    NOTHING
  }

  private static final Set<String> BINDERS = Set.of("let", "let*");

  /** A list that is still open. Its elements so far are known by their first tokens. */
  private record OpenList(List<String> elements, boolean quoted, boolean inType) {
    String head() {
      return elements.isEmpty() ? "" : elements.get(0);
    }

    boolean awaitsType() {
      return inType || (!elements.isEmpty() && elements.get(elements.size() - 1).equals(":type"));
    }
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

  private static Expectation after(String text, List<Lexeme> lexemes) {
    List<OpenList> open = new ArrayList<>(List.of(new OpenList(new ArrayList<>(), false, false)));
    String mark = "";
    for (Lexeme lexeme : lexemes) {
      String token = text.substring(lexeme.start(), lexeme.end());
      OpenList list = open.get(open.size() - 1);
      if (lexeme.kind() == Kind.OPEN) {
        boolean quoted = isQuoted(list, mark) || !token.equals("(");
        open.add(new OpenList(new ArrayList<>(), quoted, quoted && list.awaitsType()));
      }
      if (lexeme.kind() == Kind.CLOSE && open.size() > 1) {
        open.remove(open.size() - 1);
      } else if (lexeme.kind() != Kind.PUNCTUATION && lexeme.kind() != Kind.COMMENT) {
        list.elements().add(token);
      }
      mark = lexeme.kind() == Kind.PUNCTUATION ? token : "";
    }
    return within(open, mark);
  }

  private static Expectation within(List<OpenList> open, String mark) {
    OpenList list = open.get(open.size() - 1);
    if (mark.equals("#'")) {
      return Expectation.FUNCTION;
    }
    if (isQuoted(list, mark)) {
      return list.awaitsType() ? Expectation.TYPE : quotedIn(list.elements());
    }
    boolean isHead = open.size() > 1 && list.elements().isEmpty() && mark.isEmpty();
    return isHead && !isBinding(open) ? Expectation.FUNCTION : Expectation.VARIABLE;
  }

  private static boolean isQuoted(OpenList list, String mark) {
    return mark.equals("'") || mark.equals("`") || (list.quoted() && !mark.startsWith(","));
  }

  /** Tells whether the innermost list is one of the bindings of a `let'. */
  private static boolean isBinding(List<OpenList> open) {
    OpenList form = open.get(Math.max(0, open.size() - 3));
    return BINDERS.contains(form.head()) && form.elements().size() == 2;
  }

  private static Expectation quotedIn(List<String> elements) {
    if (!elements.isEmpty() && elements.get(elements.size() - 1).equals(":group")) {
      return Expectation.GROUP;
    }
    return switch (elements.size() == 1 ? elements.get(0) : "") {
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
