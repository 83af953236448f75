package org.jelisp.catalog;

import java.util.List;

/** A customization group of Emacs. */
public final class GroupEntry extends Entry {
  static final int PARENTS = 3;

  GroupEntry(Row row) {
    super(row);
  }

  public List<String> parents() {
    return row.words(PARENTS);
  }
}
