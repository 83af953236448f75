package org.jelisp.ui.editors;

import static org.jelisp.data.Symbol.NIL;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jelisp.custom.faces.Attribute;
import org.jelisp.custom.faces.Display;
import org.jelisp.custom.faces.Faces;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Look.Color;
import org.jelisp.ui.layout.Look.Effect;
import org.jspecify.annotations.Nullable;

/** Turns faces and colors into the looks that show them on a terminal. */
public final class Samples {
  private static final Set<String> HEAVY =
      Set.of("semi-bold", "semibold", "bold", "extra-bold", "ultra-bold", "heavy", "black");
  private static final Color BLACK = new Color(true, 0);
  private static final Color WHITE = new Color(true, 0xFFFFFF);

  final Display display;
  private final Interpreter lisp;
  private final Faces faces;

  public Samples(Interpreter lisp, Display display) {
    this.lisp = lisp;
    this.faces = lisp.part(Faces.class);
    this.display = display;
  }

  /** Returns the samples of another interpreter's faces, on the same display. */
  public Samples in(Interpreter other) {
    return new Samples(other, display);
  }

  /** Returns the look of a face, which is plain if there is none or its spec is invalid. */
  public Look ofFace(Object face) {
    try {
      return face instanceof Symbol name ? of(faces.resolve(name, display)) : Look.PLAIN;
    } catch (LispSignal invalid) {
      return Look.PLAIN;
    }
  }

  /** Returns the look of a face with just this spec, which is plain if the spec is invalid. */
  public Look ofSpec(Object spec) {
    try {
      return of(faces.resolveSpec(spec, display));
    } catch (LispSignal invalid) {
      return Look.PLAIN;
    }
  }

  /** Returns a look with the color behind the text, where even a dark one can be seen. */
  Look ofColor(Object name) {
    Color color = color(name);
    return color == null
        ? Look.PLAIN
        : new Look(isLight(color.code()) ? BLACK : WHITE, color, Set.of());
  }

  boolean isColor(Object name) {
    return color(name) != null || lisp.call("color-defined-p", name) != NIL;
  }

  private Look of(Map<Attribute, Object> attributes) {
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    attributes.forEach(
        (attribute, value) -> {
          Effect effect = value == NIL ? null : effect(attribute, value.toString());
          if (effect != null) {
            effects.add(effect);
          }
        });
    return new Look(
        color(attributes.get(Attribute.FOREGROUND)),
        color(attributes.get(Attribute.BACKGROUND)),
        effects);
  }

  private static @Nullable Effect effect(Attribute attribute, String value) {
    return switch (attribute) {
      case WEIGHT ->
          HEAVY.contains(value) ? Effect.BOLD : value.endsWith("light") ? Effect.FAINT : null;
      case SLANT -> value.equals("normal") ? null : Effect.ITALIC;
      case UNDERLINE -> Effect.UNDERLINE;
      case STRIKE_THROUGH -> Effect.STRIKE_THROUGH;
      case INVERSE_VIDEO -> Effect.INVERSE;
      default -> null;
    };
  }

  private @Nullable Color color(@Nullable Object name) {
    if (!(name instanceof LispString text)) {
      return null;
    }
    var rgb = faces.rgb(text.toString());
    return rgb.isPresent() ? new Color(true, rgb.getAsInt()) : null;
  }

  /** Weighs the primaries as the eye does. */
  private static boolean isLight(int rgb) {
    return 0.30 * (rgb >> 16) + 0.59 * (rgb >> 8 & 0xFF) + 0.11 * (rgb & 0xFF) > 128;
  }
}
