package org.jelisp.export.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.Json;
import org.jelisp.inspect.Forms;
import org.jspecify.annotations.Nullable;

/**
 * Maps Lisp values to JSON. Their type decides where the data cannot: whether nil is false or [].
 */
final class JsonValues {
  /** Beyond this, a value is taken to be circular. */
  private static final int MAX_DEPTH = 100;

  private final Interpreter lisp;
  private final Types types;

  JsonValues(Interpreter lisp) {
    this.lisp = lisp;
    this.types = lisp.part(Types.class);
  }

  /** Returns the JSON for a value that fits its type, or null if it has none. */
  @Nullable Object of(Type type, Object value) {
    return typed(type, value, 0);
  }

  /** Returns the JSON for a value about which nothing is known, or null if it has none. */
  @Nullable Object untyped(Object value) {
    return plain(value, 0);
  }

  /**
   * Returns the types that the elements of a list may have, or null if they depend on each other.
   */
  static @Nullable List<Type> elementTypes(Type type) {
    List<Type> elements = new ArrayList<>();
    if (type instanceof Type.Sequence table && table.entry() != null) {
      elements.addAll(table.options());
      elements.add(table.entry());
      return elements;
    } else if (type instanceof Type.Repeat repeat) {
      elements.add(repeat.element());
    } else if (type instanceof Type.Members set) {
      elements.addAll(set.members());
    } else {
      return null;
    }
    return elements.stream().anyMatch(Type::isSpliced) ? null : elements;
  }

  /** Returns the type of each element in turn, or null if the type does not fix their places. */
  static @Nullable List<Type> placeTypes(Type type) {
    return type instanceof Type.Sequence sequence
            && sequence.entry() == null
            && sequence.children().stream().noneMatch(Type::isSpliced)
        ? sequence.children()
        : null;
  }

  private @Nullable Object typed(Type type, Object value, int depth) {
    lisp.budget().step();
    if (depth > MAX_DEPTH) {
      return null;
    } else if (type instanceof Type.Deferred deferred) {
      return typed(deferred.target(), value, depth + 1);
    } else if (type instanceof Type.Choice choice) {
      return asFirstFit(choice.alternatives(), value, depth);
    } else if (type instanceof Type.Simple simple && simple.kind() == Kind.BOOLEAN) {
      return value != NIL;
    } else if (type instanceof Type.Sequence
        || type instanceof Type.Repeat
        || type instanceof Type.Members) {
      return container(type, value, depth + 1);
    }
    return plain(value, depth);
  }

  private @Nullable Object container(Type type, Object value, int depth) {
    List<Object> elements = elementsOf(type, value);
    if (elements == null) {
      return null;
    }
    List<Type> any = elementTypes(type);
    List<Type> places = placeTypes(type);
    List<Object> array = new ArrayList<>();
    for (Object element : elements) {
      Object json =
          any != null
              ? asFirstFit(any, element, depth)
              : places != null && array.size() < places.size()
                  ? typed(places.get(array.size()), element, depth)
                  : plain(element, depth);
      if (json == null) {
        return null;
      }
      array.add(json);
    }
    return array;
  }

  private static @Nullable List<Object> elementsOf(Type type, Object value) {
    Type.Shape shape = type instanceof Type.Sequence sequence ? sequence.shape() : Type.Shape.LIST;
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
    for (int i = 0; i + 1 < plist.size(); i += 2) {
      pairs.add(Lists.of(plist.get(i), plist.get(i + 1)));
    }
    return pairs;
  }

  private @Nullable Object asFirstFit(List<Type> candidates, Object value, int depth) {
    for (Type candidate : candidates) {
      if (types.fitLeniently(candidate, value) == Fit.YES) {
        return typed(candidate, value, depth + 1);
      }
    }
    return null;
  }

  private @Nullable Object plain(Object value, int depth) {
    lisp.budget().step();
    if (value instanceof Symbol symbol) {
      return symbol == NIL ? Json.Null.VALUE : symbol == Symbol.T ? true : symbol.name();
    } else if (value instanceof LispString) {
      return value.toString();
    } else if (value instanceof Number) {
      return value instanceof Double real && !Double.isFinite(real) ? null : value;
    }
    List<Object> elements =
        value instanceof LispVector vector ? Arrays.asList(vector.items) : Forms.properList(value);
    if (elements == null && value instanceof Cons pair) {
      elements = List.of(pair.car, pair.cdr);
    }
    if (elements == null || depth > MAX_DEPTH) {
      return null;
    }
    List<Object> array = new ArrayList<>();
    for (Object element : elements) {
      Object json = plain(element, depth + 1);
      if (json == null) {
        return null;
      }
      array.add(json);
    }
    return array;
  }
}
