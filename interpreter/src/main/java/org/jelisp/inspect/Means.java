package org.jelisp.inspect;

import org.jelisp.inspect.usepackage.Expansion;
import org.jelisp.syntax.Printer;

/** A way to give a variable a value. */
public enum Means {
  SETQ("setq"),
  SETQ_DEFAULT("setq-default"),
  SETQ_LOCAL("setq-local"),
  SETOPT("setopt"),
  CUSTOMIZE("customize-set-variable"),
  /** An entry of {@code custom-set-variables}. */
  SAVED("custom-set-variables"),
  THEME("custom-theme-set-variables"),
  USE_PACKAGE("use-package :custom"),
  /** A call of the minor mode that has the variable's name. */
  MODE("mode call");

  private final String label;

  Means(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Tells whether it goes past Customize, and so past the option's setter. */
  public boolean isAssignment() {
    return this == SETQ || this == SETQ_DEFAULT || this == SETQ_LOCAL;
  }

  /** Returns the means of the entries that a theme of this name is given. */
  public static Means ofTheme(Object theme) {
    return switch (Printer.princ(theme)) {
      case "user" -> SAVED;
      case Expansion.THEME -> USE_PACKAGE;
      default -> THEME;
    };
  }
}
