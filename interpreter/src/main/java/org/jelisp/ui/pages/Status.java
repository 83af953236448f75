package org.jelisp.ui.pages;

import org.jelisp.custom.state.State;
import org.jelisp.ui.layout.Look;

/** What the state line says. An earlier one needs more attention. */
enum Status {
  EDITED("EDITED, not in effect until you set or save it.", Look.PENDING),
  MISMATCH("MISMATCH, the value does not fit its type.", Look.PROBLEM),
  UNKNOWN("UNKNOWN, the value cannot be computed here.", Look.PROBLEM),
  SET("SET for this run only.", Look.PENDING),
  CHANGED("CHANGED outside Customize.", Look.PENDING),
  ROGUE("NOT DECLARED for customizing.", Look.QUIET),
  THEMED("THEMED, the value comes from a theme.", Look.SETTLED),
  SAVED("SAVED and set.", Look.SETTLED),
  STANDARD("STANDARD.", Look.QUIET);

  private final String text;

  @SuppressWarnings("ImmutableEnumChecker") // Nothing changes the effects of a look.
  private final Look look;

  Status(String text, Look look) {
    this.text = text;
    this.look = look;
  }

  static Status of(State state) {
    return valueOf(state.name());
  }

  String text() {
    return text;
  }

  /** Returns what it means for a group that this is the most pressing state among its members. */
  String textForGroup() {
    return switch (this) {
      case STANDARD -> "all settings below are STANDARD.";
      case MISMATCH -> "a setting below has a MISMATCH.";
      default -> "a setting below is " + text.replaceFirst("[, ]+[a-z].*", ".");
    };
  }

  Look look() {
    return look;
  }
}
