package org.jelisp.custom.faces;

import static org.jelisp.data.Symbol.NIL;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** The entry point to faces for Java code: {@code lisp.part(Faces.class)}. */
public final class Faces {
  private final Interpreter lisp;
  final AttributeRules rules;
  final AttributeVectors vectors;
  final FaceTable table;
  final SpecLayers layers;

  public Faces(Interpreter lisp) {
    this.lisp = lisp;
    this.rules = new AttributeRules(lisp);
    this.vectors = new AttributeVectors(lisp, rules);
    this.table = new FaceTable(lisp, vectors);
    this.layers = new SpecLayers(lisp, table, vectors);
  }

  public boolean exists(Object face) {
    return table.find(face, false) != null;
  }

  /** Returns the attributes that the face itself specifies on a display, {@code :inherit} too. */
  public Map<Attribute, Object> own(Symbol face, Display display) {
    return specified(ownVector(face, display));
  }

  /** Returns how the face looks on a display: its attributes with inheritance followed. */
  public Map<Attribute, Object> resolve(Symbol face, Display display) {
    return inherited(ownVector(face, display), display);
  }

  /** Returns how a face with just this spec would look. Signals if the spec is invalid. */
  public Map<Attribute, Object> resolveSpec(Object spec, Display display) {
    Object[] vector = vectors.blank();
    Object attributes = display.choose(spec);
    vectors.setKnown(vector, attributes == null ? NIL : attributes, false);
    return inherited(vector, display);
  }

  /** Returns the exact color that a name or a numeric color stands for, as 0xRRGGBB. */
  public OptionalInt rgb(String color) {
    Object name = lisp.call("tty-color-canonicalize", LispString.of(color));
    Object[] parts = Lists.toArray(lisp.call("tty-color-standard-values", name));
    int packed = 0;
    for (Object part : parts) {
      packed = (packed << 8) | (int) (Expect.fixnum(part) >> 8);
    }
    return parts.length == 0 ? OptionalInt.empty() : OptionalInt.of(packed);
  }

  /** Applies the specs to the display, and then what was set directly on the frame. */
  private Object[] ownVector(Object face, Display display) {
    LispVector current = table.find(face, false);
    if (current == null) {
      return vectors.blank();
    }
    Symbol name = Symbol.from(table.resolve(face));
    Object[] vector = layers.attributes(name, display);
    Object[] bySpecs = layers.attributes(name, Display.ofFrame(lisp));
    for (int slot = 1; slot < vector.length; slot++) {
      if (!Equality.equal(current.items[slot], bySpecs[slot])) {
        vector[slot] = current.items[slot];
      }
    }
    return vector;
  }

  private Map<Attribute, Object> inherited(Object[] vector, Display display) {
    Map<Object, Object[]> parents = new HashMap<>();
    Inheritance.Source source =
        face -> parents.computeIfAbsent(face, name -> ownVector(name, display));
    Object[] merged = vectors.blank();
    for (Attribute attribute : Attribute.values()) {
      if (attribute != Attribute.INHERIT) {
        merged[attribute.slot()] = new Inheritance(rules, source, attribute).valueIn(vector);
      }
    }
    return specified(merged);
  }

  private Map<Attribute, Object> specified(Object[] vector) {
    Map<Attribute, Object> attributes = new EnumMap<>(Attribute.class);
    for (Attribute attribute : Attribute.values()) {
      if (vector[attribute.slot()] != vectors.unspecified) {
        attributes.put(attribute, vector[attribute.slot()]);
      }
    }
    return attributes;
  }
}
