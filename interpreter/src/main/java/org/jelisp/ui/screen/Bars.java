package org.jelisp.ui.screen;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.ui.layout.Control;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Row;

/** The title above the page, and the list of keys below it. */
final class Bars {
  /** A key and what it does. Where room is short, those of the lowest rank are shown. */
  record KeyHint(String key, String action, int rank) {
    Row row() {
      return Row.of(key, Look.HEADING).followedBy(Row.of(" " + action, Look.QUIET));
    }
  }

  static final List<KeyHint> MENU_KEYS =
      List.of(
          new KeyHint("↑↓", "select", 2),
          new KeyHint("Enter", "pick", 1),
          new KeyHint("Esc", "cancel", 0),
          new KeyHint("Letters", "narrow the list", 3));
  static final List<KeyHint> SEARCH_KEYS =
      List.of(
          new KeyHint("Enter", "search", 1),
          new KeyHint("Esc", "cancel", 0),
          new KeyHint("C-s", "the last words again", 2));

  private static final KeyHint NEXT = new KeyHint("Tab", "next", 3);
  private static final KeyHint SAVE = new KeyHint("C-x C-s", "save", 1);
  private static final Row GAP = Row.of("  ", Look.PLAIN);

  private Bars() {}

  static String heading(String page) {
    return "Customize · " + page;
  }

  static Row title(String page, String progress, int width) {
    Row end = Row.of(" " + progress + " ", Look.INVERSE);
    Row start = Row.of(" " + heading(page), Look.INVERSE.with(Look.Effect.BOLD));
    return start.fitted(width - end.width(), Look.INVERSE).followedBy(end).shortened(width);
  }

  /** Returns the keys that are of most use where the focus is. */
  static List<KeyHint> keysFor(Control focused, boolean canGoBack) {
    if (focused instanceof Field field) {
      return List.of(
          NEXT,
          field.canComplete() ? new KeyHint("M-Tab", "complete", 4) : new KeyHint("C-_", "undo", 4),
          new KeyHint("C-c C-c", "set", 5),
          SAVE,
          new KeyHint("C-x C-c", "leave", 0),
          new KeyHint("F1", "keys", 2));
    }
    return List.of(
        NEXT,
        new KeyHint("Enter", "press", 7),
        SAVE,
        new KeyHint("C-s", "search", 4),
        canGoBack ? new KeyHint("Esc", "back", 5) : new KeyHint("b", "browse", 5),
        new KeyHint("t", "themes", 6),
        new KeyHint("q", "leave", 0),
        new KeyHint("?", "keys", 2));
  }

  /** Lays out as many hints as fit, in their order. */
  static Row keys(List<KeyHint> hints, int width) {
    Set<KeyHint> shown = new HashSet<>();
    int room = width + GAP.width();
    for (KeyHint hint : hints.stream().sorted(Comparator.comparing(KeyHint::rank)).toList()) {
      room -= hint.row().width() + GAP.width();
      if (room >= 0) {
        shown.add(hint);
      }
    }
    return hints.stream()
        .filter(shown::contains)
        .map(KeyHint::row)
        .reduce((left, right) -> left.followedBy(GAP).followedBy(right))
        .orElse(Row.BLANK);
  }
}
