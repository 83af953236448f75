package org.jelisp.custom.faces;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** Works out a face's own attributes from its standard spec, its themes and its override. */
final class SpecLayers {
  private final Interpreter lisp;
  private final FaceTable table;
  private final AttributeVectors vectors;

  SpecLayers(Interpreter lisp, FaceTable table, AttributeVectors vectors) {
    this.lisp = lisp;
    this.table = table;
    this.vectors = vectors;
  }

  Object[] attributes(Symbol face, Display display) {
    Object[] vector = table.initial(face);
    boolean ofDefaultFace = face == table.defaultFace;
    boolean themed = false;
    Object[] settings = Lists.toArray(property(face, "theme-face"));
    // The first setting has the highest precedence, so it is applied last.
    for (int i = settings.length - 1; i >= 0; i--) {
      Object attributes = display.choose(Lists.nth(1, settings[i]));
      if (attributes != null) {
        vectors.setKnown(vector, attributes, ofDefaultFace);
        themed = true;
      }
    }
    Object standard = chosen(face, "face-defface-spec", display);
    if (!themed) {
      vectors.setKnown(vector, standard, ofDefaultFace);
    } else if (vector[Attribute.EXTEND.slot()] == vectors.unspecified) {
      // Themes replace the standard spec, but for this attribute, which most of them predate.
      vectors.setKnown(vector, extendOnly(standard), ofDefaultFace);
    }
    vectors.setKnown(vector, chosen(face, "face-override-spec", display), ofDefaultFace);
    return vector;
  }

  private Object extendOnly(Object attributes) {
    return Lists.memq(lisp.intern(":extend"), attributes) instanceof Cons found
        ? Lists.of(found.car, Lists.carSafe(found.cdr))
        : NIL;
  }

  private Object chosen(Symbol face, String property, Display display) {
    Object attributes = display.choose(property(face, property));
    return attributes == null ? NIL : attributes;
  }

  private Object property(Symbol face, String name) {
    return lisp.get(face, lisp.intern(name));
  }
}
