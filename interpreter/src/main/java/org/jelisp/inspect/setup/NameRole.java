package org.jelisp.inspect.setup;

/** What a library does with a name. */
public enum NameRole {
  /**
   * A {@code defcustom}, the variable of a global mode, or the hook of a minor mode. The first is
   * related to the head of its type.
   */
  OPTION,
  VARIABLE,
  /** Related to the variable that it stands for. */
  VARIABLE_ALIAS,
  FACE,
  /** Related to the face that it stands for. */
  FACE_ALIAS,
  /** Related to its first parent, if it has one. */
  GROUP,
  FUNCTION,
  MACRO,
  /** The function of a minor mode. */
  MODE,
  TYPE,
  THEME,
  /** Defined at top level as who knows what, by a package's own macro, to which it is related. */
  OTHER,
  PROVIDED,
  /** An obsolete alias of a variable, related to the version since which it is. */
  OBSOLETE,
  /** A feature that is required whenever the library is loaded. */
  REQUIRED,
  /** A feature that is required under a condition, or only for its macros. */
  MAYBE_REQUIRED,
  /** Related to the library that defines it, as is the next. */
  AUTOLOADED,
  AUTOLOADED_MACRO,
  /** A group to which the library adds options or faces. */
  JOINED,
  /** An option, or a variable, hook or face of another library, which some code here changes. */
  CHANGED;

  public boolean isDeclaration() {
    return compareTo(PROVIDED) < 0;
  }
}
