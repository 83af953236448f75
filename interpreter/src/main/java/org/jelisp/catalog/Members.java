package org.jelisp.catalog;

import java.util.List;

/** The names in a group or a library, each list in alphabetical order. */
public record Members(
    List<String> variables, List<String> faces, List<String> groups, List<String> types) {

  static Members of(Row row) {
    return new Members(row.words(1), row.words(2), row.words(3), row.words(4));
  }
}
