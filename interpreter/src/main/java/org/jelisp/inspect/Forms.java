package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jelisp.data.Cons;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/**
 * Takes code and data apart without evaluating it, whatever its shape: dotted, circular or deep.
 */
public final class Forms {
  private Forms() {}

  /** Returns the name of the symbol that heads a list, or else the empty string. */
  public static String head(Object form) {
    return form instanceof Cons call && call.car instanceof Symbol name ? name.name() : "";
  }

  /** Returns the elements of a proper list, or null for anything else. */
  public static @Nullable List<Object> properList(Object value) {
    List<Object> elements = new ArrayList<>();
    Object rest = value;
    Object halfway = value;
    while (rest instanceof Cons cell) {
      elements.add(cell.car);
      rest = cell.cdr;
      if (elements.size() % 2 == 0) {
        halfway = Lists.cdrSafe(halfway);
        if (halfway == rest) {
          return null;
        }
      }
    }
    return rest == NIL ? elements : null;
  }

  /** Returns what follows the head of a proper list; anything else has no operands. */
  public static List<Object> operands(Object form) {
    return Objects.requireNonNullElse(properList(Lists.cdrSafe(form)), List.of());
  }

  /** Returns an operand, counted from 0, or nil if there is none. */
  public static Object operand(Object form, int index) {
    List<Object> operands = operands(form);
    return index < operands.size() ? operands.get(index) : NIL;
  }

  /** Returns X of 'X or #'X, and any other form as it is. */
  public static Object unquote(Object form) {
    return isQuoted(form) ? operand(form, 0) : form;
  }

  public static boolean isQuoted(Object form) {
    return (head(form).equals("quote") || head(form).equals("function"))
        && operands(form).size() == 1;
  }

  public static boolean isKeyword(Object value) {
    return value instanceof Symbol symbol && symbol.isKeyword();
  }

  public static boolean isLambda(Object form) {
    return head(form).equals("lambda");
  }

  /** Tells whether it is ,X or ,@X. */
  public static boolean isUnquoting(Object form) {
    return head(form).equals(",") || head(form).equals(",@");
  }

  /** Returns X of 'X, #'X or `X, or null for any other form. */
  public static @Nullable Object literal(Object form) {
    return isQuoted(form) || head(form).equals("`") ? operand(form, 0) : null;
  }

  /** Returns X of 'X or #'X if that is a symbol, or else null. */
  public static @Nullable Symbol quotedSymbol(Object form) {
    return isQuoted(form) && operand(form, 0) instanceof Symbol symbol ? symbol : null;
  }

  /** Returns the conses of a proper list, which know their places; anything else has none. */
  public static List<Cons> cells(Object list) {
    List<Cons> cells = new ArrayList<>();
    for (Object rest = properList(list) == null ? NIL : list;
        rest instanceof Cons cell;
        rest = cell.cdr) {
      cells.add(cell);
    }
    return cells;
  }

  /** Returns a list of one element that passes for being written at a position. */
  public static Cons cell(Object element, int position) {
    Cons cell = new Cons(element, NIL);
    cell.position = position;
    return cell;
  }

  /** Returns a list of the cars of one or more conses, each with its place. */
  public static Cons listOfCells(List<Cons> cells) {
    Cons list = cell(cells.get(0).car, cells.get(0).position);
    Cons last = list;
    for (Cons each : cells.subList(1, cells.size())) {
      Cons next = cell(each.car, each.position);
      last.cdr = next;
      last = next;
    }
    return list;
  }

  /** Returns the forms that are sure to run, one after another, when these do. */
  public static List<Object> statements(List<Object> forms) {
    List<Object> statements = new ArrayList<>();
    for (Object form : forms) {
      addStatements(form, statements, Collections.newSetFromMap(new IdentityHashMap<>(2)));
    }
    return statements;
  }

  private static void addStatements(Object form, List<Object> statements, Set<Object> seen) {
    switch (head(form)) {
      case "progn", "eval-and-compile", "eval-when-compile" -> {
        if (seen.add(form)) {
          for (Object part : operands(form)) {
            addStatements(part, statements, seen);
          }
        }
      }
      default -> statements.add(form);
    }
  }

  /** Returns all the parts of a tree that are {@code wanted}, in the order of writing. */
  public static List<Object> all(Object tree, Predicate<Object> wanted) {
    List<Object> parts = new ArrayList<>();
    find(
        tree,
        part -> {
          if (wanted.test(part)) {
            parts.add(part);
          }
          return false;
        });
    return parts;
  }

  /** Returns the first part of a tree that is {@code wanted}, the tree itself included, or null. */
  public static @Nullable Object find(Object tree, Predicate<Object> wanted) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(List.of(tree));
    while (!pending.isEmpty()) {
      Object part = pending.pop();
      if (wanted.test(part)) {
        return part;
      }
      if (part instanceof Cons cell && seen.add(cell)) {
        pending.push(cell.cdr);
        pending.push(cell.car);
      } else if (part instanceof LispVector vector && seen.add(vector)) {
        pending.addAll(Arrays.asList(vector.items));
      }
    }
    return null;
  }
}
