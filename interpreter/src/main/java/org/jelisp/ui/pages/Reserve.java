package org.jelisp.ui.pages;

import java.util.List;
import org.jelisp.data.Symbol;
import org.jelisp.ui.editors.OtherNames;
import org.jspecify.annotations.Nullable;

/** What can be customized although nothing has declared it yet. It is declared once it is shown. */
public interface Reserve extends OtherNames {
  Reserve NONE = new Reserve() {};

  default List<Member> groups() {
    return List.of();
  }

  /** Returns its options and faces, without their aliases. */
  default List<Member> settings() {
    return List.of();
  }

  /** Returns the variables that the user's own files give a value. */
  default List<Member> assigned() {
    return List.of();
  }

  default boolean has(Member member) {
    return false;
  }

  /** Declares one group, option or face, if it has that. */
  default void declare(Member member) {}

  default void declareMembers(Symbol group) {}

  /** Returns the documentation of a member without declaring it, or the empty string. */
  default String documentation(Member member) {
    return "";
  }

  /** Tells which of the user's own code last gave an option a value, if any did. */
  default @Nullable String lastAssignment(Symbol option) {
    return null;
  }

  /** Tells whether the value that an option has here rests on something that is not known. */
  default boolean isGuess(Symbol option) {
    return false;
  }
}
