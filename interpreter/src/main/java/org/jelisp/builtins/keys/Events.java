package org.jelisp.builtins.keys;

import static org.jelisp.builtins.keys.Modifier.ALT;
import static org.jelisp.builtins.keys.Modifier.CONTROL;
import static org.jelisp.builtins.keys.Modifier.HYPER;
import static org.jelisp.builtins.keys.Modifier.META;
import static org.jelisp.builtins.keys.Modifier.SHIFT;
import static org.jelisp.builtins.keys.Modifier.SUPER;
import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Input events: characters with modifier bits, and symbols with modifier prefixes. */
public final class Events {
  private static final List<String> MOUSE_ACTIONS = List.of("double", "triple", "down", "drag");
  private static final List<Modifier> ORDER_FOR_SYMBOLS =
      List.of(ALT, SUPER, HYPER, SHIFT, CONTROL, META);
  private static final List<Modifier> ORDER_FOR_CHARACTERS =
      List.of(META, CONTROL, SHIFT, HYPER, SUPER, ALT);

  /** What the control key takes away from a letter. */
  static final int CONTROL_DISTANCE = '@';

  private final Interpreter lisp;
  private final Symbol metaPrefix;

  public Events(Interpreter lisp) {
    this.lisp = lisp;
    this.metaPrefix = lisp.intern("meta-prefix-char");
  }

  Object metaPrefix() {
    return lisp.value(metaPrefix);
  }

  /** Adds modifiers to a character; control makes an ASCII control character where there is one. */
  static long modified(long bits, long base) {
    boolean hasControlForm = (base >= '@' && base <= '_') || (base >= 'a' && base <= 'z');
    return CONTROL.isIn(bits) && hasControlForm ? (bits ^ CONTROL.bit) | (base & 31) : bits | base;
  }

  /** Return the events of KEY, a string or a vector, as a list. */
  @Primitive("listify-key-sequence")
  static Object toList(Object key) {
    return Lists.of(of(key));
  }

  /** The result must not be changed. */
  static Object[] of(Object key) {
    if (key instanceof LispVector vector) {
      return vector.items;
    }
    if (!(key instanceof LispString string)) {
      throw Signals.wrongType("arrayp", key);
    }
    Object[] events = new Object[string.length()];
    for (int i = 0; i < events.length; i++) {
      long code = string.charAt(i);
      events[i] = code < 128 || string.isMultibyte() ? code : code - 128 + META.bit;
    }
    return events;
  }

  /** Returns an event as keymaps store it. */
  Object canonical(Object event) {
    if (event instanceof Symbol symbol) {
      Spelling spelling = Spelling.of(symbol.name());
      return spelling.bits() == 0 ? event : lisp.intern(spelling.text());
    }
    if (!(event instanceof Cons list) || list.cdr instanceof Long) {
      return event;
    }
    for (Object element : Lists.toArray(list)) {
      if (element instanceof Cons) {
        return canonical(list.car);
      }
    }
    return fromList(list);
  }

  /** Return the event for DESCRIPTION, a list of modifier names and a base event. */
  @Primitive("event-convert-list")
  Object fromList(Object description) {
    Object[] parts = Lists.toArray(description);
    long bits = 0;
    StringBuilder actions = new StringBuilder();
    for (int i = 0; i < parts.length - 1; i++) {
      String name = parts[i] instanceof Symbol symbol ? symbol.name() : "";
      Modifier modifier = Modifier.named(name);
      if (modifier != null) {
        bits |= modifier.bit;
      } else if (MOUSE_ACTIONS.contains(name)) {
        actions.append(name).append('-');
      } else if (!name.equals("click")) {
        throw Signals.error("Two bases given in one event");
      }
    }
    Object base = parts.length == 0 ? NIL : parts[parts.length - 1];
    if (base instanceof Symbol symbol) {
      return symbol.name().length() == 1
          ? (Object) fromCharacter(bits, symbol.name().charAt(0))
          : lisp.intern(new Spelling(bits, actions + symbol.name()).text());
    } else if (base instanceof Long character) {
      return fromCharacter(bits, character);
    }
    throw Signals.error("Invalid base event");
  }

  private static long fromCharacter(long bits, long base) {
    if (CONTROL.isIn(bits)) {
      return modified(base >= 'A' && base <= 'Z' ? bits | SHIFT.bit : bits, base);
    }
    return SHIFT.isIn(bits) && base >= 'a' && base <= 'z'
        ? (bits ^ SHIFT.bit) | (base - 'a' + 'A')
        : bits | base;
  }

  /** Return EVENT without its modifiers. */
  @Primitive("event-basic-type")
  Object basicType(Object event) {
    return baseAndModifiers(event).car;
  }

  /** Return the names of the modifiers of EVENT. */
  @Primitive("event-modifiers")
  Object modifiers(Object event) {
    return event instanceof LispString ? NIL : baseAndModifiers(event).cdr;
  }

  private Cons baseAndModifiers(Object event) {
    Object type = event instanceof Cons list ? list.car : event;
    if (type instanceof Symbol symbol) {
      return partsOf(Spelling.of(symbol.name()));
    }
    long bits = Expect.fixnum(type);
    long character = bits & Chars.MAX;
    boolean control = character < ' ';
    Object base = lisp.call("downcase", control ? character + CONTROL_DISTANCE : character);
    bits |= control ? CONTROL.bit : base.equals(character) ? 0 : SHIFT.bit;
    return new Cons(base, pushNames(ORDER_FOR_CHARACTERS, bits, NIL));
  }

  private Cons partsOf(Spelling spelling) {
    String base = spelling.base();
    List<Symbol> actions = new ArrayList<>();
    Object click = base.matches("mouse-[0-9]+") ? Lists.of(lisp.intern("click")) : NIL;
    for (int dash; (dash = base.indexOf('-')) > 0; base = base.substring(dash + 1)) {
      if (!MOUSE_ACTIONS.contains(base.substring(0, dash))) {
        break;
      }
      actions.add(lisp.intern(base.substring(0, dash)));
    }
    Object names = Lists.ofRange(actions.toArray(), 0, click);
    return new Cons(lisp.intern(base), pushNames(ORDER_FOR_SYMBOLS, spelling.bits(), names));
  }

  private Object pushNames(List<Modifier> order, long bits, Object onto) {
    Object names = onto;
    for (Modifier modifier : order) {
      names = modifier.isIn(bits) ? new Cons(lisp.intern(modifier.lispName()), names) : names;
    }
    return names;
  }
}
