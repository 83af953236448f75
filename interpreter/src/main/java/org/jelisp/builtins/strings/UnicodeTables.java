package org.jelisp.builtins.strings;

import static org.jelisp.data.Symbol.NIL;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.Locale;
import org.jelisp.data.CharTable;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.Scripts;

/** Tables over all of Unicode, made when Lisp first asks for them. */
public final class UnicodeTables {
  private UnicodeTables() {}

  /** Return a char table from each character to the name of its script. */
  @Primitive("unicode--script-table")
  static CharTable scripts(Interpreter lisp) {
    CharTable table = new CharTable(lisp.intern("char-script-table"), 1, NIL);
    int first = 0;
    for (int next = 1; next <= Character.MAX_CODE_POINT + 1; next++) {
      UnicodeScript script = Scripts.scriptOf(first);
      if (Scripts.scriptOf(next) != script) {
        if (script != UnicodeScript.UNKNOWN) {
          table.set(first, next - 1, lisp.intern(nameOf(script)));
        }
        first = next;
      }
    }
    return table;
  }

  private static String nameOf(UnicodeScript script) {
    return switch (script) {
      case HIRAGANA, KATAKANA -> "kana";
      case COMMON -> "symbol";
      case INHERITED -> "latin";
      default -> script.name().toLowerCase(Locale.ROOT).replace('_', '-');
    };
  }

  /** Return the list of the characters whose combining class is not zero. */
  @Primitive("unicode--combining-characters")
  static Object combiningCharacters() {
    ListBuilder marks = new ListBuilder();
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      int type = Character.getType(c);
      if ((type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK)
          && isReordered(c)) {
        marks.add((long) c);
      }
    }
    return marks.build();
  }

  /**
   * The JDK hides combining classes, but sorts by them: U+0345 has the highest, U+0334 the lowest.
   */
  private static boolean isReordered(int c) {
    String mark = Character.toString(c);
    return isDecomposed(mark) && !(isDecomposed("\u0345" + mark) && isDecomposed(mark + "\u0334"));
  }

  private static boolean isDecomposed(String text) {
    return Normalizer.isNormalized(text, Normalizer.Form.NFD);
  }
}
