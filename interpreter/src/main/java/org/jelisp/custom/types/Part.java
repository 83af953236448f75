package org.jelisp.custom.types;

import java.util.List;
import org.jelisp.data.lists.ListBuilder;

/**
 * The share of a value that one child of a composite type takes.
 *
 * @param index the child's place among the children, members or alternatives; 0 in a repeat
 * @param value what it takes: the list of its elements if {@code spliced}
 */
public record Part(int index, Type type, Object value, boolean spliced) {
  /** Returns the list of elements that the parts stand for. */
  static Object elements(List<Part> parts) {
    ListBuilder elements = new ListBuilder();
    for (Part part : parts) {
      if (part.spliced) {
        elements.addAll(part.value);
      } else {
        elements.add(part.value);
      }
    }
    return elements.build();
  }
}
