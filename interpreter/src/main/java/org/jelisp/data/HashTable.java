package org.jelisp.data;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import java.util.Locale;
import org.jelisp.data.errors.Signals;
import org.jspecify.annotations.Nullable;

/**
 * A hash table whose entries have stable indexes, in order of insertion but for reused ones.
 *
 * <pre>{@code for (int i = table.next(0); i >= 0; i = table.next(i + 1)) { table.keyAt(i); }}</pre>
 */
public final class HashTable {
  /** How keys are compared. */
  public interface Test {
    String testName();

    boolean same(Object a, Object b);

    int hash(Object key);
  }

  /** The built-in tests. */
  public enum StandardTest implements Test {
    EQ,
    EQL,
    EQUAL;

    public static @Nullable StandardTest named(String name) {
      for (StandardTest test : values()) {
        if (test.testName().equals(name)) {
          return test;
        }
      }
      return null;
    }

    @Override
    public String testName() {
      return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean same(Object a, Object b) {
      return this == EQUAL
          ? Equality.equal(a, b)
          : this == EQ ? Equality.eq(a, b) : Equality.eql(a, b);
    }

    @Override
    public int hash(Object key) {
      return this == EQUAL ? Equality.hashEqual(key) : Equality.hashEql(key);
    }
  }

  public static final int DEFAULT_SIZE = 65;
  private static final Object FREE = new Object();

  private final Test test;
  private final Object weakness;
  private int size;
  private Number rehashSize = 1.5;
  private double rehashThreshold = 0.8125;
  private Object[] keys = new Object[4];
  private Object[] values = new Object[4];
  private int[] hashes = new int[4];

  // Links hold an index plus one, so that 0 ends a chain.
  private int[] links = new int[4];
  private int[] buckets = new int[8];
  private int freeLink;
  private int used;
  private int count;

  public HashTable(Test test, int size, Object weakness) {
    this.test = test;
    this.size = Math.max(size, 1);
    this.weakness = weakness;
  }

  public HashTable(Test test) {
    this(test, DEFAULT_SIZE, NIL);
  }

  public static HashTable from(Object value) {
    if (value instanceof HashTable table) {
      return table;
    }
    throw Signals.wrongType("hash-table-p", value);
  }

  public Test test() {
    return test;
  }

  public Object weakness() {
    return weakness;
  }

  /** Returns the size that Emacs would report, which says nothing of the storage here. */
  public int size() {
    return size;
  }

  /** Returns what {@link #size} grows by: a Long to add, or a Double to multiply with. */
  public Number rehashSize() {
    return rehashSize;
  }

  public double rehashThreshold() {
    return rehashThreshold;
  }

  /** Checks and records the settings that Emacs's tables have for growing; nil leaves one as is. */
  public void setGrowth(Object growth, Object threshold) {
    if ((growth instanceof Long step && step > 0)
        || (growth instanceof Double factor && factor > 1)) {
      rehashSize = (Number) growth;
    } else if (growth != NIL) {
      throw Signals.of("error", "Invalid hash table rehash size", growth);
    }
    if (threshold instanceof Double fraction && fraction > 0 && fraction <= 1) {
      rehashThreshold = fraction;
    } else if (threshold != NIL) {
      throw Signals.of("error", "Invalid hash table rehash threshold", threshold);
    }
  }

  /** Returns a table with the same settings, and the same entries at the same indexes. */
  public HashTable copy() {
    HashTable copy = new HashTable(test, size, weakness);
    copy.setGrowth(rehashSize, rehashThreshold);
    copy.keys = keys.clone();
    copy.values = values.clone();
    copy.hashes = hashes.clone();
    copy.links = links.clone();
    copy.buckets = buckets.clone();
    copy.freeLink = freeLink;
    copy.used = used;
    copy.count = count;
    return copy;
  }

  public int count() {
    return count;
  }

  public @Nullable Object get(Object key) {
    int index = find(key, test.hash(key));
    return index < 0 ? null : values[index];
  }

  public void put(Object key, Object value) {
    int hash = test.hash(key);
    int index = find(key, hash);
    if (index < 0) {
      index = allocate();
      keys[index] = key;
      hashes[index] = hash;
      link(index);
      if (++count > size) {
        double grown =
            rehashSize instanceof Long step
                ? (double) size + step
                : size * rehashSize.doubleValue();
        size = Math.max(size + 1, (int) grown);
      }
    }
    values[index] = value;
  }

  public void remove(Object key) {
    int index = find(key, test.hash(key));
    if (index < 0) {
      return;
    }
    int[] holder = buckets;
    int at = bucket(hashes[index]);
    while (holder[at] != index + 1) {
      at = holder[at] - 1;
      holder = links;
    }
    holder[at] = links[index];
    keys[index] = FREE;
    values[index] = NIL;
    links[index] = freeLink;
    freeLink = index + 1;
    count--;
  }

  public void clear() {
    Arrays.fill(keys, FREE);
    Arrays.fill(values, NIL);
    Arrays.fill(buckets, 0);
    freeLink = 0;
    used = 0;
    count = 0;
  }

  /** Returns the index of the first entry at or after {@code from}, or -1. */
  public int next(int from) {
    for (int i = from; i < used; i++) {
      if (keys[i] != FREE) {
        return i;
      }
    }
    return -1;
  }

  public Object keyAt(int index) {
    return keys[index];
  }

  public Object valueAt(int index) {
    return values[index];
  }

  private int find(Object key, int hash) {
    for (int i = buckets[bucket(hash)] - 1; i >= 0; i = links[i] - 1) {
      if (hashes[i] == hash && (keys[i] == key || test.same(key, keys[i]))) {
        return i;
      }
    }
    return -1;
  }

  private int bucket(int hash) {
    return (hash ^ (hash >>> 16)) & (buckets.length - 1);
  }

  private void link(int index) {
    int bucket = bucket(hashes[index]);
    links[index] = buckets[bucket];
    buckets[bucket] = index + 1;
  }

  private int allocate() {
    if (freeLink != 0) {
      int index = freeLink - 1;
      freeLink = links[index];
      return index;
    }
    if (used == keys.length) {
      keys = Arrays.copyOf(keys, used * 2);
      values = Arrays.copyOf(values, used * 2);
      hashes = Arrays.copyOf(hashes, used * 2);
      links = new int[used * 2];
      buckets = new int[used * 4];
      for (int i = 0; i < used; i++) {
        link(i);
      }
    }
    return used++;
  }
}
