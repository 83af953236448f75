package org.jelisp.image;

import static org.jelisp.data.Symbol.NIL;

import java.math.BigInteger;
import java.util.BitSet;
import org.jelisp.data.BoolVector;
import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.text.TextProperties;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Subr;
import org.jspecify.annotations.Nullable;

/** Decodes the objects of an image for one interpreter. */
final class Image {
  private static final int NOT_SHARED = -1;

  private final Interpreter lisp;
  private final byte[] bytes;
  private final int[] tableOffsets = new int[Format.TABLE_COUNT];
  private final int[] tableSizes = new int[Format.TABLE_COUNT];
  private final @Nullable Symbol[] symbols;
  private final @Nullable Object[] shared;

  Image(Interpreter lisp, byte[] bytes) {
    this.lisp = lisp;
    this.bytes = bytes;
    for (int table = 0; table < Format.TABLE_COUNT; table++) {
      int entry = bytes.length - 8 * (Format.TABLE_COUNT - table);
      tableOffsets[table] = ByteSource.fixed(bytes, entry);
      tableSizes[table] = ByteSource.fixed(bytes, entry + 4);
    }
    symbols = new Symbol[tableSizes[Format.SYMBOL_TABLE] / Format.SYMBOL_FIELDS];
    shared = new Object[tableSizes[Format.SHARED_TABLE]];
  }

  int size(int table) {
    return tableSizes[table];
  }

  int entry(int table, int index) {
    return ByteSource.fixed(bytes, tableOffsets[table] + 4 * index);
  }

  int symbolCount() {
    return symbols.length;
  }

  int symbolField(int index, int field) {
    return entry(Format.SYMBOL_TABLE, index * Format.SYMBOL_FIELDS + field);
  }

  String symbolName(int index) {
    return new ByteSource(bytes, symbolField(index, Format.NAME)).javaText();
  }

  Symbol symbol(int index) {
    Symbol symbol = symbols[index];
    if (symbol == null) {
      symbol = lisp.intern(symbolName(index));
      symbols[index] = symbol;
    }
    return symbol;
  }

  boolean isClosureAt(int offset) {
    return new ByteSource(bytes, offset).number() == Format.CLOSURE;
  }

  Object objectAt(int offset) {
    return read(new ByteSource(bytes, offset), NOT_SHARED);
  }

  private Object read(ByteSource in, int id) {
    int tag = in.number();
    return switch (tag) {
      case Format.SYMBOL -> symbol(in.number());
      case Format.LIST -> list(in, id);
      case Format.SHARED -> sharedObject(in.number());
      case Format.INTEGER -> in.longNumber();
      case Format.FLOAT -> Double.longBitsToDouble(in.longNumber());
      case Format.BIGNUM -> new BigInteger(in.javaText());
      case Format.CLOSURE -> register(id, lisp.calls().closureOf(list(in, id)));
      case Format.SUBR -> register(id, subr(in));
      case Format.BOOL_VECTOR -> register(id, boolVector(in));
      default -> container(tag, new Object[in.number()], in, id);
    };
  }

  private Object sharedObject(int id) {
    Object object = shared[id];
    return object != null
        ? object
        : read(new ByteSource(bytes, entry(Format.SHARED_TABLE, id)), id);
  }

  /** Notes a shared object before its parts are read, since they may refer to it. */
  private <V> V register(int id, V object) {
    if (id != NOT_SHARED) {
      shared[id] = object;
    }
    return object;
  }

  private Cons list(ByteSource in, int id) {
    int length = in.number();
    Cons first = register(id, new Cons(NIL, NIL));
    first.car = read(in, NOT_SHARED);
    Cons last = first;
    for (int i = 1; i < length; i++) {
      Cons cell = new Cons(read(in, NOT_SHARED), NIL);
      last.cdr = cell;
      last = cell;
    }
    last.cdr = read(in, NOT_SHARED);
    return first;
  }

  private Subr subr(ByteSource in) {
    String name = in.javaText();
    Subr.Kind kind = Subr.Kind.valueOf(in.javaText());
    return new Subr(
        lisp,
        new Subr.Spec(
            name,
            kind,
            in.number(),
            in.number(),
            in.javaText(),
            in.number(),
            in.text().toString()));
  }

  private static BoolVector boolVector(ByteSource in) {
    BoolVector vector = new BoolVector(in.number(), new BitSet());
    for (int count = in.number(); count > 0; count--) {
      vector.bits.set(in.number());
    }
    return vector;
  }

  private Object container(int tag, Object[] parts, ByteSource in, int id) {
    Object object =
        switch (tag) {
          case Format.STRING -> in.text();
          case Format.UNINTERNED -> new Symbol(in.javaText());
          case Format.HASH_TABLE ->
              new HashTable(
                  HashTable.StandardTest.valueOf(in.javaText()), in.number(), read(in, NOT_SHARED));
          case Format.CHAR_TABLE -> new CharTable(NIL, 0, NIL);
          case Format.VECTOR -> new LispVector(parts);
          default -> new LispRecord(parts);
        };
    register(id, object);
    for (int i = 0; i < parts.length; i++) {
      parts[i] = read(in, NOT_SHARED);
    }
    if (parts.length > 0) {
      fill(object, parts);
    }
    return object;
  }

  private void fill(Object object, Object[] parts) {
    if (object instanceof LispString string) {
      TextProperties properties = new TextProperties();
      for (int i = 0; i < parts.length; i += 3) {
        properties.set(
            ((Long) parts[i]).intValue(), ((Long) parts[i + 1]).intValue(), parts[i + 2]);
      }
      string.setProperties(properties);
    } else if (object instanceof Symbol symbol) {
      symbol.setFunction(parts[0]);
      lisp.obarray().setPlist(symbol, parts[1]);
      symbol.setValueCell(parts.length > 2 ? parts[2] : null);
    } else if (object instanceof HashTable table) {
      for (int i = 0; i < parts.length; i += 2) {
        table.put(parts[i], parts[i + 1]);
      }
    } else if (object instanceof CharTable table) {
      table.restore(parts[0]);
    }
  }
}
