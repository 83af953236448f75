package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/** An option, face or group, as inspected code declared it. */
public sealed interface Declared {
  /** The top-level form that made the declaration, itself or through macros and functions. */
  TopForm form();

  Symbol name();

  /** Its documentation, or the empty string. */
  String doc();

  /** Its evaluated keywords and their values, in turn. */
  List<Object> keywords();

  /** The group that it joined because it names none, or else nil. */
  Object impliedGroup();

  /** Returns the values given for a keyword, such as ":group". */
  default List<Object> all(String keyword) {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i + 1 < keywords().size(); i += 2) {
      if (keywords().get(i) instanceof Symbol given && given.name().equals(keyword)) {
        values.add(keywords().get(i + 1));
      }
    }
    return values;
  }

  /** Returns the last value given for a keyword, which is the one that counts, or null. */
  default @Nullable Object last(String keyword) {
    List<Object> values = all(keyword);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  /**
   * An evaluated {@code defcustom}.
   *
   * @param standard its standard value, or null if that cannot be computed
   * @param expression the code that computes the standard value
   * @param leftVoid whether it was initialized without an error, and yet got no value
   * @param unknownKeywords the keywords whose values cannot be computed
   */
  record Option(
      TopForm form,
      Symbol name,
      String doc,
      List<Object> keywords,
      Object impliedGroup,
      @Nullable Object standard,
      Object expression,
      boolean leftVoid,
      Set<String> unknownKeywords)
      implements Declared {}

  /** An evaluated {@code defface}. */
  record Face(
      TopForm form,
      Symbol name,
      String doc,
      List<Object> keywords,
      Object impliedGroup,
      Object spec)
      implements Declared {}

  /** An evaluated {@code defgroup}. */
  record Group(TopForm form, Symbol name, String doc, List<Object> keywords) implements Declared {
    @Override
    public Object impliedGroup() {
      return NIL;
    }
  }
}
