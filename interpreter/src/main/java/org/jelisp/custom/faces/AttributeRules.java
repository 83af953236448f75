package org.jelisp.custom.faces;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.Locale;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Which values each face attribute takes, and how relative heights combine. */
final class AttributeRules {
  /** A relative height is tried on this one. */
  private static final long SAMPLE_HEIGHT = 10;

  private final Interpreter lisp;
  private final Symbol unspecified;

  AttributeRules(Interpreter lisp) {
    this.lisp = lisp;
    this.unspecified = lisp.intern("unspecified");
  }

  /** Returns what to store for the value, or signals if the attribute does not take it. */
  Object checked(Attribute attribute, Object value, boolean ofDefaultFace) {
    if (isUnspecified(value)) {
      return unspecified;
    }
    if (!accepts(attribute, value, ofDefaultFace)) {
      throw Signals.invalid(complaint(attribute, ofDefaultFace), value);
    }
    return attribute == Attribute.BOX && value == Symbol.T ? (Object) 1L : value;
  }

  private boolean accepts(Attribute attribute, Object value, boolean ofDefaultFace) {
    return switch (attribute) {
      case FAMILY, FOUNDRY, FOREGROUND, BACKGROUND, DISTANT_FOREGROUND ->
          LispString.from(value).length() > 0;
      case WIDTH -> isAmong(AttributeWords.WIDTHS, value);
      case WEIGHT -> isAmong(AttributeWords.WEIGHTS, value);
      case SLANT -> isAmong(AttributeWords.SLANTS, value);
      case HEIGHT ->
          (ofDefaultFace ? value : mergeHeight(value, SAMPLE_HEIGHT)) instanceof Long height
              && height > 0
              && (value instanceof Number || lisp.isFunction(value));
      case UNDERLINE -> value instanceof Cons ? isUnderlineStyle(value) : isFlagOrColor(value);
      case OVERLINE, STRIKE_THROUGH ->
          !(value instanceof Symbol || value instanceof LispString) || isFlagOrColor(value);
      case BOX ->
          value instanceof Cons parts ? isBox(parts) : isLineWidth(value) || isFlagOrColor(value);
      case INVERSE_VIDEO, EXTEND -> Symbol.from(value).isShared();
      case INHERIT -> value instanceof Symbol || isListOfSymbols(value);
      case STIPPLE, FONT, FONTSET -> true;
    };
  }

  private static String complaint(Attribute attribute, boolean ofDefaultFace) {
    return switch (attribute) {
      case FOREGROUND, BACKGROUND, DISTANT_FOREGROUND ->
          "Empty " + attribute.label() + " color value";
      case HEIGHT ->
          ofDefaultFace
              ? "Default face height not absolute and positive"
              : "Face height does not produce a positive integer";
      case INVERSE_VIDEO, EXTEND -> "Invalid " + attribute.label() + " face attribute value";
      case INHERIT -> "Invalid face inheritance";
      default -> "Invalid face " + attribute.label();
    };
  }

  /** Tells whether the value needs another one to be complete. */
  boolean isRelative(@Nullable Attribute attribute, Object value) {
    return isUnspecified(value) || (attribute == Attribute.HEIGHT && !(value instanceof Long));
  }

  /** Completes {@code own} with the {@code inherited} value, as far as it is relative. */
  Object merge(@Nullable Attribute attribute, Object own, Object inherited) {
    if (isUnspecified(own)) {
      return inherited;
    }
    return attribute == Attribute.HEIGHT ? mergeHeight(own, inherited) : own;
  }

  private boolean isUnspecified(Object value) {
    return value == unspecified || isNamed(value, ":ignore-defface");
  }

  private Object mergeHeight(Object own, Object inherited) {
    if (own instanceof Double scale && inherited instanceof Long height) {
      return (long) (scale * height);
    } else if (own instanceof Double scale && inherited instanceof Double other) {
      return scale * other;
    } else if (inherited instanceof Number && lisp.isFunction(own)) {
      return lisp.call(own, inherited);
    }
    return own;
  }

  private static boolean isAmong(List<String> names, Object value) {
    return names.contains(Symbol.from(value).name().toLowerCase(Locale.ROOT));
  }

  private static boolean isFlagOrColor(Object value) {
    return value instanceof Symbol flag ? flag.isShared() : isColor(value);
  }

  private static boolean isColor(Object value) {
    return value instanceof LispString name && name.length() > 0;
  }

  private static boolean isNamed(Object value, String name) {
    return value instanceof Symbol symbol && symbol.name().equals(name);
  }

  private static boolean isUnderlineStyle(Object plist) {
    for (var walk = new ListWalker(plist); walk.nextCons(); ) {
      Object key = walk.car();
      Object value = walk.nextCons() ? walk.car() : NIL;
      boolean badColor =
          isNamed(key, ":color") && !isColor(value) && !isNamed(value, "foreground-color");
      boolean badStyle =
          isNamed(key, ":style") && !isNamed(value, "line") && !isNamed(value, "wave");
      if (key == NIL || value == NIL || badColor || badStyle) {
        return false;
      }
    }
    return true;
  }

  /** Like Emacs, this lets a fault in the last property pass. */
  private static boolean isBox(Cons parts) {
    if (parts.car instanceof Long && parts.cdr instanceof Long) {
      return true;
    }
    var walk = new ListWalker(parts);
    while (walk.nextCons()) {
      Object key = walk.car();
      if (!walk.nextCons() || !isBoxProperty(key, walk.car())) {
        break;
      }
    }
    return walk.rest() == NIL;
  }

  private static boolean isBoxProperty(Object key, Object value) {
    if (isNamed(key, ":line-width")) {
      return value instanceof Cons both
          ? isLineWidth(both.car) && isLineWidth(both.cdr)
          : isLineWidth(value);
    } else if (isNamed(key, ":color")) {
      return value == NIL || isColor(value);
    }
    return isNamed(key, ":style")
        && value instanceof Symbol style
        && AttributeWords.BOX_STYLES.contains(style.name());
  }

  private static boolean isLineWidth(Object value) {
    return value instanceof Long width && width != 0;
  }

  private static boolean isListOfSymbols(Object value) {
    var walk = new ListWalker(value);
    while (walk.nextCons()) {
      if (!(walk.car() instanceof Symbol)) {
        return false;
      }
    }
    return walk.rest() == NIL;
  }
}
