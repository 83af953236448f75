package org.jelisp.repl.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jelisp.syntax.Lexeme;
import org.jelisp.syntax.Lexeme.Kind;

/** A list that is still open at the cursor. Its elements so far are known by their first tokens. */
record OpenList(String opener, List<String> elements, boolean quoted, boolean inType) {
  private static final Set<String> BINDERS = Set.of("let", "let*");

  /** Returns the lists that are open after the lexemes, within one that stands for the entry. */
  static List<OpenList> after(String text, List<Lexeme> lexemes) {
    List<OpenList> open =
        new ArrayList<>(List.of(new OpenList("", new ArrayList<>(), false, false)));
    String mark = "";
    for (Lexeme lexeme : lexemes) {
      String token = text.substring(lexeme.start(), lexeme.end());
      OpenList list = open.get(open.size() - 1);
      if (lexeme.kind() == Kind.OPEN) {
        boolean quoted = list.quotes(mark) || !token.equals("(");
        open.add(new OpenList(token, new ArrayList<>(), quoted, quoted && list.awaitsType()));
      }
      if (lexeme.kind() == Kind.CLOSE && open.size() > 1) {
        open.remove(open.size() - 1);
      } else if (lexeme.kind() != Kind.PUNCTUATION && lexeme.kind() != Kind.COMMENT) {
        list.elements.add(token);
      }
      mark = lexeme.kind() == Kind.PUNCTUATION ? token : "";
    }
    return open;
  }

  /** Tells whether the list at {@code depth} is one of the bindings of a `let'. */
  static boolean isBinding(List<OpenList> open, int depth) {
    OpenList form = open.get(Math.max(0, depth - 2));
    return BINDERS.contains(form.head()) && form.elements.size() == 2;
  }

  /** Returns the brackets that would end all the lists. */
  static String closers(List<OpenList> open) {
    StringBuilder closers = new StringBuilder();
    open.stream().skip(1).forEach(list -> closers.append(list.opener.endsWith("[") ? ']' : ')'));
    return closers.reverse().toString();
  }

  String head() {
    return elements.isEmpty() ? "" : elements.get(0);
  }

  String last() {
    return elements.isEmpty() ? "" : elements.get(elements.size() - 1);
  }

  boolean awaitsType() {
    return inType || last().equals(":type");
  }

  /** Tells whether an element is data when it follows {@code mark}, which may be empty. */
  boolean quotes(String mark) {
    return mark.equals("'") || mark.equals("`") || (quoted && !mark.startsWith(","));
  }
}
