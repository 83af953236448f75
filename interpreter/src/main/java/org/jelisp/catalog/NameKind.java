package org.jelisp.catalog;

/** The name spaces of a catalog. */
public enum NameKind {
  VARIABLE("variable", "variables"),
  FUNCTION("function", "functions"),
  FACE("face", "faces"),
  GROUP("group", "groups"),
  TYPE("type", "types"),
  LIBRARY("library", "libraries");

  final String word;
  final String table;

  NameKind(String word, String table) {
    this.word = word;
    this.table = table;
  }
}
