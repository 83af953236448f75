package org.jelisp.builtins.keys;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * The structure of keymaps. One is (keymap ENTRY... . PARENT), where an entry is (EVENT . BINDING),
 * a char-table or vector of bindings, a prompt, or another keymap. Since nil in a char-table means
 * "no entry", an explicit nil binding is stored there as t.
 */
public final class Keymaps {
  private static final int AUTOLOAD_TYPE = 4;

  private final Interpreter lisp;
  private final Symbol menuItem;
  final Symbol head;

  public Keymaps(Interpreter lisp) {
    this.lisp = lisp;
    this.menuItem = lisp.intern("menu-item");
    this.head = lisp.intern("keymap");
  }

  /** Return a new keymap, with PROMPT as its menu title. */
  @Primitive("make-sparse-keymap")
  Cons makeSparse(@Opt Object prompt) {
    return new Cons(head, prompt == NIL ? NIL : Lists.of(prompt));
  }

  /** Return t if OBJECT is a keymap or names one. */
  @Primitive("keymapp")
  boolean isKeymap(Object object) {
    Object definition = lisp.calls().indirect(object);
    return lisp.calls().isAutoload(definition)
        ? Lists.nth(AUTOLOAD_TYPE, definition) == head
        : Lists.carSafe(definition) == head;
  }

  /** Return the keymap that OBJECT is or names, or nil. */
  @Primitive("jelisp--as-keymap")
  @Nullable Cons find(Object object) {
    Object definition = lisp.calls().indirect(object);
    if (lisp.calls().isAutoload(definition) && isKeymap(definition)) {
      return find(lisp.call("autoload-do-load", definition, object));
    }
    return definition instanceof Cons map && map.car == head ? map : null;
  }

  /** Return the keymap that OBJECT is or names, or signal an error. */
  @Primitive("jelisp--keymap")
  Cons expect(Object object) {
    Cons map = find(object);
    if (map == null) {
      throw Signals.wrongType("keymapp", object);
    }
    return map;
  }

  /** Returns the cons of a keymap that its parent follows. */
  Cons lastOwnCell(Cons map) {
    Cons last = map;
    for (var walk = new ListWalker(map.cdr); nextOwn(walk); ) {
      last = walk.cell();
    }
    return last;
  }

  /** Moves to the next entry, unless the parent begins there. */
  boolean nextOwn(ListWalker entries) {
    return entries.nextCons() && entries.car() != head;
  }

  /** Return the keymap from which KEYMAP inherits, or nil. */
  @Primitive("keymap-parent")
  @Nullable Cons parent(Object keymap) {
    return find(lastOwnCell(expect(keymap)).cdr);
  }

  /** Make KEYMAP inherit from PARENT, and return PARENT. */
  @Primitive("set-keymap-parent")
  Object setParent(Object keymap, Object parent) {
    Cons map = expect(keymap);
    Cons inherited = parent == NIL ? null : expect(parent);
    for (Cons ancestor = inherited; ancestor != null; ancestor = parent(ancestor)) {
      lisp.budget().step();
      if (ancestor == map) {
        throw Signals.error("Cyclic keymap inheritance");
      }
    }
    Object tail = inherited == null ? NIL : inherited;
    lastOwnCell(map).cdr = tail;
    return tail;
  }

  /** Return BINDING without the parts that only a menu needs. */
  @Primitive("jelisp--unwrap-binding")
  Object unwrap(Object binding) {
    if (!(binding instanceof Cons item)) {
      return binding;
    } else if (item.car == menuItem && Lists.cdrSafe(item.cdr) instanceof Cons real) {
      Object filter = Lists.plistGet(real.cdr, lisp.intern(":filter"));
      return unwrap(filter == NIL ? real.car : lisp.call(filter, real.car));
    }
    return item.car instanceof LispString ? unwrap(item.cdr) : binding;
  }
}
