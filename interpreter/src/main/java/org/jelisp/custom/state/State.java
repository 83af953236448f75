package org.jelisp.custom.state;

import java.util.Locale;

/** Where the value of an option or face comes from. An earlier state needs more attention. */
public enum State {
  /** The value does not fit the type. */
  MISMATCH,
  /** Set through Customize, for this run only. */
  SET,
  /** Changed outside Customize. */
  CHANGED,
  /** Never declared. */
  ROGUE,
  THEMED,
  SAVED,
  STANDARD;

  public String lispName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
