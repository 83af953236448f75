package org.jelisp.data;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/** An interpreter's interned symbols and their property lists. */
public final class Obarray {
  /** Symbols that exist from the start, but are made only when first named. */
  public interface Seeds {
    boolean contains(String name);

    /** Fills the cells of a new symbol, if it is one of these. */
    void initialize(Symbol symbol);

    List<String> names();
  }

  private final Map<String, Symbol> symbols = new HashMap<>(2048);
  private final Set<String> uninterned = new HashSet<>();
  private final Symbol nilProperties = new Symbol("nil");
  private final Symbol tProperties = new Symbol("t");
  private @Nullable Seeds seeds;

  public Obarray() {
    symbols.put("nil", NIL);
    symbols.put("t", T);
  }

  public void seed(Seeds source) {
    seeds = source;
    for (Symbol symbol : new ArrayList<>(symbols.values())) {
      source.initialize(symbol);
    }
  }

  public Symbol intern(String name) {
    Symbol symbol = symbols.get(name);
    if (symbol == null) {
      symbol = name.startsWith(":") ? Symbol.constant(name) : new Symbol(name);
      symbol.addFlags(Symbol.INTERNED | Symbol.HASHED_BY_NAME);
      symbols.put(name, symbol);
      if (seeds != null && !uninterned.contains(name)) {
        seeds.initialize(symbol);
      }
    }
    return symbol;
  }

  /** Returns the symbol of this name if there is one. */
  public @Nullable Symbol find(String name) {
    boolean seeded = seeds != null && seeds.contains(name) && !uninterned.contains(name);
    return seeded ? intern(name) : symbols.get(name);
  }

  public boolean unintern(Symbol symbol) {
    if (symbol.isShared() || !symbols.remove(symbol.name(), symbol)) {
      return false;
    }
    symbol.clearFlags(Symbol.INTERNED);
    uninterned.add(symbol.name());
    return true;
  }

  /** Returns a snapshot of all symbols. */
  public List<Symbol> all() {
    if (seeds != null) {
      for (String name : seeds.names()) {
        if (!uninterned.contains(name)) {
          intern(name);
        }
      }
    }
    return new ArrayList<>(symbols.values());
  }

  public Object plist(Symbol symbol) {
    return holder(symbol).plist();
  }

  public void setPlist(Symbol symbol, Object plist) {
    holder(symbol).setPlist(plist);
  }

  public Object get(Symbol symbol, Object property) {
    return Lists.plistGet(plist(symbol), property);
  }

  public void put(Symbol symbol, Object property, Object value) {
    setPlist(symbol, Lists.plistPut(plist(symbol), property, value));
  }

  private Symbol holder(Symbol symbol) {
    return symbol == NIL ? nilProperties : symbol == T ? tProperties : symbol;
  }
}
