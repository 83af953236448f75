package org.jelisp.custom.themes;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** Puts the entries of one {@code custom-set-variables} call in the order in which to set them. */
final class SettingOrder {
  private final Interpreter lisp;
  private final CustomSymbols names;
  private final Map<Symbol, Object> entries = new LinkedHashMap<>();
  private final Set<Object> awaited = new HashSet<>();
  private final Set<Symbol> started = new HashSet<>();
  private final Map<Symbol, Object> ordered = new LinkedHashMap<>();

  private SettingOrder(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
  }

  /**
   * Orders entries as written, except that :set-after pulls an option forward, and that options
   * which load code or enable themes come last. Of two entries for one option the later counts.
   */
  static Collection<Object> of(Interpreter lisp, Object[] entries) {
    return new SettingOrder(lisp).sort(entries);
  }

  private Collection<Object> sort(Object[] given) {
    boolean anyLoadsCode = false;
    for (Object entry : given) {
      Symbol option = Symbol.from(Lists.car(entry));
      entries.put(option, entry);
      for (var walk = new ListWalker(dependencies(option)); walk.next(); ) {
        awaited.add(walk.car());
      }
      anyLoadsCode |= option == names.enabledThemes || Lists.nth(3, entry) != NIL;
    }
    if (awaited.isEmpty() && !anyLoadsCode) {
      return entries.values();
    }
    List<Symbol> postponed = new ArrayList<>();
    for (Map.Entry<Symbol, Object> entry : entries.entrySet()) {
      Symbol option = entry.getKey();
      if (awaited.contains(option)) {
        continue;
      }
      if (option == names.enabledThemes
          || (Lists.nth(3, entry.getValue()) != NIL && dependencies(option) == NIL)) {
        postponed.add(option);
      } else {
        place(option);
      }
    }
    for (Symbol option : postponed) {
      place(option);
    }
    return ordered.values();
  }

  private void place(Symbol option) {
    Object entry = entries.get(option);
    if (entry == null || ordered.containsKey(option)) {
      return;
    }
    if (!started.add(option)) {
      throw Signals.error("Circular custom dependency on ‘" + option.name() + "’");
    }
    for (var walk = new ListWalker(dependencies(option)); walk.next(); ) {
      place(Symbol.from(walk.car()));
    }
    ordered.put(option, entry);
  }

  private Object dependencies(Symbol option) {
    return lisp.get(option, names.customDependencies);
  }
}
