package org.jelisp.builtins.keys;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Finds what keys are bound to. Null stands for no entry, which differs from a binding to nil. */
public final class KeyLookup {
  private final Interpreter lisp;
  private final Symbol menuBar;
  private final Keymaps keymaps;
  private final Events events;

  public KeyLookup(Interpreter lisp) {
    this.lisp = lisp;
    this.menuBar = lisp.intern("menu-bar");
    this.keymaps = lisp.part(Keymaps.class);
    this.events = lisp.part(Events.class);
  }

  /**
   * Return the binding of KEY in KEYMAP, which may be a list of keymaps. If KEY is too long, return
   * how many of its events make a whole key. ACCEPT-DEFAULT lets bindings of the event t count.
   */
  @Primitive("lookup-key")
  Object lookUp(Object keymap, Object key, @Opt boolean acceptDefault) {
    Cons root =
        Lists.isList(keymap) && !keymaps.isKeymap(keymap)
            ? compose(Lists.elements(keymap))
            : keymaps.expect(keymap);
    Object[] sequence = Events.of(key);
    Object binding = follow(root, sequence, acceptDefault);
    boolean missed = binding == NIL || binding instanceof Long;
    if (missed && sequence.length > 0 && sequence[0] == menuBar) {
      // Menus made by easymenu have their names in lower case.
      Object folded = follow(root, inLowerCase(sequence), acceptDefault);
      return folded == NIL || folded instanceof Long ? binding : folded;
    }
    return binding;
  }

  private Object[] inLowerCase(Object[] sequence) {
    Object[] folded = sequence.clone();
    for (int i = 0; i < folded.length; i++) {
      if (folded[i] instanceof Symbol name) {
        folded[i] = lisp.intern(name.name().toLowerCase(Locale.ROOT).replace(' ', '-'));
      }
    }
    return folded;
  }

  private Object follow(Cons root, Object[] sequence, boolean acceptDefault) {
    Object binding = root;
    for (int count = 0; count < sequence.length; count++) {
      Cons map = keymaps.find(binding);
      if (map == null) {
        return (long) count;
      }
      binding = bindingOf(map, events.canonical(sequence[count]), acceptDefault);
    }
    return binding;
  }

  private Cons compose(List<Object> maps) {
    ListBuilder parts = new ListBuilder();
    for (Object map : maps) {
      parts.add(keymaps.expect(map));
    }
    return new Cons(keymaps.head, parts.build());
  }

  private Object bindingOf(Cons map, Object event, boolean acceptDefault) {
    Object binding = null;
    if (event instanceof Long code && Modifier.META.isIn(code)) {
      Cons metaMap = keymaps.find(bindingOf(map, events.metaPrefix(), acceptDefault));
      if (metaMap != null) {
        return bindingOf(metaMap, code ^ Modifier.META.bit, acceptDefault);
      }
    } else {
      binding = entry(map, event, true);
    }
    if (binding == null && acceptDefault) {
      binding = entry(map, T, true);
    }
    return binding == null ? NIL : binding;
  }

  /** Returns the binding of one event. Prefix keymaps from all parts of the map are merged. */
  @Nullable Object entry(Cons map, Object event, boolean inherits) {
    List<Object> prefixes = new ArrayList<>();
    Object found = null;
    for (var walk = new ListWalker(map.cdr); walk.nextCons(); ) {
      boolean atParent = walk.car() == keymaps.head;
      if (atParent && (!inherits || (found != null && prefixes.isEmpty()))) {
        break;
      }
      Object hit = hitIn(atParent ? walk.cell() : walk.car(), event, inherits);
      if (hit != null) {
        Object binding = keymaps.unwrap(hit);
        if (atParent && !prefixes.isEmpty() && keymaps.isKeymap(binding)) {
          Cons merged = compose(prefixes);
          keymaps.lastOwnCell(merged).cdr = keymaps.expect(binding);
          return merged;
        } else if (keymaps.isKeymap(binding)) {
          prefixes.add(binding);
        } else {
          found = binding;
        }
      }
      if (atParent || (found != null && found != NIL)) {
        break;
      }
    }
    return prefixes.isEmpty() ? found : prefixes.size() == 1 ? prefixes.get(0) : compose(prefixes);
  }

  private @Nullable Object hitIn(Object part, Object event, boolean inherits) {
    if (part instanceof Cons pair) {
      return pair.car == keymaps.head
          ? entry(pair, event, inherits)
          : Equality.eq(pair.car, event) ? pair.cdr : null;
    } else if (!Chars.isCharacter(event)) {
      return null;
    }
    int character = Expect.character(event);
    Object stored = null;
    if (part instanceof LispVector vector && character < vector.items.length) {
      stored = vector.items[character];
    } else if (part instanceof CharTable table && table.get(character) != NIL) {
      stored = table.get(character);
    }
    return stored == T ? NIL : stored;
  }
}
