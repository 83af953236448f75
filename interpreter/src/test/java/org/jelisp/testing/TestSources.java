package org.jelisp.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Helps tests of the commands that take Lisp files and print JSON. */
public final class TestSources {
  private TestSources() {}

  /** Writes a lexically bound file whose code begins on line 2. */
  public static Path write(Path directory, String name, String code) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, ";;; -*- lexical-binding: t -*-\n" + code + "\n");
  }

  public static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }
}
