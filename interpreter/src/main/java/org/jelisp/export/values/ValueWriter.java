package org.jelisp.export.values;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Type.Shape;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jspecify.annotations.Nullable;

/**
 * Turns a value into JSON. Its type decides where the data cannot: whether nil is false or []. What
 * would be read back as another value is written in Lisp's syntax.
 */
final class ValueWriter {
  private final Interpreter lisp;
  private final Types types;
  private final UntypedJson untyped;
  private int depth;

  ValueWriter(Interpreter lisp) {
    this.lisp = lisp;
    this.types = lisp.part(Types.class);
    this.untyped = new UntypedJson(lisp);
  }

  /** Returns the JSON for a value that fits its type, or null if it has none. */
  @Nullable Object write(Type type, Object value) {
    return asOneOf(List.of(type), value, false);
  }

  private @Nullable Object asOneOf(List<Type> offered, Object value, boolean inRun) {
    lisp.budget().step();
    List<Type> alternatives = TypeShapes.alternatives(offered);
    if (alternatives.size() == 1 && !inRun) {
      return as(alternatives.get(0), value);
    }
    Object first = null;
    for (Type alternative : alternatives) {
      Object json =
          types.fitLeniently(alternative, value) == Fit.NO ? null : as(alternative, value);
      if (json != null && readsBack(offered, json, value)) {
        return json;
      }
      first = first == null ? json : first;
    }
    return inRun || TypeShapes.mayClash(offered) ? untyped.inLisp(value) : first;
  }

  private @Nullable Object as(Type type, Object value) {
    if (TypeShapes.isContainer(type)) {
      return depth < UntypedJson.MAX_DEPTH ? container(type, value) : null;
    } else if (TypeShapes.isOpen(type)) {
      Object based = type instanceof Type.Custom custom ? write(custom.base(), value) : null;
      Object json = based != null ? based : untyped.plain(value);
      return json != null && readsBack(List.of(type), json, value) ? json : exactly(type, value);
    }
    Object plain = untyped.plain(value);
    if (!(type instanceof Type.Simple simple)) {
      return plain == null ? untyped.inLisp(value) : plain;
    }
    return switch (simple.kind()) {
      case BOOLEAN -> value != NIL;
      case FUNCTION, FACE -> value instanceof Symbol ? plain : untyped.inLisp(value);
      case KEY_SEQUENCE ->
          plain != null && readsBack(List.of(type), plain, value) ? plain : untyped.inLisp(value);
      default -> plain;
    };
  }

  /** Even untyped JSON can be mistaken, for the constant of an {@code other}. */
  private @Nullable Object exactly(Type type, Object value) {
    Object json = untyped.exact(value);
    return json != null && readsBack(List.of(type), json, value) ? json : untyped.inLisp(value);
  }

  private @Nullable Object container(Type type, Object value) {
    Shape shape = TypeShapes.shapeOf(type);
    List<Object> elements = elementsOf(shape, value);
    List<Type> places = TypeShapes.placeTypes(type);
    if (elements == null || (places != null && elements.size() > places.size())) {
      return null;
    }
    List<Type> any = TypeShapes.elementTypes(type);
    boolean hasRuns = TypeShapes.hasRuns(type);
    List<Object> array = new ArrayList<>();
    for (Object element : elements) {
      depth++;
      Object json =
          asOneOf(places == null ? any : List.of(places.get(array.size())), element, hasRuns);
      depth--;
      if (json == null) {
        return null;
      }
      array.add(json);
    }
    return array;
  }

  private static @Nullable List<Object> elementsOf(Shape shape, Object value) {
    List<Object> list = Forms.properList(value);
    return switch (shape) {
      case CONS -> value instanceof Cons pair ? List.of(pair.car, pair.cdr) : null;
      case VECTOR -> value instanceof LispVector vector ? Arrays.asList(vector.items) : null;
      case HOOK -> list == null ? List.of(value) : list;
      case PLIST -> list == null ? null : pairs(list);
      case LIST, ALIST -> list;
    };
  }

  private static List<Object> pairs(List<Object> plist) {
    List<Object> pairs = new ArrayList<>();
    for (int i = 0; i < plist.size(); i += 2) {
      pairs.add(Lists.copyOf(plist.subList(i, Math.min(i + 2, plist.size()))));
    }
    return pairs;
  }

  private boolean readsBack(List<Type> offered, Object json, Object value) {
    Object read = new ValueReader(lisp, false).asOneOf(offered, json);
    return read != null && Equality.equal(read, value);
  }
}
