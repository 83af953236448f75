package org.jelisp.image;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Lazy;
import org.jelisp.data.Obarray;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;

/** Gives each newly interned symbol the cells that it has in the preloaded image, undecoded. */
final class PreloadedSymbols implements Obarray.Seeds {
  private final Interpreter lisp;
  private final Image image;

  PreloadedSymbols(Interpreter lisp, Image image) {
    this.lisp = lisp;
    this.image = image;
  }

  @Override
  public boolean contains(String name) {
    return indexOf(name) >= 0;
  }

  @Override
  public void initialize(Symbol symbol) {
    int index = indexOf(symbol.name());
    if (index < 0) {
      return;
    }
    int flags = image.symbolField(index, Format.FLAGS);
    int value = image.symbolField(index, Format.VALUE);
    int function = image.symbolField(index, Format.FUNCTION);
    int plist = image.symbolField(index, Format.PLIST);
    symbol.addFlags(flags & ~Format.COMPUTED_VALUE);
    if (value != 0) {
      symbol.addFlags(Symbol.LAZY_VALUE);
      symbol.setValueCell(new Encoded(value, (flags & Format.COMPUTED_VALUE) != 0));
    }
    if (function != 0) {
      symbol.setFunction(new Encoded(function, false));
    }
    if (plist != 0) {
      lisp.obarray().setPlist(symbol, new Encoded(plist, false));
    }
  }

  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < image.symbolCount(); i++) {
      names.add(image.symbolName(i));
    }
    return names;
  }

  private int indexOf(String name) {
    int size = image.size(Format.HASH_INDEX);
    for (int at = Math.floorMod(name.hashCode(), size); ; at = (at + 1) % size) {
      int index = image.entry(Format.HASH_INDEX, at) - 1;
      if (index < 0
          || (image.symbolField(index, Format.HASH) == name.hashCode()
              && image.symbolName(index).equals(name))) {
        return index;
      }
    }
  }

  private final class Encoded extends Lazy {
    private final int offset;
    private final boolean computed;

    Encoded(int offset, boolean computed) {
      this.offset = offset;
      this.computed = computed;
    }

    @Override
    public boolean isLispFunction() {
      return image.isClosureAt(offset);
    }

    @Override
    public Object fetch() {
      Object object = image.objectAt(offset);
      return computed ? lisp.eval(object) : object;
    }
  }
}
