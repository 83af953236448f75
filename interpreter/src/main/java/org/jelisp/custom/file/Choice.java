package org.jelisp.custom.file;

import org.jelisp.data.Equality;
import org.jspecify.annotations.Nullable;

/** What the user chose for a setting: a form or face spec, and a comment or nil. */
record Choice(Object value, Object comment) {
  static boolean same(@Nullable Choice one, @Nullable Choice other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    return Equality.equal(one.value, other.value) && Equality.equal(one.comment, other.comment);
  }
}
