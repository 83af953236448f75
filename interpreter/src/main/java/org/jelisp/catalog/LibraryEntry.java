package org.jelisp.catalog;

import java.util.List;

/** A library of Emacs, named as {@code load} would name it. "emacs" is all that is built in. */
public final class LibraryEntry {
  private static final int PRESENCE = 1;
  private static final int TRAITS = 2;
  static final int PROVIDES = 3;
  private static final int REQUIRES = 4;
  private static final int AUTOLOADS = 5;

  private final Row row;

  LibraryEntry(Row row) {
    this.row = row;
  }

  public String name() {
    return row.name();
  }

  public Presence presence() {
    return Presence.of(row.text(PRESENCE));
  }

  public boolean isObsolete() {
    return row.has(TRAITS, "obsolete");
  }

  /** Tells whether it was loaded for the catalog. Of any other, only the name is known. */
  public boolean isSurveyed() {
    return !row.has(TRAITS, "unread");
  }

  public List<String> provides() {
    return row.words(PROVIDES);
  }

  /** Returns the features and libraries that it loads itself. */
  public List<String> requires() {
    return row.words(REQUIRES);
  }

  /** Returns the functions of other libraries that it makes callable. */
  public List<String> autoloads() {
    return row.words(AUTOLOADS);
  }
}
