package org.jelisp.custom.types;

/** How a {@link Matcher} treats what it cannot know. */
enum Stance {
  /** As Emacs: a name must be defined now, and a test that fails is an error. */
  STRICT,
  /** A name must be defined now, and a test that fails says no. */
  SKEPTICAL,
  /** Any name may be defined elsewhere, and a test that fails says no. */
  CAUTIOUS,
  /** Any name may be defined elsewhere, and a test that fails says yes. */
  HOPEFUL;

  boolean assumesExistence() {
    return this == CAUTIOUS || this == HOPEFUL;
  }
}
