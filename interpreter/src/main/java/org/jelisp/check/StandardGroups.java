package org.jelisp.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;

/** The names of the groups that the libraries of GNU Emacs define, most of which are not here. */
final class StandardGroups {
  static final Set<String> NAMES = read();

  private StandardGroups() {}

  private static Set<String> read() {
    try (InputStream names =
        Objects.requireNonNull(StandardGroups.class.getResourceAsStream("standard-groups.txt"))) {
      return Set.copyOf(new String(names.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
