package org.jelisp.builtins.lists;

import org.jelisp.data.Equality;
import org.jelisp.data.HashTable;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Using hash tables. */
public final class HashTables {
  private final Interpreter lisp;

  public HashTables(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return the value of KEY in TABLE, or FALLBACK if it has none. */
  @Primitive("gethash")
  static Object gethash(Object key, HashTable table, @Opt Object fallback) {
    Object value = table.get(key);
    return value == null ? fallback : value;
  }

  /** Give KEY the VALUE in TABLE, and return VALUE. */
  @Primitive("puthash")
  static Object puthash(Object key, Object value, HashTable table) {
    table.put(key, value);
    return value;
  }

  /** Remove the entry for KEY from TABLE, if there is one. */
  @Primitive("remhash")
  static void remhash(Object key, HashTable table) {
    table.remove(key);
  }

  /** Remove all entries from TABLE, and return it. */
  @Primitive("clrhash")
  static Object clrhash(HashTable table) {
    table.clear();
    return table;
  }

  /** Call FUNCTION with each key of TABLE and its value. It may change or remove that entry. */
  @Primitive("maphash")
  void maphash(Object function, HashTable table) {
    for (int i = table.next(0); i >= 0; i = table.next(i + 1)) {
      lisp.call(function, table.keyAt(i), table.valueAt(i));
    }
  }

  /** Return a new hash table with the settings and entries of TABLE. */
  @Primitive("copy-hash-table")
  static Object copy(HashTable table) {
    return table.copy();
  }

  /** Return how many entries TABLE has. */
  @Primitive("hash-table-count")
  static int count(HashTable table) {
    return table.count();
  }

  /** Return how many entries TABLE has room for before it grows. */
  @Primitive("hash-table-size")
  static int size(HashTable table) {
    return table.size();
  }

  /** Return the name of the test by which TABLE compares keys. */
  @Primitive("hash-table-test")
  Object test(HashTable table) {
    return lisp.intern(table.test().testName());
  }

  /** Return the weakness that TABLE was made with. */
  @Primitive("hash-table-weakness")
  static Object weakness(HashTable table) {
    return table.weakness();
  }

  /** Return how TABLE grows: by this many entries if an integer, else by this factor. */
  @Primitive("hash-table-rehash-size")
  static Object rehashSize(HashTable table) {
    return table.rehashSize();
  }

  /** Return the :rehash-threshold that TABLE was made with. */
  @Primitive("hash-table-rehash-threshold")
  static Object rehashThreshold(HashTable table) {
    return table.rehashThreshold();
  }

  /** Return a hash code for OBJECT that is the same for objects that are `eq'. */
  @Primitive("sxhash-eq")
  static int hashEq(Object object) {
    return Equality.hashEql(object);
  }

  /** Return a hash code for OBJECT that is the same for objects that are `eql'. */
  @Primitive("sxhash-eql")
  static int hashEql(Object object) {
    return Equality.hashEql(object);
  }

  /** Return a hash code for OBJECT that is the same for objects that are `equal'. */
  @Primitive("sxhash-equal")
  static int hashEqual(Object object) {
    return Equality.hashEqual(object);
  }
}
