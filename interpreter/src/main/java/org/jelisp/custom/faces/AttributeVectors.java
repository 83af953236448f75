package org.jelisp.custom.faces;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.eval.Interpreter;

/** Makes and changes the vectors that hold a face's attributes, one in each slot. */
final class AttributeVectors {
  private final Interpreter lisp;
  private final AttributeRules rules;
  final Symbol unspecified;

  AttributeVectors(Interpreter lisp, AttributeRules rules) {
    this.lisp = lisp;
    this.rules = rules;
    this.unspecified = lisp.intern("unspecified");
  }

  /** Returns a vector that specifies nothing. */
  Object[] blank() {
    Object[] vector = new Object[Attribute.VECTOR_LENGTH];
    Arrays.fill(vector, unspecified);
    vector[0] = lisp.intern("face");
    return vector;
  }

  /** Returns the attributes of plain text on a terminal, from which the default face starts. */
  Object[] plain() {
    Object[] vector = blank();
    for (Attribute attribute : Attribute.values()) {
      vector[attribute.slot()] =
          switch (attribute) {
            case FAMILY, FOUNDRY -> LispString.of("default");
            case WIDTH, WEIGHT, SLANT -> lisp.intern("normal");
            case HEIGHT -> Long.valueOf(1);
            case FOREGROUND -> LispString.of("unspecified-fg");
            case BACKGROUND -> LispString.of("unspecified-bg");
            case FONT, DISTANT_FOREGROUND -> unspecified;
            default -> NIL;
          };
    }
    return vector;
  }

  /** Sets the attributes of a spec's clause, passing over names that are no attributes. */
  void setKnown(Object[] vector, Object attributes, boolean ofDefaultFace) {
    for (var walk = new ListWalker(attributes); walk.next(); ) {
      Object keyword = walk.car();
      Object value = walk.next() ? walk.car() : NIL;
      if (keyword instanceof Symbol name
          && (Attribute.named(name.name()) != null || isFlag(name))) {
        set(vector, keyword, value, ofDefaultFace);
      }
    }
  }

  /** Sets one attribute, or signals if its name or its value is wrong. */
  void set(Object[] vector, Object keyword, Object value, boolean ofDefaultFace) {
    if (keyword instanceof Symbol name && isFlag(name)) {
      Attribute meant = name.name().equals(":bold") ? Attribute.WEIGHT : Attribute.SLANT;
      vector[meant.slot()] = lisp.intern(value == NIL ? "normal" : name.name().substring(1));
      return;
    }
    Attribute attribute = Attribute.from(keyword);
    switch (attribute) {
      case FAMILY, FOUNDRY -> setFontName(vector, attribute, value);
      case FOREGROUND, BACKGROUND, DISTANT_FOREGROUND ->
          vector[attribute.slot()] =
              value == NIL ? unspecified : rules.checked(attribute, value, ofDefaultFace);
      default -> {
        if (!attribute.needsWindowSystem()) {
          vector[attribute.slot()] = rules.checked(attribute, value, ofDefaultFace);
        }
      }
    }
  }

  private static boolean isFlag(Symbol keyword) {
    return keyword.name().equals(":bold") || keyword.name().equals(":italic");
  }

  /** A family may be written FOUNDRY-FAMILY. What is no name is passed over. */
  private void setFontName(Object[] vector, Attribute attribute, Object value) {
    String[] names = value instanceof LispString text ? text.toString().split("-", -1) : null;
    if (attribute == Attribute.FAMILY && names != null && names.length > 1) {
      setFontName(vector, Attribute.FOUNDRY, LispString.of(names[0]));
      setFontName(vector, Attribute.FAMILY, LispString.of(names[1]));
    } else if (names != null || value == unspecified) {
      vector[attribute.slot()] = rules.checked(attribute, value, false);
    }
  }
}
