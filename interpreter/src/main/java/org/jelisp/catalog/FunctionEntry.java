package org.jelisp.catalog;

import org.jspecify.annotations.Nullable;

/** A function, macro or special form of Emacs. One of unknown arity takes any arguments. */
public final class FunctionEntry extends Entry {
  private static final int LEAST = 3;
  private static final int MOST = 4;
  private static final int TRAITS = 5;
  private static final int OBSOLETE_SINCE = 6;

  FunctionEntry(Row row) {
    super(row);
  }

  public int leastArguments() {
    return Integer.parseInt(row.text(LEAST));
  }

  /** Returns {@link Integer#MAX_VALUE} if there is no limit. */
  public int mostArguments() {
    return row.text(MOST).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(row.text(MOST));
  }

  public boolean accepts(int argumentCount) {
    return argumentCount >= leastArguments() && argumentCount <= mostArguments();
  }

  /** Tells whether it can be called. An obsolete name may have lost its function. */
  public boolean isDefined() {
    return !row.has(TRAITS, "void");
  }

  public boolean isMacro() {
    return row.has(TRAITS, "macro");
  }

  public boolean isSpecialForm() {
    return row.has(TRAITS, "special-form");
  }

  /** Tells whether it is a prefix command, whose definition is a keymap. */
  public boolean isKeymap() {
    return row.has(TRAITS, "keymap");
  }

  public boolean isCommand() {
    return row.has(TRAITS, "command");
  }

  public boolean isMajorMode() {
    return row.has(TRAITS, "major-mode");
  }

  public boolean isMinorMode() {
    return row.has(TRAITS, "minor-mode");
  }

  public @Nullable Obsolescence obsolescence() {
    return row.obsolescence(OBSOLETE_SINCE);
  }
}
