package org.jelisp.ui.editors;

import java.util.List;
import org.jelisp.custom.types.Kind;

/** The functions, variables and faces that the user's Emacs has, although they are not here. */
public interface OtherNames {
  /** Returns those of a kind that start with a prefix. */
  default List<String> startingWith(Kind kind, String prefix) {
    return List.of();
  }

  default boolean has(Kind kind, String name) {
    return false;
  }
}
