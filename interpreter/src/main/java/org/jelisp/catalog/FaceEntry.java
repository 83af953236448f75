package org.jelisp.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A face of Emacs. */
public final class FaceEntry extends Entry {
  static final int GROUPS = 3;
  private static final int SPEC = 4;
  private static final int ALIAS_OF = 5;
  private static final int OBSOLETE_SINCE = 6;

  FaceEntry(Row row) {
    super(row);
  }

  public List<String> groups() {
    return row.words(GROUPS);
  }

  /** Returns the standard spec as Lisp text, or null if that is unknown. */
  public @Nullable String spec() {
    return row.optional(SPEC);
  }

  public @Nullable String aliasOf() {
    return row.optional(ALIAS_OF);
  }

  public @Nullable Obsolescence obsolescence() {
    return row.obsolescence(OBSOLETE_SINCE);
  }
}
