package org.jelisp.custom.faces;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.HashTable;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/**
 * The faces that exist. They live in the Lisp variable {@code face--table}, and so in the image.
 */
final class FaceTable {
  private final Interpreter lisp;
  private final AttributeVectors vectors;
  private final Symbol variable;
  private final Symbol faceAlias;
  private final Symbol idProperty;
  final Symbol defaultFace;

  FaceTable(Interpreter lisp, AttributeVectors vectors) {
    this.lisp = lisp;
    this.vectors = vectors;
    this.variable = lisp.intern("face--table");
    this.faceAlias = lisp.intern("face-alias");
    this.idProperty = lisp.intern("face");
    this.defaultFace = lisp.intern("default");
  }

  /** Follows aliases from a face's name, a symbol or a string; anything else is returned. */
  Object resolve(Object face) {
    Object name = face instanceof LispString text ? lisp.intern(text.toString()) : face;
    List<Symbol> aliases = new ArrayList<>(0);
    while (name instanceof Symbol alias && lisp.get(alias, faceAlias) != NIL) {
      if (aliases.contains(alias)) {
        throw Signals.of("circular-list", face);
      }
      aliases.add(alias);
      name = lisp.get(alias, faceAlias);
    }
    return name;
  }

  /** Returns the face's vector on the frame, or that for new frames, or null if it is no face. */
  @Nullable LispVector find(Object face, boolean forNewFrames) {
    return table().get(resolve(face)) instanceof Cons both
        ? LispVector.from(forNewFrames ? both.cdr : both.car)
        : null;
  }

  /** Returns the slots that {@link #find} finds, or signals. */
  Object[] attributes(Object face, boolean forNewFrames) {
    LispVector vector = find(face, forNewFrames);
    if (vector == null) {
      throw Signals.invalid("Invalid face", resolve(face));
    }
    return vector.items;
  }

  boolean isDefault(Object face) {
    return resolve(face) == defaultFace;
  }

  /** Returns the attributes that the face has before any spec applies. */
  Object[] initial(Object face) {
    return isDefault(face) ? vectors.plain() : vectors.blank();
  }

  /** Creates the face unless it exists. */
  void ensure(Object face) {
    if (find(face, false) == null) {
      Symbol name = Symbol.from(resolve(face));
      lisp.put(name, idProperty, (long) table().count());
      table().put(name, new Cons(new LispVector(initial(name)), new LispVector(vectors.blank())));
    }
  }

  /** Returns the names of all faces, the newest first. */
  Object names() {
    HashTable table = table();
    Object names = NIL;
    for (int i = table.next(0); i >= 0; i = table.next(i + 1)) {
      names = new Cons(table.keyAt(i), names);
    }
    return names;
  }

  private HashTable table() {
    return HashTable.from(lisp.value(variable));
  }
}
