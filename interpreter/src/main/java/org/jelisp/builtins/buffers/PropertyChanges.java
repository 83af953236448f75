package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.lists.Plists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Primitives that change text properties. */
public final class PropertyChanges {
  /** What to do with a list of properties. */
  private enum Operation {
    ADD,
    REMOVE,
    SET
  }

  private final Interpreter lisp;

  public PropertyChanges(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return a copy of STRING with PROPERTIES, which alternate names and values, added. */
  @Primitive("propertize")
  LispString propertize(LispString string, Object... properties) {
    if (properties.length % 2 != 0) {
      throw Signals.wrongNumberOfArguments(lisp.intern("propertize"), properties.length + 1);
    }
    Object additions = NIL;
    for (int i = 0; i < properties.length; i += 2) {
      additions = new Cons(properties[i], new Cons(properties[i + 1], additions));
    }
    LispString copy = string.substring(0, string.length());
    change(0L, (long) copy.length(), copy, Operation.ADD, additions);
    return copy;
  }

  /** Give PROPERTY the VALUE in the text from START to END of OBJECT, a string or buffer. */
  @Primitive("put-text-property")
  public void put(Object start, Object end, Object property, Object value, @Opt Object object) {
    change(start, end, object, Operation.ADD, Lists.of(property, value));
  }

  /** Add PROPERTIES to the text from START to END of OBJECT; return t if any changed. */
  @Primitive("add-text-properties")
  public boolean add(Object start, Object end, Object properties, @Opt Object object) {
    return change(start, end, object, Operation.ADD, checked(properties));
  }

  /**
   * Remove from START to END of OBJECT what the plist PROPERTIES names; return t if any was there.
   */
  @Primitive("remove-text-properties")
  boolean remove(Object start, Object end, Object properties, @Opt Object object) {
    ListBuilder names = new ListBuilder();
    Object plist = Lists.isList(properties) ? properties : Lists.of(properties);
    boolean isName = true;
    for (var walk = new ListWalker(plist); walk.nextCons(); isName = !isName) {
      if (isName) {
        names.add(walk.car());
      }
    }
    return removeNamed(start, end, names.build(), object);
  }

  /**
   * Remove the properties in the list NAMES from START to END of OBJECT; return t if any was there.
   */
  @Primitive("remove-list-of-text-properties")
  boolean removeNamed(Object start, Object end, Object names, @Opt Object object) {
    return change(start, end, object, Operation.REMOVE, names);
  }

  /** Make PROPERTIES the only properties of the text from START to END of OBJECT. */
  @Primitive("set-text-properties")
  boolean set(Object start, Object end, Object properties, @Opt Object object) {
    return change(start, end, object, Operation.SET, Plists.copy(checked(properties)));
  }

  private static Object checked(Object properties) {
    if (!Lists.isList(properties)) {
      return Lists.of(properties, NIL);
    }
    if (Lists.length(properties) % 2 != 0) {
      throw Signals.error("Odd length text property list");
    }
    return properties;
  }

  /** Returns the new list, which is {@code plist} itself if nothing changes. */
  private static Object apply(Operation operation, Object argument, Object plist) {
    if (operation != Operation.REMOVE) {
      return operation == Operation.ADD ? Plists.withAll(plist, argument) : argument;
    }
    Object result = plist;
    for (var names = new ListWalker(argument); names.nextCons(); ) {
      result = Plists.without(result, names.car());
    }
    return result;
  }

  private boolean change(
      Object start, Object end, Object object, Operation operation, Object argument) {
    Propertied text = Propertied.of(lisp, object);
    Region range = text.range(start, end);
    if (!wouldChange(text, range, operation, argument)) {
      return false;
    }
    if (text.object() instanceof Buffer buffer) {
      changeBuffer(buffer, range, operation, argument);
    } else {
      rewrite(text, range, operation, argument);
    }
    return true;
  }

  private static boolean wouldChange(
      Propertied text, Region range, Operation operation, Object argument) {
    for (int at = range.start(); at < range.end(); at = text.runEnd(at)) {
      Object plist = text.plistAt(at);
      if (apply(operation, argument, plist) != plist
          || (operation == Operation.SET && text.properties() != null)) {
        return true;
      }
    }
    return false;
  }

  private void changeBuffer(Buffer buffer, Region wanted, Operation operation, Object argument) {
    Buffer previous = lisp.currentBuffer();
    lisp.setCurrentBuffer(buffer);
    try {
      Object watchers = lisp.part(Edits.class).begin(wanted.start(), wanted.end());
      Region range = new Region(buffer.clamp(wanted.start()), buffer.clamp(wanted.end()));
      rewrite(Propertied.of(lisp, buffer), range, operation, argument);
      lisp.part(ChangeHooks.class).after(watchers, range.start(), range.end(), range.length());
    } finally {
      lisp.setCurrentBuffer(previous);
    }
  }

  private void rewrite(Propertied text, Region range, Operation operation, Object argument) {
    boolean counted = false;
    for (int at = range.start(); at < range.end(); ) {
      int next = Math.min(text.runEnd(at), range.end());
      Object before = text.plistAt(at);
      Object after = apply(operation, argument, before);
      if (after != before) {
        if (text.object() instanceof Buffer buffer) {
          lisp.part(UndoLog.class).recordProperties(buffer, at, next, before, after);
          if (!counted) {
            buffer.text().noteChange(at - 1, false);
            counted = true;
          }
        }
        text.set(at, next, after);
      }
      at = next;
    }
    if (operation == Operation.SET) {
      text.set(range.start(), range.end(), argument);
    }
  }
}
