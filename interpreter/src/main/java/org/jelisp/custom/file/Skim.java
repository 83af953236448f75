package org.jelisp.custom.file;

import org.jelisp.data.Obarray;
import org.jelisp.data.Symbol;
import org.jelisp.syntax.Input;
import org.jelisp.syntax.ReadContext;
import org.jelisp.syntax.Reader;

/**
 * Reads for the shape of a text alone, so that a large file takes little memory: new names are not
 * interned, and long lists are cut short.
 */
final class Skim extends ReadContext {
  /** Enough for all the fields of an entry, and even, so that a property list stays one. */
  private static final int LONGEST_LIST = 6;

  private final Obarray obarray;

  private Skim(Obarray obarray) {
    super(obarray);
    this.obarray = obarray;
  }

  /** The position of an error is its offset plus one. */
  static Reader reader(Obarray obarray, String text, int offset) {
    return new Reader(new Skim(obarray), new Input.OfString(text), offset, 1);
  }

  @Override
  protected Symbol intern(String name) {
    Symbol known = obarray.find(name);
    return known != null ? known : new Symbol(name);
  }

  @Override
  protected int longestList() {
    return LONGEST_LIST;
  }
}
