package org.jelisp.syntax;

import org.jelisp.data.HashTable;
import org.jelisp.data.Obarray;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;

/** What the reader needs from its surroundings. A subclass can answer from Lisp variables. */
public class ReadContext {
  private final Obarray obarray;

  public ReadContext(Obarray obarray) {
    this.obarray = obarray;
  }

  /** Returns a symbol that the syntax itself implies, such as {@code quote}. */
  final Symbol standardSymbol(String name) {
    return obarray.intern(name);
  }

  /** Returns the symbol with a name that stands in the text. */
  protected Symbol intern(String name) {
    return obarray.intern(name);
  }

  /** Hears of each symbol that stands in the text, with its offset, and returns it. */
  protected Symbol noted(Symbol symbol, int offset) {
    return symbol;
  }

  /** Returns a symbol's name with its shorthand prefix, if it has one, written out. */
  protected String expandShorthand(String name) {
    return name;
  }

  /** Tells whether {@code #1=} and {@code #1#} are allowed. */
  protected boolean allowsLabels() {
    return true;
  }

  /** Returns how many elements of a list are kept; the others are read and dropped. */
  protected int longestList() {
    return Integer.MAX_VALUE;
  }

  /** Returns the name of the file that is being loaded, or nil. */
  protected Object fileName() {
    return Symbol.NIL;
  }

  /** Returns an empty hash table for a literal. */
  protected HashTable makeHashTable(Symbol test, int size, Object weakness) {
    HashTable.Test standard = HashTable.StandardTest.named(test.name());
    if (standard == null) {
      throw Signals.of("error", "Invalid hash table test", test);
    }
    return new HashTable(standard, size, weakness);
  }
}
