package org.jelisp.custom.state;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.themes.Themes;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** The view of a face. */
final class FaceSetting extends Setting {
  FaceSetting(Interpreter lisp, Symbol face) {
    super(lisp, SettingKind.FACE, face);
  }

  @Override
  public boolean isDeclared() {
    return lisp.call("facep", symbol()) != NIL;
  }

  @Override
  public Object value() {
    if (get(names.faceModified) != NIL && isDeclared()) {
      return Lists.of(Lists.of(T, lisp.call("custom-face-attributes-get", symbol(), NIL)));
    }
    return get(names.themeFace) instanceof Cons themed
        ? Lists.nth(1, themed.car)
        : get(names.defaultFaceSpec);
  }

  @Override
  public Object savedValue() {
    return get(names.savedFace);
  }

  @Override
  public @Nullable String mismatch(Object spec) {
    return FaceSpecs.fault(lisp, spec);
  }

  @Override
  public State origin(Object spec) {
    State recorded = recordedState();
    return recorded != State.ROGUE && get(names.faceModified) != NIL ? State.CHANGED : recorded;
  }

  @Override
  Object store(Object spec) {
    // An empty spec would read as "not set"; this one says the same and is not nil.
    return spec == NIL ? Lists.of(Lists.of(T, NIL)) : spec;
  }

  @Override
  void putUserLayer(Object spec) {
    layers.set(names.themeFace, symbol(), names.user, spec);
  }

  @Override
  void install(Object spec) {
    lisp.part(Themes.class).redefineFace(symbol());
  }

  @Override
  void recalculate() {
    if (isDeclared()) {
      install(NIL);
    }
  }

  @Override
  void markAsSaved(Object spec) {
    super.markAsSaved(spec);
    put(names.faceModified, NIL);
  }

  @Override
  Runnable snapshot() {
    Runnable undoMarks = super.snapshot();
    Object modified = get(names.faceModified);
    return () -> {
      undoMarks.run();
      put(names.faceModified, modified);
    };
  }

  private State recordedState() {
    if (isUnsaved()) {
      return hasComment(get(names.customizedFaceComment)) ? State.SET : State.CHANGED;
    }
    if (get(names.savedFace) != NIL
        || get(names.savedFaceComment) != NIL
        || get(names.themeFace) != NIL) {
      return hasComment(get(names.savedFaceComment)) ? stateOfTopLayer() : State.CHANGED;
    }
    if (get(names.defaultFaceSpec) == NIL) {
      return State.ROGUE;
    }
    return hasComment(NIL) ? State.STANDARD : State.CHANGED;
  }
}
