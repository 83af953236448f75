package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jelisp.custom.types.Type.Shape;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/**
 * Turns widgets into the model. The standard {@code :match} function of a widget tells its form.
 */
final class TypeCompiler {
  private final Interpreter lisp;
  private final Widgets widgets;
  private final IdentityHashMap<Object, Type> shared = new IdentityHashMap<>(2);

  TypeCompiler(Interpreter lisp, Widgets widgets) {
    this.lisp = lisp;
    this.widgets = widgets;
  }

  /** Compiles a type expression; one that cannot be converted becomes {@link Type.Unknown}. */
  Type compile(Object expression) {
    try (var caught = lisp.handlers().catchInJava()) {
      return compileWidget(widgets.convert(expression));
    } catch (LispSignal failure) {
      Types.rethrowUnlessError(lisp, failure);
      return unknown("the malformed type " + Excerpt.of(expression));
    }
  }

  /** Compiles each expression once, which closes the cycles of recursive types. */
  Type compileShared(Object expression) {
    Type type = shared.get(expression);
    if (type == null) {
      type = compile(expression);
      shared.put(expression, type);
    }
    return type;
  }

  Type compileWidget(Cons widget) {
    var declaration = new Declaration(widgets, widget);
    Object match = widgets.get(widget, widgets.match);
    Type standard = standard(declaration, match);
    Object matchInline = declaration.isInline() ? widgets.get(widget, widgets.matchInline) : NIL;
    Object ownInline = isStandardInline(matchInline) ? null : matchInline;
    if (standard != null && ownInline == null) {
      return standard;
    }
    if (match == NIL) {
      return new Type.Unknown(declaration, "the unknown type " + declaration.name());
    }
    return standard != null
        ? new Type.Custom(declaration, standard, null, ownInline)
        : new Type.Custom(declaration, inherited(declaration), match, ownInline);
  }

  /** Compiles a widget as if its {@code :match} were the standard function {@code matcher}. */
  Type compileAs(Symbol matcher, Cons widget) {
    Type type = standard(new Declaration(widgets, widget), matcher);
    if (type == null) {
      throw Signals.of("error", "Not a standard matcher", matcher);
    }
    return type;
  }

  private static boolean isStandardInline(Object function) {
    return function instanceof Symbol name
        && switch (name.name()) {
          case "nil",
              "widget-item-match-inline",
              "widget-group-match-inline",
              "widget-choice-match-inline",
              "widget-checklist-match-inline",
              "widget-editable-list-match-inline" ->
              true;
          default -> false;
        };
  }

  private Type inherited(Declaration declaration) {
    for (Cons ancestor : widgets.ancestry(declaration.widget())) {
      Type type = standard(declaration, Lists.plistGet(ancestor.cdr, widgets.match));
      if (type != null) {
        return type;
      }
    }
    return new Type.Simple(declaration, Kind.ANYTHING);
  }

  private @Nullable Type standard(Declaration declared, Object matcher) {
    if (!(matcher instanceof Symbol name)) {
      return null;
    }
    return switch (name.name()) {
      case "widget-item-match" -> new Type.Constant(declared, declared.get(":value"));
      case "widget-restricted-sexp-match" -> restricted(declared);
      case "widget-choice-match" -> choice(declared);
      case "widget-editable-list-match" -> repeat(declared);
      case "widget-checklist-match" ->
          new Type.Members(declared, children(declared), declared.get(":greedy") != NIL);
      case "widget-group-match" -> sequence(declared, listShape(declared));
      case "widget-cons-match" -> sequence(declared, Shape.CONS);
      case "widget-vector-match" -> sequence(declared, Shape.VECTOR);
      case "widget--hook-match" -> sequence(declared, Shape.HOOK);
      case "widget-type-match" -> new Type.Deferred(declared, this);
      default -> {
        Kind kind = simpleKind(declared, name.name());
        yield kind == null ? null : new Type.Simple(declared, kind);
      }
    };
  }

  private static @Nullable Kind simpleKind(Declaration declared, String matcher) {
    return switch (matcher) {
      case "widget-field-match" -> Kind.STRING;
      case "widget-regexp-match" -> Kind.REGEXP;
      case "widget-color-match" -> Kind.COLOR;
      case "widget--character-match" -> Kind.CHARACTER;
      case "widget--face-match" -> Kind.FACE;
      case "widget--key-match" -> Kind.KEY;
      case "widget--file-match" -> declared.isA("directory") ? Kind.DIRECTORY : Kind.FILE;
      case "widget--any-match" ->
          declared.isA("toggle")
              ? Kind.BOOLEAN
              : declared.isA("other") ? Kind.OTHER : Kind.ANYTHING;
      case "widget--symbol-match" ->
          declared.isA("variable")
              ? Kind.VARIABLE
              : declared.isA("coding-system") ? Kind.CODING_SYSTEM : Kind.SYMBOL;
      default -> null;
    };
  }

  private static Type restricted(Declaration declared) {
    List<Object> criteria = Lists.elements(declared.get(":match-alternatives"));
    Kind kind = criteria.size() == 1 ? kindTestedBy(criteria.get(0)) : null;
    if (criteria.size() == 2
        && kindTestedBy(criteria.get(0)) == Kind.STRING
        && criteria.get(1) instanceof Symbol second
        && second.name().equals("vectorp")
        && declared.isA("key-sequence")) {
      kind = Kind.KEY_SEQUENCE;
    }
    return kind == null ? new Type.Restricted(declared, criteria) : new Type.Simple(declared, kind);
  }

  /** Returns the kind of value that a well-known predicate accepts. */
  static @Nullable Kind kindTestedBy(Object predicate) {
    if (!(predicate instanceof Symbol name)) {
      return null;
    }
    return switch (name.name()) {
      case "integerp" -> Kind.INTEGER;
      case "natnump" -> Kind.NATNUM;
      case "numberp" -> Kind.NUMBER;
      case "floatp" -> Kind.FLOAT;
      case "functionp" -> Kind.FUNCTION;
      case "stringp" -> Kind.STRING;
      case "symbolp" -> Kind.SYMBOL;
      case "facep" -> Kind.FACE;
      default -> null;
    };
  }

  private Type choice(Declaration declared) {
    List<Type> alternatives = children(declared);
    boolean bubbles = false;
    for (Type alternative : alternatives) {
      bubbles |= alternative.declaration().isInline();
    }
    return new Type.Choice(
        declared, alternatives, bubbles && declared.get(":inline-bubbles-p") != NIL);
  }

  private Type repeat(Declaration declared) {
    List<Type> children = children(declared);
    return new Type.Repeat(
        declared, children.isEmpty() ? unknown("a repeat of no type") : children.get(0));
  }

  private static Shape listShape(Declaration declared) {
    return declared.isA("alist") ? Shape.ALIST : declared.isA("plist") ? Shape.PLIST : Shape.LIST;
  }

  private Type sequence(Declaration declared, Shape shape) {
    List<Type> children = children(declared);
    if (shape == Shape.HOOK) {
      children.replaceAll(this::markedAsInHook);
    }
    return new Type.Sequence(
        declared, children.isEmpty() && shape.hasEntries() ? Shape.LIST : shape, children);
  }

  /** Marks a copy of the widget, since Lisp sees the original. */
  private Type markedAsInHook(Type child) {
    if (child instanceof Type.Repeat run && run.element() instanceof Type.Simple function) {
      Cons widget = function.declaration().widget();
      Object keywords = new Cons(lisp.intern(SimpleTests.IN_HOOK), new Cons(Symbol.T, widget.cdr));
      var marked = new Declaration(widgets, new Cons(widget.car, keywords));
      return new Type.Repeat(run.declaration(), new Type.Simple(marked, function.kind()));
    }
    return child;
  }

  private List<Type> children(Declaration declared) {
    List<Type> children = new ArrayList<>();
    for (Object child : Lists.toArray(widgets.get(declared.widget(), widgets.args))) {
      children.add(child instanceof Cons widget ? compileWidget(widget) : compile(child));
    }
    return children;
  }

  private Type unknown(String problem) {
    return new Type.Unknown(new Declaration(widgets, new Cons(NIL, NIL)), problem);
  }
}
