package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Widgets as Lisp sees them: lists that inherit properties from their named type. */
public final class Widgets {
  private static final int MAX_ANCESTORS = 1000;

  private final Interpreter lisp;
  private final Symbol widgetType;
  private final Symbol convertWidget;
  private final Symbol valueToInternal;
  final Symbol args;
  final Symbol value;
  final Symbol inline;
  final Symbol match;
  final Symbol matchInline;

  public Widgets(Interpreter lisp) {
    this.lisp = lisp;
    widgetType = lisp.intern("widget-type");
    convertWidget = lisp.intern(":convert-widget");
    valueToInternal = lisp.intern(":value-to-internal");
    args = lisp.intern(":args");
    value = lisp.intern(":value");
    inline = lisp.intern(":inline");
    match = lisp.intern(":match");
    matchInline = lisp.intern(":match-inline");
  }

  /** Return the value of PROPERTY in WIDGET or in the types that it inherits from. */
  @Primitive("widget-get")
  Object get(Object widget, Object property) {
    Object found = find(widget, property);
    return found == null ? NIL : found;
  }

  Object get(Object widget, String keyword) {
    return get(widget, lisp.intern(keyword));
  }

  /** Return t if WIDGET has or inherits PROPERTY, even with the value nil. */
  @Primitive("widget-member")
  boolean has(Object widget, Object property) {
    return find(widget, property) != null;
  }

  /** Set PROPERTY of WIDGET to VALUE, and return VALUE. */
  @Primitive("widget-put")
  static Object put(Cons widget, Object property, Object value) {
    widget.cdr = Lists.plistPut(widget.cdr, property, value);
    return value;
  }

  /** Call the function in PROPERTY of WIDGET with WIDGET and ARGS. */
  @Primitive("widget-apply")
  Object apply(Object widget, Object property, Object... args) {
    Object[] arguments = new Object[args.length + 1];
    arguments[0] = widget;
    System.arraycopy(args, 0, arguments, 1, args.length);
    return lisp.apply(get(widget, property), arguments);
  }

  /**
   * Return a new widget made from TYPE, a type name or a list that starts with one. ARGS are
   * keywords with values that override those of TYPE, and then arguments that replace its own.
   */
  @Primitive("widget-convert")
  Cons convert(Object type, Object... args) {
    Cons widget = withArgsKeyword(type);
    int keywordsEnd = 0;
    while (keywordsEnd < args.length && isKeyword(args[keywordsEnd])) {
      keywordsEnd += 2;
    }
    if (keywordsEnd < args.length) {
      put(widget, this.args, Lists.ofRange(args, keywordsEnd, NIL));
    }
    for (Cons ancestor : ancestry(widget)) {
      Object converter = Lists.plistGet(ancestor.cdr, convertWidget);
      if (converter != NIL) {
        widget = Cons.from(lisp.call(converter, widget));
      }
    }
    for (int i = 0; i < keywordsEnd; i += 2) {
      put(widget, args[i], i + 1 < args.length ? args[i + 1] : NIL);
    }
    Object external = find(widget, value);
    if (external != null) {
      put(widget, value, apply(widget, valueToInternal, external));
    }
    return widget;
  }

  /** Returns the widget followed by the definitions of its types, nearest first. */
  List<Cons> ancestry(Cons widget) {
    List<Cons> ancestors = new ArrayList<>();
    for (Object next = widget; next != NIL; next = parent(next, ancestors.size())) {
      ancestors.add(Cons.from(next));
    }
    return ancestors;
  }

  /** Tells whether the widget's type is the named one, or derives from it. */
  boolean isA(Cons widget, String typeName) {
    for (Cons ancestor : ancestry(widget)) {
      if (ancestor.car instanceof Symbol name && name.name().equals(typeName)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object find(Object widget, Object property) {
    int depth = 0;
    for (Object next = widget; next != NIL; next = parent(next, ++depth)) {
      for (var walk = new ListWalker(Cons.from(next).cdr); walk.nextCons(); ) {
        boolean wanted = walk.car() == property;
        if (walk.nextCons() && wanted) {
          return walk.car();
        }
      }
    }
    return null;
  }

  private Object parent(Object widget, int depth) {
    Symbol name = Symbol.from(((Cons) widget).car);
    if (depth > MAX_ANCESTORS) {
      throw Signals.of("error", "Widget type inherits from itself", name);
    }
    return lisp.get(name, widgetType);
  }

  /** Copies a type expression, putting what follows its keywords under {@code :args}. */
  private Cons withArgsKeyword(Object type) {
    if (type instanceof Symbol) {
      return new Cons(type, NIL);
    }
    if (type instanceof Number) {
      throw Signals.wrongType("sequencep", type);
    }
    Object[] parts = Lists.toArray(type);
    ListBuilder widget = new ListBuilder();
    widget.add(parts[0]);
    int next = 1;
    boolean hasArgs = false;
    while (next + 1 < parts.length && isKeyword(parts[next])) {
      hasArgs |= parts[next] == args;
      widget.add(parts[next++]);
      widget.add(parts[next++]);
    }
    if (next < parts.length && !hasArgs) {
      widget.add(args);
      widget.add(Lists.ofRange(parts, next, NIL));
    }
    return (Cons) widget.build();
  }

  private static boolean isKeyword(Object value) {
    return value instanceof Symbol symbol && symbol.isKeyword();
  }
}
