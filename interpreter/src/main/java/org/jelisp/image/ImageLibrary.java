package org.jelisp.image;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Lazy;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.BundledLibrary;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.TopLevel;
import org.jelisp.eval.Variables;

/** Loads libraries from their images. A function stays encoded until it is first used. */
abstract class ImageLibrary implements BundledLibrary {
  final Interpreter lisp;

  ImageLibrary(Interpreter lisp) {
    this.lisp = lisp;
  }

  abstract byte[] bytesOf(String name);

  /** Evaluates one form of a library. */
  void evaluate(String name, TopLevel topLevel, Object form) {
    topLevel.eval(form);
  }

  @Override
  public void load(String name) {
    Image image = new Image(lisp, bytesOf(name));
    TopLevel topLevel = new TopLevel(lisp, T);
    Symbol setter = lisp.intern("defalias-fset-function");
    try (var bound = bindLoading(lisp, name)) {
      for (int i = 0; i < image.size(Format.FORM_TABLE); i += 2) {
        int defined = image.entry(Format.FORM_TABLE, i);
        int offset = image.entry(Format.FORM_TABLE, i + 1);
        Symbol symbol = defined == 0 ? null : image.symbol(Math.abs(defined) - 1);
        if (symbol != null && lisp.get(symbol, setter) == NIL) {
          symbol.setFunction(new Definition(image, offset, topLevel.environment(), defined > 0));
        } else {
          evaluate(name, topLevel, image.objectAt(offset));
        }
      }
    }
  }

  static Variables.Binding bindLoading(Interpreter lisp, String name) {
    return lisp.bind(lisp.names().lexicalBinding, T)
        .and(lisp.intern("load-file-name"), LispString.of(name + ".el"));
  }

  private final class Definition extends Lazy {
    private final Image image;
    private final int offset;
    private final Object environment;
    private final boolean isLambda;

    Definition(Image image, int offset, Object environment, boolean isLambda) {
      this.isLambda = isLambda;
      this.image = image;
      this.offset = offset;
      this.environment = environment;
    }

    @Override
    public boolean isLispFunction() {
      return isLambda;
    }

    @Override
    public Object fetch() {
      return lisp.eval(Lists.nth(2, image.objectAt(offset)), environment);
    }
  }
}
