package org.jelisp.custom.faces;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/** Completes an attribute's value from the faces that are inherited from. */
final class Inheritance {
  /** Gives the own attributes of a face, or null if there is no such face. */
  interface Source {
    Object @Nullable [] attributes(Object face);
  }

  private final AttributeRules rules;
  private final Source source;
  private final Attribute attribute;
  private final List<Object> enclosing = new ArrayList<>();

  Inheritance(AttributeRules rules, Source source, Attribute attribute) {
    this.rules = rules;
    this.source = source;
    this.attribute = attribute;
  }

  /**
   * Returns the attribute of a vector with its {@code :inherit} followed, unless that is broken.
   */
  Object valueIn(Object[] vector) {
    Object own = vector[attribute.slot()];
    Object parents = vector[Attribute.INHERIT.slot()];
    boolean inherits = !(parents instanceof Symbol) || !rules.isRelative(null, parents);
    Object merged = inherits ? mergedWith(own, parents) : null;
    return merged == null ? own : merged;
  }

  /** Merges in a face or a list of faces; returns null if one that is needed does not exist. */
  @Nullable Object mergedWith(Object value, Object faces) {
    Object merged = value;
    for (Object face : Lists.isList(faces) ? Lists.elements(faces) : List.of(faces)) {
      if (!rules.isRelative(attribute, merged)) {
        break;
      }
      Object[] vector = source.attributes(face);
      if (vector == null) {
        return null;
      }
      if (!enclosing.contains(face)) {
        enclosing.add(face);
        merged = rules.merge(attribute, merged, valueIn(vector));
        enclosing.remove(face);
      }
    }
    return merged;
  }
}
