package org.jelisp.custom.faces;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Equality;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Making faces, and reading and changing their attributes, for Lisp. */
public final class FacePrimitives {
  private final Interpreter lisp;
  private final FaceTable table;
  private final AttributeRules rules;
  private final AttributeVectors vectors;
  private final SpecLayers layers;

  public FacePrimitives(Interpreter lisp) {
    Faces faces = lisp.part(Faces.class);
    this.lisp = lisp;
    this.table = faces.table;
    this.rules = faces.rules;
    this.vectors = faces.vectors;
    this.layers = faces.layers;
  }

  /** Return non-nil if FACE, a symbol or a string, names a face. */
  @Primitive("facep")
  @Nullable LispVector isFace(Object face) {
    return table.find(face, true);
  }

  /** Return a list of all faces, the newest first. */
  @Primitive("face-list")
  Object list() {
    return table.names();
  }

  /** Create FACE with no attributes, unless it exists, and return FACE. */
  @Primitive("make-face")
  Symbol make(Symbol face) {
    table.ensure(face);
    return face;
  }

  /** Return the vector of the attributes of FACE on FRAME. */
  @Primitive("face--vector")
  LispVector vector(Object face, Object frame) {
    return new LispVector(table.attributes(face, meansNewFrames(frame)));
  }

  /**
   * Give NEW-FACE, creating it if need be, the attributes of OLD-FACE; return NEW-FACE. With FRAME,
   * only those on the frame are copied. NEW-FRAME has no effect.
   */
  @Primitive("copy-face")
  Symbol copy(Symbol oldFace, Symbol newFace, @Opt Object frame, Object newFrame) {
    Object[] onFrame = table.attributes(oldFace, false);
    table.ensure(newFace);
    if (!meansNewFrames(frame)) {
      replace(newFace, false, onFrame);
    }
    if (frame == NIL || frame == Symbol.T) {
      replace(newFace, true, table.attributes(oldFace, true));
    }
    return newFace;
  }

  /**
   * Return ATTRIBUTE of FACE on FRAME, or `unspecified'. FRAME t means the defaults for new frames.
   * If INHERIT is non-nil, follow the :inherit attribute; if it is a face or a list of faces, then
   * merge those in as well.
   */
  @Primitive("face-attribute")
  Object attribute(Object face, Object attribute, @Opt Object frame, Object inherit) {
    Object[] vector = table.attributes(face, meansNewFrames(frame));
    Symbol.from(face);
    Attribute wanted = Attribute.from(attribute);
    if (inherit == NIL) {
      return vector[wanted.slot()];
    }
    Object value = inheritance(wanted, frame).valueIn(vector);
    return inherit == Symbol.T ? value : mergedWith(wanted, value, inherit, frame);
  }

  /** Return VALUE of ATTRIBUTE completed from FACES, one face or a list, on FRAME. */
  @Primitive("face-attribute-merged-with")
  Object mergedWith(Attribute attribute, Object value, Object faces, @Opt Object frame) {
    Object merged = inheritance(attribute, frame).mergedWith(value, faces);
    if (merged == null) {
      throw Signals.invalid("Invalid face", faces);
    }
    return merged;
  }

  /** Return t if VALUE of ATTRIBUTE needs an inherited value to be complete. */
  @Primitive("face-attribute-relative-p")
  boolean isRelative(Symbol attribute, Object value) {
    return rules.isRelative(Attribute.named(attribute.name()), value);
  }

  /** Return VALUE1 of ATTRIBUTE, completed by VALUE2 if it is relative. */
  @Primitive("merge-face-attribute")
  Object merge(Symbol attribute, Object value1, Object value2) {
    return rules.merge(Attribute.named(attribute.name()), value1, value2);
  }

  /**
   * Set attributes of FACE; ARGS are their keywords and values. FRAME is the frame, t for the
   * defaults of new frames, or nil for both.
   */
  @Primitive("set-face-attribute")
  void set(Symbol face, Object frame, Object... args) {
    boolean onlyNewFrames = meansNewFrames(frame);
    lisp.put(Symbol.from(table.resolve(face)), lisp.intern("face-modified"), Symbol.T);
    for (int i = 0; i < args.length; i += 2) {
      Object value = i + 1 < args.length ? args[i + 1] : NIL;
      if (meansAllFrames(frame) || onlyNewFrames) {
        vectors.set(table.attributes(face, true), args[i], value, table.isDefault(face));
      }
      if (!onlyNewFrames) {
        Object[] changed = table.attributes(face, false).clone();
        vectors.set(changed, args[i], value, table.isDefault(face));
        replace(face, false, changed);
      }
    }
  }

  /** Give FACE on FRAME the attributes in the plist ATTRS, passing over unknown ones. */
  @Primitive("face-spec-set-2")
  void setKnown(Symbol face, Object frame, Object attrs) {
    Object[] changed = table.attributes(face, meansNewFrames(frame)).clone();
    vectors.setKnown(changed, attrs, table.isDefault(face));
    install(face, frame, changed);
  }

  /** Return the vector of the attributes in PLIST. */
  @Primitive("face-attributes-as-vector")
  LispVector asVector(Object plist) {
    Object[] vector = vectors.blank();
    vector[0] = vectors.unspecified;
    vectors.setKnown(vector, plist, false);
    return new LispVector(vector);
  }

  /** Take all attributes from FACE on FRAME; the default face becomes plain text. */
  @Primitive("face-spec-reset-face")
  void reset(Symbol face, @Opt Object frame) {
    install(face, frame, table.initial(face));
  }

  /**
   * Give FACE on FRAME the attributes that its specs ask for. Those of the enabled themes replace
   * the standard spec, and an override goes on top.
   */
  @Primitive("face-spec-recalc")
  void recalculate(Symbol face, Object frame) {
    Symbol name = Symbol.from(table.resolve(face));
    Object modified = lisp.get(name, lisp.intern("face-modified"));
    if (name == table.defaultFace) {
      // Its spec is not to depend on the background that it gave the frame before.
      reset(name, frame);
    }
    install(name, frame, layers.attributes(name, Display.ofFrame(lisp)));
    if (frame != NIL && frame != Symbol.T) {
      lisp.put(name, lisp.intern("face-modified"), modified);
    }
  }

  /** Put the attributes that FACE has for new frames on top of those that it has on the frame. */
  @Primitive("face--apply-frame-defaults")
  void applyFrameDefaults(Symbol face) {
    Object[] defaults = table.attributes(face, true);
    Object[] merged = table.attributes(face, false).clone();
    for (int i = 0; i < merged.length; i++) {
      if (defaults[i] != vectors.unspecified) {
        merged[i] = defaults[i];
      }
    }
    replace(face, false, merged);
  }

  /** Return t if FACE has just the attributes that its specs ask for. */
  @Primitive("face--follows-specs-p")
  boolean followsSpecs(Symbol face) {
    return hasJust(face, NIL, layers.attributes(face, Display.ofFrame(lisp)));
  }

  /** Return t if FACE on FRAME has the attributes in the plist ATTRS, and no others. */
  @Primitive("face-attr-match-p")
  boolean matches(Symbol face, Object attrs, @Opt Object frame) {
    Object[] wanted = table.initial(face);
    vectors.setKnown(wanted, attrs, table.isDefault(face));
    return hasJust(face, frame, wanted);
  }

  /**
   * Return the attributes that the face SPEC gives FRAME: those of its `default' clause and of the
   * first other clause that applies. If there are none, return NO-MATCH-RETVAL.
   */
  @Primitive("face-spec-choose")
  Object choose(Object spec, @Opt Object frame, Object noMatchRetval) {
    Object attributes = Display.ofFrame(lisp).choose(spec);
    return attributes == null ? noMatchRetval : attributes;
  }

  /** Return t if FRAME meets DISPLAY, the first element of a clause of a face spec. */
  @Primitive("face-spec-set-match-display")
  boolean meets(Object display, Object frame) {
    return Display.ofFrame(lisp).meets(display);
  }

  private boolean hasJust(Symbol face, Object frame, Object[] wanted) {
    return Equality.equal(vector(face, frame), new LispVector(wanted));
  }

  private void install(Symbol face, Object frame, Object[] attributes) {
    if (meansAllFrames(frame) || frame == Symbol.T) {
      replace(face, true, attributes);
    }
    if (!meansNewFrames(frame)) {
      replace(face, false, attributes);
    }
    lisp.put(face, lisp.intern("face-modified"), Symbol.T);
  }

  private void replace(Symbol face, boolean forNewFrames, Object[] attributes) {
    Object[] vector = table.attributes(face, forNewFrames);
    int background = Attribute.BACKGROUND.slot();
    boolean repainted = !Equality.equal(vector[background], attributes[background]);
    System.arraycopy(attributes, 0, vector, 0, vector.length);
    if (repainted && !forNewFrames && table.isDefault(face)) {
      lisp.call("frame-set-background-mode", NIL);
    }
  }

  private Inheritance inheritance(Attribute attribute, Object frame) {
    boolean forNewFrames = meansNewFrames(frame);
    return new Inheritance(
        rules,
        face -> {
          LispVector vector = table.find(face, forNewFrames);
          return vector == null ? null : vector.items;
        },
        attribute);
  }

  private static boolean meansAllFrames(Object frame) {
    return frame == NIL || (frame instanceof Long number && number == 0);
  }

  /**
   * Tells whether a FRAME argument is t, and signals unless it is that, all frames or the frame.
   */
  private boolean meansNewFrames(Object frame) {
    if (!meansAllFrames(frame) && frame != Symbol.T && lisp.call("framep", frame) == NIL) {
      throw Signals.wrongType("frame-live-p", frame);
    }
    return frame == Symbol.T;
  }
}
