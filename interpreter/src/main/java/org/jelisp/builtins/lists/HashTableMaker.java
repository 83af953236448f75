package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashMap;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.HashTable;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Heap;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Making hash tables from keyword arguments, and defining their tests. */
public final class HashTableMaker {
  private final Interpreter lisp;

  public HashTableMaker(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Return a new, empty hash table. ARGUMENTS are keywords and values: :test is `eq', `eql' (the
   * default), `equal' or a name given to `define-hash-table-test'. :size, :weakness, :rehash-size,
   * :rehash-threshold and :purecopy are checked, but do not affect which entries the table keeps.
   */
  @Primitive("make-hash-table")
  public HashTable make(Object... arguments) {
    Map<String, Object> options = options(arguments);
    Object test = options.get(":test");
    HashTable table =
        new HashTable(
            test == null ? HashTable.StandardTest.EQL : test(test),
            size(options.getOrDefault(":size", NIL)),
            weakness(options.getOrDefault(":weakness", NIL)));
    table.setGrowth(
        options.getOrDefault(":rehash-size", NIL), options.getOrDefault(":rehash-threshold", NIL));
    return table;
  }

  /**
   * Define NAME as a :test for `make-hash-table'. TEST tells whether two keys are the same, and
   * HASH returns an integer that is the same for all such keys.
   */
  @Primitive("define-hash-table-test")
  Object defineTest(Symbol name, Object test, Object hash) {
    Object functions = Lists.of(test, hash);
    lisp.put(name, lisp.intern("hash-table-test"), functions);
    return functions;
  }

  private static Map<String, Object> options(Object[] arguments) {
    Map<String, Object> options = new HashMap<>();
    for (int i = 0; i < arguments.length; i += 2) {
      String keyword = arguments[i] instanceof Symbol symbol ? symbol.name() : "";
      boolean known =
          switch (keyword) {
            case ":test", ":size", ":weakness", ":rehash-size", ":rehash-threshold", ":purecopy" ->
                true;
            default -> false;
          };
      if (!known || i + 1 == arguments.length || options.put(keyword, arguments[i + 1]) != null) {
        throw invalid("argument list", arguments[i]);
      }
    }
    return options;
  }

  private HashTable.Test test(Object designator) {
    Symbol name = Symbol.from(designator);
    HashTable.Test standard = HashTable.StandardTest.named(name.name());
    if (standard != null) {
      return standard;
    }
    if (lisp.get(name, lisp.intern("hash-table-test")) instanceof Cons functions
        && functions.cdr instanceof Cons hash) {
      return new UserTest(name.name(), functions.car, hash.car);
    }
    throw invalid("hash table test", name);
  }

  private static int size(Object size) {
    if (size == NIL) {
      return HashTable.DEFAULT_SIZE;
    }
    if (size instanceof Long count && count >= 0) {
      return Heap.fitting(count, Heap.SLOT_BYTES);
    }
    throw invalid("hash table size", size);
  }

  private Object weakness(Object weakness) {
    return switch (weakness instanceof Symbol symbol ? symbol.name() : "") {
      case "t" -> lisp.intern("key-and-value");
      case "nil", "key", "value", "key-or-value", "key-and-value" -> weakness;
      default -> throw invalid("hash table weakness", weakness);
    };
  }

  private static LispSignal invalid(String what, Object culprit) {
    String message = "Invalid " + what;
    return culprit == NIL ? Signals.error(message) : Signals.of("error", message, culprit);
  }

  /** A test whose two functions are written in Lisp. */
  private final class UserTest implements HashTable.Test {
    private final String name;
    private final Object sameFunction;
    private final Object hashFunction;

    UserTest(String name, Object sameFunction, Object hashFunction) {
      this.name = name;
      this.sameFunction = sameFunction;
      this.hashFunction = hashFunction;
    }

    @Override
    public String testName() {
      return name;
    }

    @Override
    public boolean same(Object a, Object b) {
      return lisp.call(sameFunction, a, b) != NIL;
    }

    @Override
    public int hash(Object key) {
      return Equality.hashEqual(lisp.call(hashFunction, key));
    }
  }
}
