package org.jelisp.check;

import java.util.Locale;

/** How bad a finding is. */
public enum Severity {
  ERROR,
  WARNING;

  /** Returns the word for it in compilers' messages and in SARIF. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
