package org.jelisp.builtins.core;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.LispRecord;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** The type test and slot access that structure accessors are inlined to. */
public final class Instances {
  private final Interpreter lisp;
  private final Symbol lineage;

  public Instances(Interpreter lisp) {
    this.lisp = lisp;
    this.lineage = lisp.intern("cl--lineage");
  }

  /** Return t if OBJECT is a record of the structure type or class TYPE, or of a subtype. */
  @Primitive("cl--instance-p")
  boolean isInstance(Object object, Object type) {
    return object instanceof LispRecord record
        && (record.items[0] == type
            || (record.items[0] instanceof Symbol tag
                && Lists.memq(type, lisp.get(tag, lineage)) != NIL));
  }

  /** Return slot INDEX of OBJECT, which must be a structure of TYPE. */
  @Primitive("cl--struct-ref")
  Object get(Object object, Object type, long index) {
    return slots(object, type, index)[(int) index];
  }

  /** Store VALUE in slot INDEX of OBJECT, which must be a structure of TYPE. */
  @Primitive("cl--struct-set")
  Object set(Object object, Object type, long index, Object value) {
    slots(object, type, index)[(int) index] = value;
    return value;
  }

  private Object[] slots(Object object, Object type, long index) {
    if (!isInstance(object, type)) {
      throw Signals.of("wrong-type-argument", type, object);
    }
    Object[] slots = ((LispRecord) object).items;
    if (index < 0 || index >= slots.length) {
      throw Signals.of("args-out-of-range", object, index);
    }
    return slots;
  }
}
