package org.jelisp.syntax;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;

/** The objects that {@code #1=} names and {@code #1#} refers to within one top-level form. */
final class Labels {
  /** A label, which holds a placeholder while its object is still being read. */
  private static final class Label {
    Object value = new Cons(Symbol.NIL, Symbol.NIL);
    boolean used;
  }

  private final Map<Object, Label> byNumber = new HashMap<>();
  private final Deque<Label> pending = new ArrayDeque<>();

  void clear() {
    byNumber.clear();
  }

  void declare(Token token) {
    Label label = new Label();
    byNumber.put(number(token), label);
    pending.push(label);
  }

  /** Gives the label declared last its object, and returns that. */
  Object define(Object value) {
    Label label = pending.pop();
    Cons placeholder = (Cons) label.value;
    if (label.used && value instanceof Cons list) {
      placeholder.car = list.car;
      placeholder.cdr = list.cdr;
      placeholder.position = list.position;
      return placeholder;
    }
    if (label.used) {
      substitute(value, placeholder);
    }
    label.value = value;
    return value;
  }

  Object lookUp(Token token) {
    Label label = byNumber.get(number(token));
    if (label == null) {
      throw SyntaxError.invalid("#", token.getStartIndex());
    }
    label.used = true;
    return label.value;
  }

  private static Object number(Token token) {
    Object number = NumberSyntax.parsePrefix(token.getText(), 1, 10);
    if (number == null || !Expect.isFixnum(number)) {
      throw SyntaxError.invalid("#", token.getStartIndex());
    }
    return number;
  }

  private static void substitute(Object root, Cons placeholder) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> remaining = new ArrayDeque<>();
    remaining.push(root);
    while (!remaining.isEmpty()) {
      Object container = remaining.pop();
      if (seen.add(container)) {
        Parts.pushAll(container, remaining);
        replaceIn(container, placeholder, root);
      }
    }
  }

  private static void replaceIn(Object container, Cons placeholder, Object value) {
    if (container instanceof Cons cell) {
      cell.car = cell.car == placeholder ? value : cell.car;
      cell.cdr = cell.cdr == placeholder ? value : cell.cdr;
    } else if (container instanceof LispVector vector) {
      replaceIn(vector.items, placeholder, value);
    } else if (container instanceof LispRecord record) {
      replaceIn(record.items, placeholder, value);
    } else if (container instanceof HashTable table) {
      for (int i = table.next(0); i >= 0; i = table.next(i + 1)) {
        if (table.valueAt(i) == placeholder) {
          table.put(table.keyAt(i), value);
        }
      }
    }
  }

  private static void replaceIn(Object[] items, Cons placeholder, Object value) {
    for (int i = 0; i < items.length; i++) {
      items[i] = items[i] == placeholder ? value : items[i];
    }
  }
}
