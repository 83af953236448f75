package org.jelisp.check.declarations;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Forms;

/**
 * What stands in one type position, taken apart as written.
 *
 * @param name the name of the type, or the empty string if the expression is no type
 * @param keywords the keywords before the arguments, with their values
 */
public record TypeUse(
    Object expression, String name, Map<String, Object> keywords, List<Object> arguments) {
  static final Set<String> COMPOSITES =
      Set.of(
          "choice",
          "radio",
          "list",
          "vector",
          "cons",
          "repeat",
          "set",
          "group",
          "menu-choice",
          "radio-button-choice",
          "checklist",
          "editable-list");
  private static final Set<String> CONSTANTS =
      Set.of("const", "other", "function-item", "variable-item");

  /**
   * Returns the uses in a type, outermost first. The arguments of a package's own types are its own
   * affair.
   */
  public static List<TypeUse> allIn(Object type) {
    List<TypeUse> uses = new ArrayList<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      TypeUse use = of(pending.pop());
      if (seen.add(use.expression) && !use.keywords.containsKey(":convert-widget")) {
        uses.add(use);
        List<Object> children = use.children();
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      }
    }
    return uses;
  }

  /** Returns the names of the symbols that a type offers as constants, at any depth. */
  public static List<String> symbolsIn(Object type) {
    return allIn(type).stream()
        .filter(use -> use.isConstant() && use.value() instanceof Symbol)
        .map(use -> use.value().toString())
        .distinct()
        .toList();
  }

  public static TypeUse of(Object expression) {
    List<Object> parts =
        expression instanceof Symbol ? List.of(expression) : Forms.properList(expression);
    if (parts == null || !(parts.get(0) instanceof Symbol head)) {
      return new TypeUse(expression, "", Map.of(), List.of());
    }
    Map<String, Object> keywords = new LinkedHashMap<>();
    int next = 1;
    for (; next + 1 < parts.size() && Forms.isKeyword(parts.get(next)); next += 2) {
      keywords.putIfAbsent(Symbol.from(parts.get(next)).name(), parts.get(next + 1));
    }
    List<Object> listed = Forms.properList(keywords.getOrDefault(":args", Symbol.T));
    return new TypeUse(
        expression,
        head.name(),
        keywords,
        listed != null ? listed : parts.subList(next, parts.size()));
  }

  boolean isComposite() {
    return COMPOSITES.contains(name);
  }

  boolean isConstant() {
    return CONSTANTS.contains(name);
  }

  boolean isTable() {
    return name.equals("alist") || name.equals("plist");
  }

  /** Returns the value that a constant stands for. */
  Object value() {
    return arguments.isEmpty() ? keywords.getOrDefault(":value", NIL) : arguments.get(0);
  }

  private List<Object> children() {
    if (isComposite()) {
      // What follows a stray keyword is its value, and no type.
      return arguments.stream().takeWhile(argument -> !Forms.isKeyword(argument)).toList();
    }
    List<String> holders =
        isTable()
            ? List.of(":key-type", ":value-type")
            : name.equals("lazy") ? List.of(":type") : List.of();
    return holders.stream()
        .filter(keywords::containsKey)
        .map(holder -> keywords.getOrDefault(holder, NIL))
        .toList();
  }
}
