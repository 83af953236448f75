package org.jelisp.inspect.setup;

import java.util.ArrayList;
import java.util.List;

/**
 * A Lisp source in a folder of `load-path'.
 *
 * @param name the name by which it is loaded
 * @param stamp differs once the file has changed
 */
public record Library(
    String name, String folder, String file, String stamp, List<Occurrence> occurrences) {
  public List<Occurrence> all(NameRole role) {
    List<Occurrence> found = new ArrayList<>();
    for (Occurrence occurrence : occurrences) {
      if (occurrence.role() == role) {
        found.add(occurrence);
      }
    }
    return found;
  }

  /** Returns the name under which a source file is loaded. */
  public static String nameOf(String file) {
    return file.replaceAll(".*/|\\.el(\\.gz)?$", "");
  }
}
