package org.jelisp.export.values;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Type.Shape;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Arithmetic;
import org.jelisp.data.Cons;
import org.jelisp.data.LispVector;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.Json;
import org.jspecify.annotations.Nullable;

/** Turns JSON into a value of a type. One reader serves one value. */
final class ValueReader {
  private static final int LONGEST_EXCERPT = 60;

  private final Interpreter lisp;
  private final Types types;
  private final UntypedJson untyped;
  private final boolean tolerant;
  private final List<Integer> path = new ArrayList<>();
  private int failureDepth = -1;
  private String failure = "";

  /** A {@code tolerant} one takes 1.0 for 1, 1 for 1.0, and false for nil, as the schema does. */
  ValueReader(Interpreter lisp, boolean tolerant) {
    this.lisp = lisp;
    this.types = lisp.part(Types.class);
    this.untyped = new UntypedJson(lisp);
    this.tolerant = tolerant;
  }

  /** Says where and why reading failed, at the deepest place that it reached. */
  String failure() {
    return failure;
  }

  /**
   * Returns the value for the most definite alternative that it fits. Failing that, it is one of
   * the right shape, whose fault the type can explain, or else null.
   */
  @Nullable Object asOneOf(List<Type> offered, Object json) {
    lisp.budget().step();
    if (json instanceof Map) {
      Object value = untyped.read(json);
      return value != null ? value : fail("an object {\"lisp\": TEXT} with one Lisp value", json);
    }
    List<Type> alternatives = TypeShapes.alternatives(offered);
    for (Type alternative : alternatives) {
      Object constant = constantOf(alternative);
      if (constant != null && isConstant(json, constant)) {
        return constant;
      }
    }
    alternatives.sort(Comparator.comparing(TypeShapes::isOpen));
    Object nearest = null;
    for (Type alternative : alternatives) {
      Object value = as(alternative, json);
      if (value != null && (alternatives.size() == 1 || mayFit(alternative, value))) {
        return value;
      }
      nearest = nearest == null ? value : nearest;
    }
    return nearest != null
        ? nearest
        : fail(offered.stream().map(Types::describe).collect(Collectors.joining(" or ")), json);
  }

  /** Returns the value that a constant or an {@code other} stands for, or else null. */
  private @Nullable Object constantOf(Type type) {
    if (type instanceof Type.Simple simple && simple.kind() == Kind.OTHER) {
      return types.defaultValue(type);
    }
    return type instanceof Type.Constant constant ? constant.value() : null;
  }

  private boolean isConstant(Object json, Object constant) {
    if (tolerant && json instanceof Number given && constant instanceof Number number) {
      return given.doubleValue() == number.doubleValue();
    }
    return json.equals(untyped.plain(constant))
        || (tolerant && constant == NIL && json.equals(false));
  }

  private @Nullable Object as(Type type, Object json) {
    if (TypeShapes.isContainer(type)) {
      return json instanceof List<?> array ? container(type, array) : null;
    } else if (TypeShapes.isOpen(type)) {
      return open(type, json);
    }
    return type instanceof Type.Simple simple ? simple(simple.kind(), json) : null;
  }

  private @Nullable Object open(Type type, Object json) {
    Object based =
        type instanceof Type.Custom custom ? asOneOf(List.of(custom.base()), json) : null;
    if (based != null && mayFit(type, based)) {
      return based;
    }
    Object value = untyped.read(json);
    return value != null && json instanceof String name && !mayFit(type, value)
        ? lisp.intern(name)
        : value;
  }

  private @Nullable Object simple(Kind kind, Object json) {
    return switch (kind) {
      case ANYTHING, OTHER -> untyped.read(json);
      case BOOLEAN -> json instanceof Boolean ? untyped.read(json) : null;
      case INTEGER, NATNUM, CHARACTER -> integer(json);
      case NUMBER -> json instanceof Number ? json : null;
      case FLOAT ->
          json instanceof Number number && (tolerant || json instanceof Double)
              ? number.doubleValue()
              : null;
      case STRING, REGEXP, FILE, DIRECTORY, COLOR, KEY ->
          json instanceof String ? untyped.read(json) : null;
      case KEY_SEQUENCE ->
          json instanceof List<?> events ? keyVector(events) : simple(Kind.STRING, json);
      case FUNCTION, FACE -> json instanceof String name ? lisp.intern(name) : null;
      case SYMBOL, VARIABLE, CODING_SYSTEM ->
          json instanceof Number || json instanceof List ? null : nameOrData(json);
    };
  }

  private @Nullable Object integer(Object json) {
    if (json instanceof Double real) {
      return tolerant && real == Math.rint(real)
          ? Arithmetic.normalize(BigDecimal.valueOf(real).toBigInteger())
          : null;
    }
    return json instanceof Number ? json : null;
  }

  private @Nullable Object keyVector(List<?> array) {
    List<Object> events = UntypedJson.each(array, this::nameOrData);
    return events == null ? null : new LispVector(events.toArray());
  }

  private @Nullable Object nameOrData(Object json) {
    return json instanceof String name ? lisp.intern(name) : untyped.read(json);
  }

  private @Nullable Object container(Type type, List<?> array) {
    Shape shape = TypeShapes.shapeOf(type);
    List<Type> places = TypeShapes.placeTypes(type);
    if ((shape == Shape.CONS && array.size() != 2)
        || (places != null && array.size() > places.size())) {
      return null;
    }
    List<Type> any = TypeShapes.elementTypes(type);
    List<Object> elements = new ArrayList<>();
    for (Object json : array) {
      path.add(elements.size());
      Object element =
          shape == Shape.HOOK && json.equals(true)
              ? T
              : asOneOf(places == null ? any : List.of(places.get(elements.size())), json);
      path.remove(path.size() - 1);
      if (element == null) {
        return null;
      }
      elements.add(element);
    }
    return switch (shape) {
      case CONS -> new Cons(elements.get(0), elements.get(1));
      case VECTOR -> new LispVector(elements.toArray());
      case PLIST -> plist(elements);
      case LIST, ALIST, HOOK -> Lists.copyOf(elements);
    };
  }

  /** Only the last key may lack its value, or all the pairs after it would shift. */
  private static @Nullable Object plist(List<Object> pairs) {
    List<Object> flat = new ArrayList<>();
    for (Object pair : pairs) {
      if (flat.size() % 2 != 0 || !(pair instanceof Cons)) {
        return null;
      }
      flat.addAll(Lists.elements(pair));
    }
    return Lists.copyOf(flat);
  }

  private boolean mayFit(Type type, Object value) {
    return types.fitLeniently(type, value) != Fit.NO;
  }

  private @Nullable Object fail(String expected, Object json) {
    if (path.size() >= failureDepth) {
      failureDepth = path.size();
      String place = path.stream().map(index -> "[" + index + "]").collect(Collectors.joining());
      failure =
          (place.isEmpty() ? "" : "at " + place + ": ")
              + "expected "
              + expected
              + ", found "
              + TerminalText.shortened(Json.line(json), LONGEST_EXCERPT);
    }
    return null;
  }
}
