package org.jelisp.ui.screen;

import java.util.List;
import org.jelisp.ui.layout.Control;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Row;

/** The title above the page, and the list of keys below it. */
final class Bars {
  static final List<String> MENU_KEYS =
      List.of("↑↓ select", "Enter pick", "Esc cancel", "Letters narrow the list");
  static final List<String> SEARCH_KEYS =
      List.of("Enter search names and documentation", "Esc cancel");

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
  static List<String> keysFor(Control focused, boolean canGoBack) {
    if (focused instanceof Field field) {
      return List.of(
          "Tab next",
          field.canComplete() ? "^Space complete" : "^U clear",
          "^T set",
          "^S save",
          "^Q leave",
          "F1 keys");
    }
    return List.of(
        "Tab next",
        "Enter press",
        "^S save",
        "/ search",
        canGoBack ? "Esc back" : "b browse",
        "q leave",
        "? keys");
  }

  /** Lays out entries such as "Tab next", as many as fit, with the key in bold. */
  static Row keys(List<String> entries, int width) {
    Row row = Row.BLANK;
    for (String entry : entries) {
      int space = entry.indexOf(' ');
      Row longer =
          row.followedBy(
                  Row.of((row == Row.BLANK ? "" : "  ") + entry.substring(0, space), Look.HEADING))
              .followedBy(Row.of(entry.substring(space), Look.QUIET));
      if (longer.width() <= width) {
        row = longer;
      }
    }
    return row;
  }
}
