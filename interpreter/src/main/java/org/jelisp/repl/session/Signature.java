package org.jelisp.repl.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jelisp.syntax.Lexeme;
import org.jelisp.syntax.Lexeme.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The name and parameters of the call at the cursor.
 *
 * @param current the index of the word that the argument at the cursor is for, or -1
 */
public record Signature(List<String> words, int current) {
  private static final Set<String> GATHERING = Set.of("&rest", "&body");

  /** Forms whose list at this index names parameters, and so is no call. */
  private static final Map<String, Integer> PARAMETERS_AT =
      Map.of(
          "lambda",
          1,
          "dolist",
          1,
          "dotimes",
          1,
          "defun",
          2,
          "defmacro",
          2,
          "defsubst",
          2,
          "cl-defun",
          2,
          "cl-defmacro",
          2);

  /** Looks outward from the end of {@code text}. {@code usage} is empty for what is no function. */
  static @Nullable Signature at(String text, Function<String, List<String>> usage) {
    List<Lexeme> lexemes = Lexeme.scan(text);
    List<OpenList> open = OpenList.after(text, lexemes);
    for (int depth = open.size() - 1; depth > 0; depth--) {
      List<String> elements = new ArrayList<>(open.get(depth).elements());
      if (depth == open.size() - 1 && !endsInElement(text, lexemes)) {
        elements.add("");
      }
      List<String> words =
          elements.size() > 1 && isCall(open, depth) ? usage.apply(elements.get(0)) : List.of();
      if (!words.isEmpty()) {
        return new Signature(words, parameterFor(words, elements));
      }
    }
    return null;
  }

  private static boolean endsInElement(String text, List<Lexeme> lexemes) {
    Lexeme last = lexemes.get(lexemes.size() - 1);
    return last.end() == text.length()
        && !Set.of(Kind.OPEN, Kind.PUNCTUATION, Kind.COMMENT).contains(last.kind());
  }

  private static boolean isCall(List<OpenList> open, int depth) {
    OpenList outer = open.get(depth - 1);
    return !open.get(depth).quoted()
        && !OpenList.isBinding(open, depth)
        && (depth == 1
            || PARAMETERS_AT.getOrDefault(outer.head(), -1) != outer.elements().size() - 1);
  }

  /** The last of the elements is the argument in question. */
  private static int parameterFor(List<String> words, List<String> elements) {
    int position = 1;
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      if (GATHERING.contains(word) || word.equals("&key")) {
        int keyed =
            keyFor(words, elements.get(position + (elements.size() - 1 - position) / 2 * 2));
        return keyed >= 0 || word.equals("&key") ? keyed : i + 1;
      } else if (word.endsWith("...") || (!word.startsWith("&") && ++position == elements.size())) {
        return i;
      }
    }
    return -1;
  }

  private static int keyFor(List<String> words, String keyword) {
    int first = words.indexOf("&key");
    for (int i = first + 1; first >= 0 && i < words.size(); i++) {
      if (keyword.equalsIgnoreCase(":" + words.get(i).replaceAll("^[(:]+|[ )].*", ""))) {
        return i;
      }
    }
    return -1;
  }
}
