package org.jelisp.ui.layout;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How text is drawn. A null color is the terminal's own. */
public record Look(@Nullable Color foreground, @Nullable Color background, Set<Effect> effects) {
  public static final Look PLAIN = new Look(null, null, Set.of());
  public static final Look HEADING = PLAIN.with(Effect.BOLD);
  public static final Look QUIET = PLAIN.with(Effect.FAINT);
  public static final Look INVERSE = PLAIN.with(Effect.INVERSE);
  public static final Look FIELD = PLAIN.with(Effect.UNDERLINE);
  public static final Look PROBLEM = inPaletteColor(1);
  public static final Look SETTLED = inPaletteColor(2);
  public static final Look PENDING = inPaletteColor(3);
  public static final Look BUTTON = inPaletteColor(6);

  /** A color: 0xRRGGBB if {@code exact}, or else a place in the palette of the user's terminal. */
  public record Color(boolean exact, int code) {}

  /** What a terminal can do to text besides coloring it. */
  public enum Effect {
    BOLD,
    FAINT,
    ITALIC,
    UNDERLINE,
    STRIKE_THROUGH,
    INVERSE
  }

  public Look with(Effect effect) {
    Set<Effect> more = EnumSet.of(effect);
    more.addAll(effects);
    return new Look(foreground, background, more);
  }

  /** Returns it with the colors of another look where it has none of its own. */
  public Look over(Look base) {
    return new Look(
        foreground != null ? foreground : base.foreground,
        background != null ? background : base.background,
        effects);
  }

  private static Look inPaletteColor(int index) {
    return new Look(new Color(false, index), null, Set.of());
  }
}
