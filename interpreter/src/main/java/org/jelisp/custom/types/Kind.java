package org.jelisp.custom.types;

/** The types that have no parts, with their names in words. */
public enum Kind {
  ANYTHING("any value", "any values"),
  /** The {@code other} of a choice, which fits anything and stands for one value. */
  OTHER("any other value", "any other values"),
  BOOLEAN("a boolean", "booleans"),
  INTEGER("an integer", "integers"),
  NATNUM("a non-negative integer", "non-negative integers"),
  NUMBER("a number", "numbers"),
  FLOAT("a float", "floats"),
  CHARACTER("a character", "characters"),
  STRING("a string", "strings"),
  REGEXP("a regexp", "regexps"),
  FILE("a file name", "file names"),
  DIRECTORY("a directory name", "directory names"),
  COLOR("a color", "colors"),
  /** A string such as "C-c a". */
  KEY("a key description", "key descriptions"),
  /** A string or vector of events. */
  KEY_SEQUENCE("a key sequence", "key sequences"),
  SYMBOL("a symbol", "symbols"),
  VARIABLE("a variable name", "variable names"),
  CODING_SYSTEM("a coding system", "coding systems"),
  FUNCTION("a function", "functions"),
  FACE("a face", "faces");

  private final String singular;
  private final String plural;

  Kind(String singular, String plural) {
    this.singular = singular;
    this.plural = plural;
  }

  String words(boolean many) {
    return many ? plural : singular;
  }
}
