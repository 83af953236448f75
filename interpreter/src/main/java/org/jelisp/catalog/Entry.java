package org.jelisp.catalog;

import org.jspecify.annotations.Nullable;

/** What a catalog knows of one name. */
public abstract sealed class Entry permits VariableEntry, FunctionEntry, FaceEntry, GroupEntry {
  static final int LIBRARY = 1;
  private static final int PRESENCE = 2;

  final Row row;

  Entry(Row row) {
    this.row = row;
  }

  public String name() {
    return row.name();
  }

  /** Returns the library that defines it: "emacs" if it is built in, and null if none says so. */
  public @Nullable String library() {
    return row.optional(LIBRARY);
  }

  public Presence presence() {
    return Presence.of(row.text(PRESENCE));
  }
}
