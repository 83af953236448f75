package org.jelisp.custom.file;

import static org.jelisp.data.Symbol.NIL;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** Finds the settings that symbol properties mark as the user's saved ones. */
public final class SavedSettings {
  private final Interpreter lisp;
  private final CustomSymbols names;
  private final OptionValues values;

  public SavedSettings(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.values = lisp.part(OptionValues.class);
  }

  /** Tells whether there is a saved value, and it is not merely a theme's. */
  public boolean isSaved(SettingKind kind, Symbol symbol) {
    if (!(lisp.get(symbol, kind.saved(names)) instanceof Cons)) {
      return false;
    }
    Object layers = lisp.get(symbol, kind.layers(names));
    return layers == NIL || Lists.assq(names.user, layers) != NIL;
  }

  boolean isDeclared(SettingKind kind, Symbol symbol) {
    return kind == SettingKind.OPTION
        ? values.isOption(symbol)
        : lisp.get(symbol, names.defaultFaceSpec) != NIL;
  }

  /** Returns the entries of those symbols that are saved, under the names that aliases lead to. */
  Map<Symbol, Entry> among(SettingKind kind, Collection<Symbol> symbols, Set<Symbol> preferred) {
    Map<Symbol, Entry> entries = new HashMap<>();
    for (Symbol symbol : symbols) {
      if (!isSaved(kind, symbol)) {
        continue;
      }
      Symbol target = kind.resolve(lisp, symbol);
      Entry rival = entries.get(target);
      if (rival == null
          || preferred.contains(symbol)
          || (symbol == target && !preferred.contains(rival.name()))) {
        entries.put(target, entry(kind, symbol));
      }
    }
    return entries;
  }

  private Entry entry(SettingKind kind, Symbol symbol) {
    Object saved = lisp.get(symbol, kind.saved(names));
    Object comment = lisp.get(symbol, kind.savedComment(names));
    // Nothing will declare such a setting and so apply it: the entry must do that by itself.
    boolean now = !isDeclared(kind, symbol) && exists(kind, symbol);
    return kind == SettingKind.OPTION
        ? new Entry(kind, symbol, new Choice(Lists.car(saved), comment), now, requests(symbol))
        : new Entry(kind, symbol, new Choice(saved, comment), now, NIL);
  }

  private boolean exists(SettingKind kind, Symbol symbol) {
    return kind == SettingKind.OPTION ? values.isBound(symbol) : lisp.call("facep", symbol) != NIL;
  }

  private Object requests(Symbol option) {
    ListBuilder available = new ListBuilder();
    for (Object request : Lists.elements(lisp.get(option, names.customRequests))) {
      if (request instanceof Symbol feature
          && (lisp.call("featurep", feature) != NIL
              || lisp.call("locate-library", LispString.of(feature.name())) != NIL)) {
        available.add(feature);
      }
    }
    return available.build();
  }
}
