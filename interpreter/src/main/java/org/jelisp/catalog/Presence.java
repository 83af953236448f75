package org.jelisp.catalog;

/** When a name or library exists in an Emacs. */
public enum Presence {
  /** Built in or preloaded. */
  START,
  /** Bound from the start, although its library is not loaded. */
  AUTOLOADED,
  /** Only once its library is loaded. */
  LOADED,
  /** From the start in a graphical build or on another system, and perhaps not at all elsewhere. */
  OTHER_BUILDS;

  /** Tells whether an init file may count on the name before it loads anything. */
  public boolean needsNoLoading() {
    return this != LOADED;
  }

  static Presence of(String word) {
    return switch (word) {
      case "start" -> START;
      case "autoloaded" -> AUTOLOADED;
      case "other-builds" -> OTHER_BUILDS;
      default -> LOADED;
    };
  }
}
