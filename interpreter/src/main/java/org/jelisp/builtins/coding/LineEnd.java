package org.jelisp.builtins.coding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way to end lines, in the order in which Emacs numbers them. */
public enum LineEnd {
  UNIX("-unix", "\n"),
  DOS("-dos", "\r\n"),
  MAC("-mac", "\r");

  final String suffix;
  private final String sequence;

  LineEnd(String suffix, String sequence) {
    this.suffix = suffix;
    this.sequence = sequence;
  }

  /** Returns the convention under which no byte of the text is lost, or null if it is one line. */
  static @Nullable LineEnd detect(List<String> pieces) {
    LineEnd found = null;
    for (String text : pieces) {
      for (int feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', feed + 1)) {
        if (feed == 0 || text.charAt(feed - 1) != '\r') {
          return UNIX;
        }
        found = DOS;
      }
      if (found == null && text.indexOf('\r') >= 0) {
        found = MAC;
      }
    }
    return found;
  }

  String toNewlines(String text) {
    return this == UNIX ? text : text.replace(sequence, "\n");
  }

  String fromNewlines(String text) {
    return this == UNIX ? text : text.replace("\n", sequence);
  }
}
