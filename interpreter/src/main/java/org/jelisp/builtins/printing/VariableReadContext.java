package org.jelisp.builtins.printing;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.ReadContext;

/** Lets the reader obey {@code obarray}, {@code read-circle} and the other Lisp variables. */
public class VariableReadContext extends ReadContext {
  private final Interpreter lisp;
  private final Symbol obarray;
  private final Symbol shorthands;
  private final Object standardObarray;

  public VariableReadContext(Interpreter lisp) {
    super(lisp.obarray());
    this.lisp = lisp;
    this.obarray = lisp.intern("obarray");
    this.shorthands = lisp.intern("read-symbol-shorthands");
    this.standardObarray = lisp.call("jelisp--standard-obarray");
  }

  @Override
  protected Symbol intern(String name) {
    Object table = lisp.valueOrNil(obarray);
    return table == standardObarray || table == NIL
        ? lisp.intern(name)
        : Symbol.from(lisp.call("intern", LispString.of(name), table));
  }

  @Override
  protected String expandShorthand(String name) {
    Object alist = lisp.valueOrNil(shorthands);
    if (alist == NIL || isPunctuation(name)) {
      return name;
    }
    for (var walk = new ListWalker(alist); walk.nextCons(); ) {
      if (walk.car() instanceof Cons entry
          && entry.car instanceof LispString prefix
          && entry.cdr instanceof LispString replacement
          && name.startsWith(prefix.toString())) {
        return replacement + name.substring(prefix.toString().length());
      }
    }
    return name;
  }

  /** Operators such as - and /= keep their names, whatever the shorthands are. */
  private static boolean isPunctuation(String name) {
    return name.matches("[-+*/<=>^_|]+");
  }

  @Override
  protected boolean allowsLabels() {
    return lisp.valueOrNil(lisp.intern("read-circle")) != NIL;
  }

  @Override
  protected Object fileName() {
    return lisp.valueOrNil(lisp.intern("load-file-name"));
  }

  @Override
  protected HashTable makeHashTable(Symbol test, int size, Object weakness) {
    Object[] options = {
      lisp.intern(":test"),
      test,
      lisp.intern(":size"),
      (long) size,
      lisp.intern(":weakness"),
      weakness
    };
    return HashTable.from(lisp.apply("make-hash-table", options));
  }
}
