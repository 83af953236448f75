package org.jelisp.export.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Type.Shape;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/** What writing, reading and the schema must agree on about the JSON of a type. */
final class TypeShapes {
  /** What a JSON string or array can stand for. */
  private enum Meaning {
    TEXT,
    NAME,
    CONTAINER,
    ANYTHING,
    UNMISTAKABLE
  }

  private TypeShapes() {}

  static boolean isContainer(Type type) {
    return type instanceof Type.Sequence
        || type instanceof Type.Repeat
        || type instanceof Type.Members;
  }

  /** Tells whether only Lisp can say what it takes. */
  static boolean isOpen(Type type) {
    return type instanceof Type.Simple simple
        ? simple.kind() == Kind.ANYTHING || simple.kind() == Kind.OTHER
        : !isContainer(type) && !(type instanceof Type.Constant);
  }

  static Shape shapeOf(Type container) {
    return container instanceof Type.Sequence sequence ? sequence.shape() : Shape.LIST;
  }

  /** Returns what some types offer between them, with choices and named types opened up. */
  static List<Type> alternatives(List<Type> types) {
    List<Type> found = new ArrayList<>();
    addAlternatives(types, found, Collections.newSetFromMap(new IdentityHashMap<>()));
    return found;
  }

  private static void addAlternatives(List<Type> types, List<Type> found, Set<Type> seen) {
    for (Type type : types) {
      if (type instanceof Type.Choice choice) {
        addAlternatives(choice.alternatives(), found, seen);
      } else if (!(type instanceof Type.Deferred deferred)) {
        found.add(type);
      } else if (seen.add(deferred.target())) {
        addAlternatives(List.of(deferred.target()), found, seen);
      }
    }
  }

  /** Returns the type of each element in turn, or null if the type does not fix their places. */
  static @Nullable List<Type> placeTypes(Type container) {
    return container instanceof Type.Sequence sequence
            && sequence.entry() == null
            && !hasRuns(container)
        ? sequence.children()
        : null;
  }

  /** Tells whether some part takes a run of elements, so that no element has a type of its own. */
  static boolean hasRuns(Type container) {
    return !(container instanceof Type.Sequence table && table.entry() != null)
        && children(container).stream().anyMatch(Type::isSpliced);
  }

  /** Returns the types that any one element may have; the element of a plist is a pair. */
  static List<Type> elementTypes(Type container) {
    List<Type> elements = new ArrayList<>();
    if (container instanceof Type.Sequence table && table.entry() != null) {
      elements.addAll(table.options());
      elements.add(table.entry());
    } else {
      addElementTypes(container, elements);
    }
    return elements;
  }

  private static void addElementTypes(Type container, List<Type> elements) {
    for (Type child : children(container)) {
      if (child.isSpliced()) {
        addElementTypes(child, elements);
      } else {
        elements.add(child);
      }
    }
  }

  private static List<Type> children(Type type) {
    if (type instanceof Type.Sequence sequence) {
      return sequence.children();
    } else if (type instanceof Type.Repeat repeat) {
      return List.of(repeat.element());
    } else if (type instanceof Type.Members set) {
      return set.members();
    }
    return type instanceof Type.Choice choice ? choice.alternatives() : List.of();
  }

  /** Tells whether two values of these types could have the same plain JSON. */
  static boolean mayClash(List<Type> types) {
    List<Type> alternatives = alternatives(types);
    List<Meaning> meanings =
        alternatives.stream().flatMap(each -> meanings(each).stream()).toList();
    return alternatives.size() > 1
        && (meanings.contains(Meaning.ANYTHING)
            || (meanings.contains(Meaning.TEXT) && meanings.contains(Meaning.NAME))
            || Collections.frequency(meanings, Meaning.CONTAINER) > 1);
  }

  private static List<Meaning> meanings(Type type) {
    if (type instanceof Type.Constant constant) {
      return List.of(meaningOf(constant.value()));
    }
    if (!(type instanceof Type.Simple simple)) {
      return List.of(isContainer(type) ? Meaning.CONTAINER : Meaning.ANYTHING);
    }
    return switch (simple.kind()) {
      case ANYTHING, OTHER, BOOLEAN -> List.of(Meaning.ANYTHING);
      case INTEGER, NATNUM, NUMBER, FLOAT, CHARACTER -> List.of(Meaning.UNMISTAKABLE);
      case STRING, REGEXP, FILE, DIRECTORY, COLOR, KEY -> List.of(Meaning.TEXT);
      case KEY_SEQUENCE -> List.of(Meaning.TEXT, Meaning.CONTAINER);
      case SYMBOL, VARIABLE, CODING_SYSTEM, FUNCTION, FACE -> List.of(Meaning.NAME);
    };
  }

  private static Meaning meaningOf(Object value) {
    if (value instanceof Symbol symbol) {
      return symbol.isShared() ? Meaning.UNMISTAKABLE : Meaning.NAME;
    } else if (value instanceof LispString) {
      return Meaning.TEXT;
    }
    return value instanceof Number ? Meaning.UNMISTAKABLE : Meaning.CONTAINER;
  }
}
