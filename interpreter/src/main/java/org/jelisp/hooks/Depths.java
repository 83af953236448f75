package org.jelisp.hooks;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** Orders a hook's functions by depth. The depths are an alist in a property of the hook. */
final class Depths {
  static final Long USUAL = 0L;

  private static final class Ranked implements Comparable<Ranked> {
    final Object function;
    final double depth;

    Ranked(Object function, Number depth) {
      this.function = function;
      this.depth = depth.doubleValue();
    }

    @Override
    public int compareTo(Ranked other) {
      return Double.compare(depth, other.depth);
    }
  }

  private final Interpreter lisp;
  private final Symbol property;

  Depths(Interpreter lisp) {
    this.lisp = lisp;
    this.property = lisp.intern("hook--depth-alist");
  }

  Number of(Symbol hook, Object function) {
    Object entry = Lists.assq(function, lisp.get(hook, property));
    return Lists.cdr(entry) instanceof Number depth ? depth : USUAL;
  }

  /** Returns {@code functions} with one more, leaving that list as it is for whoever runs it. */
  Object insert(Symbol hook, Object functions, Object function, Number depth) {
    Object known = lisp.get(hook, property);
    if (known == NIL && depth.doubleValue() == 0) {
      return new Cons(function, functions);
    }
    if (Lists.assq(function, known) instanceof Cons entry) {
      entry.cdr = depth;
    } else {
      known = new Cons(new Cons(function, depth), known);
      lisp.put(hook, property, known);
    }
    if (depth.doubleValue() <= 0) {
      return sorted(new Cons(function, functions), known);
    }
    ListBuilder appended = new ListBuilder();
    appended.addAll(functions);
    appended.add(function);
    return sorted(appended.build(), known);
  }

  void forget(Symbol hook, Object function) {
    ListBuilder before = new ListBuilder();
    for (var walk = new ListWalker(lisp.get(hook, property)); walk.next(); ) {
      if (Lists.carSafe(walk.car()) == function) {
        lisp.put(hook, property, before.build(walk.rest()));
        return;
      }
      before.add(walk.car());
    }
  }

  private static Object sorted(Object functions, Object known) {
    IdentityHashMap<Object, Number> depths = new IdentityHashMap<>();
    for (var walk = new ListWalker(known); walk.next(); ) {
      if (walk.car() instanceof Cons entry && entry.cdr instanceof Number depth) {
        depths.put(entry.car, depth);
      }
    }
    List<Ranked> ranking = new ArrayList<>();
    for (var walk = new ListWalker(functions); walk.next(); ) {
      ranking.add(new Ranked(walk.car(), depths.getOrDefault(walk.car(), USUAL)));
    }
    Collections.sort(ranking);
    ListBuilder result = new ListBuilder();
    for (Ranked ranked : ranking) {
      result.add(ranked.function);
    }
    return result.build();
  }
}
