package org.jelisp.builtins.keys;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** Changes the bindings of keymaps. */
public final class KeyDefinition {
  /** Symbols that are a slip for a character, and how that is written after a question mark. */
  private static final Map<String, String> SLIPS =
      Map.of("RET", "\\r", "TAB", "\\t", "SPC", " ", "ESC", "\\e", "DEL", "\\d");

  /** Where the binding of a key belongs. */
  private record Slot(Cons map, Object event) {}

  private final Interpreter lisp;
  private final Keymaps keymaps;
  private final Events events;
  private final KeyLookup lookup;

  public KeyDefinition(Interpreter lisp) {
    this.lisp = lisp;
    this.keymaps = lisp.part(Keymaps.class);
    this.events = lisp.part(Events.class);
    this.lookup = lisp.part(KeyLookup.class);
  }

  /**
   * Bind KEY to BINDING in KEYMAP, and return BINDING. If REMOVE is non-nil, drop the entry
   * instead, so that a parent's shows.
   */
  @Primitive("define-key")
  Object define(Object keymap, Object key, Object binding, @Opt boolean remove) {
    Slot slot = slotOf(keymap, key);
    if (slot == null) {
      return NIL;
    } else if (remove) {
      remove(slot.map, slot.event);
    } else {
      store(slot.map, slot.event, binding);
    }
    return binding;
  }

  /**
   * Bind KEY to BINDING in KEYMAP, right after the entry for the event AFTER. If there is no such
   * entry, the new one comes last.
   */
  @Primitive("define-key-after")
  void defineAfter(Object keymap, Object key, Object binding, @Opt Object after) {
    Slot slot = slotOf(keymap, key);
    if (slot == null) {
      return;
    }
    remove(slot.map, slot.event);
    Cons last = keymaps.lastOwnCell(slot.map);
    Cons cell = slot.map;
    while (cell != last
        && (after == NIL || after == T || !Equality.eq(Lists.carSafe(cell.car), after))) {
      cell = (Cons) cell.cdr;
    }
    cell.cdr = new Cons(new Cons(slot.event, binding), cell.cdr);
  }

  /** Makes the prefix keymaps that are missing. The empty key has no slot. */
  private @Nullable Slot slotOf(Object keymap, Object key) {
    Cons map = keymaps.expect(keymap);
    List<Object> steps = stepsOf(key);
    for (int i = 0; i < steps.size() - 1; i++) {
      Object binding = lookup.entry(map, steps.get(i), false);
      if (binding == null || binding == NIL) {
        binding = keymaps.makeSparse(NIL);
        store(map, steps.get(i), binding);
      }
      map = keymaps.find(binding);
      if (map == null) {
        KeyDescriptions text = lisp.part(KeyDescriptions.class);
        throw Signals.error(
            "Key sequence "
                + text.ofSequence(key, NIL)
                + " starts with non-prefix key "
                + text.ofSequence(Lists.copyOf(steps.subList(0, i + 1)), NIL));
      }
    }
    return steps.isEmpty() ? null : new Slot(map, steps.get(steps.size() - 1));
  }

  /** Returns the events under which keymaps keep a key: meta becomes a prefix. */
  private List<Object> stepsOf(Object key) {
    List<Object> steps = new ArrayList<>();
    for (Object written : Events.of(key)) {
      Object event = events.canonical(written);
      if (event instanceof Long code && Modifier.META.isIn(code)) {
        Collections.addAll(steps, events.metaPrefix(), code ^ Modifier.META.bit);
      } else if (event instanceof Symbol symbol && SLIPS.containsKey(symbol.name())) {
        throw Signals.error(
            "To bind the key %1$s, use [?%2$s], not [%1$s]"
                .formatted(symbol, SLIPS.get(symbol.name())));
      } else if (event instanceof Symbol || event instanceof Long || event instanceof Cons) {
        steps.add(event);
      } else {
        throw Signals.error("Key sequence contains invalid event " + Printer.princ(event));
      }
    }
    return steps;
  }

  /** The event may also be a range of characters. */
  private void store(Cons map, Object event, Object binding) {
    Object inTable = binding == NIL ? T : binding;
    Cons insertion = map;
    for (var walk = new ListWalker(map.cdr); keymaps.nextOwn(walk); ) {
      Object entry = walk.car();
      if (entry instanceof CharTable table && fitsTable(event)) {
        setRange(table, event, inTable);
        return;
      } else if (entry instanceof LispVector vector
          && event instanceof Long index
          && index >= 0
          && index < vector.items.length) {
        vector.items[index.intValue()] = binding;
        return;
      } else if (entry instanceof CharTable || entry instanceof LispVector) {
        insertion = walk.cell();
      } else if (entry instanceof Cons inner && inner.car == keymaps.head) {
        store(inner, event, binding);
        return;
      } else if (entry instanceof Cons pair && Equality.eq(pair.car, event)) {
        pair.cdr = binding;
        return;
      }
    }
    Object added =
        event instanceof Cons
            ? setRange(new CharTable(keymaps.head, 0, NIL), event, inTable)
            : new Cons(event, binding);
    insertion.cdr = new Cons(added, insertion.cdr);
  }

  private void remove(Cons map, Object event) {
    Cons previous = map;
    for (var walk = new ListWalker(map.cdr); keymaps.nextOwn(walk); ) {
      if (walk.car() instanceof CharTable table && fitsTable(event)) {
        setRange(table, event, NIL);
      }
      if (walk.car() instanceof Cons pair && Equality.eq(pair.car, event)) {
        previous.cdr = walk.rest();
      } else {
        previous = walk.cell();
      }
    }
  }

  private static boolean fitsTable(Object event) {
    return event instanceof Cons || Chars.isCharacter(event);
  }

  private CharTable setRange(CharTable table, Object range, Object value) {
    lisp.call("set-char-table-range", table, range, value);
    return table;
  }
}
