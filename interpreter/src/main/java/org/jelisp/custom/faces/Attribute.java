package org.jelisp.custom.faces;

import java.util.Locale;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jspecify.annotations.Nullable;

/** The attributes of a face, in the order of their slots in its vector. */
public enum Attribute {
  FAMILY,
  FOUNDRY,
  WIDTH,
  HEIGHT,
  WEIGHT,
  SLANT,
  UNDERLINE,
  INVERSE_VIDEO,
  FOREGROUND,
  BACKGROUND,
  STIPPLE,
  OVERLINE,
  STRIKE_THROUGH,
  BOX,
  FONT,
  INHERIT,
  FONTSET,
  DISTANT_FOREGROUND,
  EXTEND;

  private static final Attribute[] ALL = values();

  /** The length of a face's vector, whose first slot holds the symbol {@code face}. */
  static final int VECTOR_LENGTH = ALL.length + 1;

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final String keyword = ":" + label;

  /** Returns the name in Lisp, such as ":inverse-video". */
  public String keyword() {
    return keyword;
  }

  /** Returns the attribute that a keyword names, or null. */
  public static @Nullable Attribute named(String keyword) {
    for (Attribute attribute : ALL) {
      if (attribute.keyword.equals(keyword)) {
        return attribute;
      }
    }
    return null;
  }

  /** Returns the attribute that a Lisp keyword names, or signals. */
  public static Attribute from(Object keyword) {
    String name = Symbol.from(keyword).name();
    Attribute attribute = name.equals(":reverse-video") ? INVERSE_VIDEO : named(name);
    if (attribute == null) {
      throw Signals.of("error", "Invalid face attribute name", keyword);
    }
    return attribute;
  }

  String label() {
    return label;
  }

  @SuppressWarnings("EnumOrdinal") // The order is the layout of the vector.
  int slot() {
    return ordinal() + 1;
  }

  /** Tells whether a terminal has no use for it, so that setting it does nothing. */
  boolean needsWindowSystem() {
    return this == STIPPLE || this == FONT || this == FONTSET;
  }
}
