package org.jelisp.builtins.core;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.math.BigInteger;
import org.jelisp.data.BoolVector;
import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Opaque;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.Subr;

/** Equality, and tests of a value's type. */
final class TypePredicates {
  private TypePredicates() {}

  /** Return t if A and B are the same object. */
  @Primitive("eq")
  static boolean eq(Object a, Object b) {
    return Equality.eq(a, b);
  }

  /** Return t if A and B are the same object, or numbers of the same type and value. */
  @Primitive("eql")
  static boolean eql(Object a, Object b) {
    return Equality.eql(a, b);
  }

  /** Return t if A and B have the same structure and contents. */
  @Primitive("equal")
  static boolean equal(Object a, Object b) {
    return Equality.equal(a, b);
  }

  /** Return a symbol that names the type of OBJECT. */
  @Primitive("type-of")
  static Object typeOf(Interpreter lisp, Object object) {
    if (object instanceof LispRecord record) {
      // An EIEIO instance holds its class, whose second slot is the name.
      return record.items[0] instanceof LispRecord type && type.items.length > 1
          ? type.items[1]
          : record.items[0];
    }
    return lisp.intern(typeName(object));
  }

  private static String typeName(Object object) {
    if (object instanceof Number) {
      return object instanceof Double ? "float" : "integer";
    } else if (object instanceof Symbol) {
      return "symbol";
    } else if (object instanceof Cons) {
      return "cons";
    } else if (object instanceof LispString) {
      return "string";
    } else if (object instanceof LispVector) {
      return "vector";
    } else if (object instanceof HashTable) {
      return "hash-table";
    } else if (object instanceof BoolVector) {
      return "bool-vector";
    }
    return object instanceof Opaque opaque ? opaque.typeName() : "char-table";
  }

  /** Return t if OBJECT is nil. */
  @Primitive("null")
  static boolean isNil(Object object) {
    return object == NIL;
  }

  /** Return t if OBJECT is a cons. */
  @Primitive("consp")
  static boolean consp(Object object) {
    return object instanceof Cons;
  }

  /** Return t if OBJECT is not a cons. */
  @Primitive("atom")
  static boolean atom(Object object) {
    return !(object instanceof Cons);
  }

  /** Return t if OBJECT is a cons or nil. */
  @Primitive("listp")
  static boolean listp(Object object) {
    return Lists.isList(object);
  }

  /** Return t if OBJECT is neither a cons nor nil. */
  @Primitive("nlistp")
  static boolean nlistp(Object object) {
    return !Lists.isList(object);
  }

  /** Return t if OBJECT is a symbol. */
  @Primitive("symbolp")
  static boolean symbolp(Object object) {
    return object instanceof Symbol;
  }

  /** Return t if OBJECT is an interned symbol that starts with a colon. */
  @Primitive("keywordp")
  static boolean keywordp(Object object) {
    return object instanceof Symbol symbol && symbol.isKeyword();
  }

  /** Return t if OBJECT is t or nil. */
  @Primitive("booleanp")
  static boolean booleanp(Object object) {
    return object == T || object == NIL;
  }

  /** Return t if OBJECT is a string. */
  @Primitive("stringp")
  static boolean stringp(Object object) {
    return object instanceof LispString;
  }

  /** Return t if OBJECT is a vector. */
  @Primitive("vectorp")
  static boolean vectorp(Object object) {
    return object instanceof LispVector;
  }

  /** Return t if OBJECT is a record. */
  @Primitive("recordp")
  static boolean recordp(Object object) {
    return object instanceof LispRecord;
  }

  /** Return t if OBJECT is a bool-vector. */
  @Primitive("bool-vector-p")
  static boolean boolVectorP(Object object) {
    return object instanceof BoolVector;
  }

  /** Return t if OBJECT is a char-table. */
  @Primitive("char-table-p")
  static boolean charTableP(Object object) {
    return object instanceof CharTable;
  }

  /** Return t if OBJECT is a vector or a char-table. */
  @Primitive("vector-or-char-table-p")
  static boolean vectorOrCharTableP(Object object) {
    return vectorp(object) || charTableP(object);
  }

  /** Return t if OBJECT is a string, a vector, a bool-vector or a char-table. */
  @Primitive("arrayp")
  static boolean arrayp(Object object) {
    return stringp(object) || vectorOrCharTableP(object) || boolVectorP(object);
  }

  /** Return t if OBJECT is a list or an array. */
  @Primitive("sequencep")
  static boolean sequencep(Object object) {
    return listp(object) || arrayp(object);
  }

  /** Return t if OBJECT is a hash table. */
  @Primitive("hash-table-p")
  static boolean hashTableP(Object object) {
    return object instanceof HashTable;
  }

  /** Return t if OBJECT is a buffer. */
  @Primitive("bufferp")
  static boolean bufferp(Object object) {
    return object instanceof Buffer;
  }

  /** Return t if OBJECT is a marker. */
  @Primitive("markerp")
  static boolean markerp(Object object) {
    return object instanceof Marker;
  }

  /** Return t if OBJECT is a primitive. */
  @Primitive("subrp")
  static boolean subrp(Object object) {
    return object instanceof Subr;
  }

  /** Return t if OBJECT is a number. */
  @Primitive("numberp")
  static boolean numberp(Object object) {
    return object instanceof Number;
  }

  /** Return t if OBJECT is an integer. */
  @Primitive("integerp")
  static boolean integerp(Object object) {
    return object instanceof Long || object instanceof BigInteger;
  }

  /** Return t if OBJECT is a float. */
  @Primitive("floatp")
  static boolean floatp(Object object) {
    return object instanceof Double;
  }

  /** Return t if OBJECT is an integer that fits in 62 bits. */
  @Primitive("fixnump")
  static boolean fixnump(Object object) {
    return Expect.isFixnum(object);
  }

  /** Return t if OBJECT is an integer that needs more than 62 bits. */
  @Primitive("bignump")
  static boolean bignump(Object object) {
    return integerp(object) && !fixnump(object);
  }

  /** Return t if OBJECT is an integer that is not negative. */
  @Primitive("natnump")
  static boolean natnump(Object object) {
    return integerp(object) && ((Number) object).doubleValue() >= 0;
  }

  /** Return t if OBJECT is an integer or a marker. */
  @Primitive("integer-or-marker-p")
  static boolean integerOrMarkerP(Object object) {
    return integerp(object) || markerp(object);
  }

  /** Return t if OBJECT is a number or a marker. */
  @Primitive("number-or-marker-p")
  static boolean numberOrMarkerP(Object object) {
    return numberp(object) || markerp(object);
  }

  /** Return t if OBJECT is a character or a string. */
  @Primitive("char-or-string-p")
  static boolean charOrStringP(Object object) {
    return Chars.isCharacter(object) || stringp(object);
  }
}
