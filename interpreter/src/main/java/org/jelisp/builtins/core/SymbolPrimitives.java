package org.jelisp.builtins.core;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Symbols, their property lists, and obarrays. */
public final class SymbolPrimitives {
  private final Interpreter lisp;
  private final Symbol obarrayVariable;

  /** The vector that stands for the standard obarray. Any other holds lists of its symbols. */
  private final LispVector standard = new LispVector(new Object[] {0L});

  public SymbolPrimitives(Interpreter lisp) {
    this.lisp = lisp;
    this.obarrayVariable = lisp.intern("obarray");
  }

  /** Return the vector that stands for the standard obarray. */
  @Primitive("jelisp--standard-obarray")
  LispVector standardObarray() {
    return standard;
  }

  /** Return the name of SYMBOL as a string. */
  @Primitive("symbol-name")
  static String name(Symbol symbol) {
    return symbol.name();
  }

  /** Return a new symbol called NAME that is in no obarray. */
  @Primitive("make-symbol")
  static Symbol makeSymbol(String name) {
    return new Symbol(name);
  }

  /** Return the symbol called NAME in OBARRAY, adding it if there is none. */
  @Primitive("intern")
  Symbol intern(String name, @Opt Object obarray) {
    Object[] buckets = buckets(obarray);
    if (buckets == standard.items) {
      return lisp.intern(name);
    }
    Symbol symbol = find(name, buckets);
    if (symbol == null) {
      symbol = new Symbol(name);
      symbol.addFlags(Symbol.INTERNED_PRIVATELY);
      int index = bucketOf(name, buckets);
      buckets[index] = new Cons(symbol, chain(buckets[index]));
    }
    return symbol;
  }

  /** Return the symbol called NAME in OBARRAY, or nil. NAME may be that very symbol. */
  @Primitive("intern-soft")
  @Nullable Symbol internSoft(Object name, @Opt Object obarray) {
    String text = name instanceof Symbol symbol ? symbol.name() : LispString.from(name).toString();
    Symbol found = find(text, buckets(obarray));
    return name instanceof Symbol && name != found ? null : found;
  }

  /** Remove the symbol NAME, or the one so called, from OBARRAY; return t if it was there. */
  @Primitive("unintern")
  boolean unintern(Object name, @Opt Object obarray) {
    Symbol symbol = internSoft(name, obarray);
    Object[] buckets = buckets(obarray);
    if (symbol == null || buckets == standard.items) {
      return symbol != null && lisp.obarray().unintern(symbol);
    }
    int index = bucketOf(symbol.name(), buckets);
    buckets[index] = lisp.call("remq", symbol, buckets[index]);
    symbol.clearFlags(Symbol.INTERNED_PRIVATELY);
    return true;
  }

  /** Call FUNCTION on each symbol in OBARRAY. */
  @Primitive("mapatoms")
  void mapatoms(Object function, @Opt Object obarray) {
    for (Object symbol : symbolsIn(obarray)) {
      lisp.call(function, symbol);
    }
  }

  /** Returns the symbols of an obarray; nil stands for the current one. */
  public List<Object> symbolsIn(Object obarray) {
    Object[] buckets = buckets(obarray);
    if (buckets == standard.items) {
      return new ArrayList<>(lisp.obarray().all());
    }
    List<Object> symbols = new ArrayList<>();
    for (Object bucket : buckets) {
      symbols.addAll(Lists.elements(chain(bucket)));
    }
    return symbols;
  }

  private Object[] buckets(Object obarray) {
    Object table = obarray == NIL ? lisp.valueOrNil(obarrayVariable) : obarray;
    if (table instanceof LispVector vector && vector.items.length > 0) {
      return vector.items;
    }
    if (table != NIL) {
      throw Signals.wrongType("vectorp", table);
    }
    return standard.items;
  }

  private @Nullable Symbol find(String name, Object[] buckets) {
    if (buckets == standard.items) {
      return lisp.obarray().find(name);
    }
    for (var walk = new ListWalker(chain(buckets[bucketOf(name, buckets)])); walk.next(); ) {
      if (walk.car() instanceof Symbol symbol && symbol.name().equals(name)) {
        return symbol;
      }
    }
    return null;
  }

  private static int bucketOf(String name, Object[] buckets) {
    return Math.floorMod(name.hashCode(), buckets.length);
  }

  private static Object chain(Object bucket) {
    return bucket instanceof Cons ? bucket : NIL;
  }

  /** Return the property list of SYMBOL. */
  @Primitive("symbol-plist")
  Object plist(Symbol symbol) {
    return lisp.obarray().plist(symbol);
  }

  /** Make PLIST the property list of SYMBOL, and return it. */
  @Primitive("setplist")
  Object setPlist(Symbol symbol, Object plist) {
    lisp.obarray().setPlist(symbol, plist);
    return plist;
  }

  /** Return the value of SYMBOL's PROPERTY, or nil. */
  @Primitive("get")
  Object get(Symbol symbol, Object property) {
    return lisp.get(symbol, property);
  }

  /** Give SYMBOL's PROPERTY the VALUE, and return VALUE. */
  @Primitive("put")
  Object put(Symbol symbol, Object property, Object value) {
    lisp.put(symbol, property, value);
    return value;
  }
}
