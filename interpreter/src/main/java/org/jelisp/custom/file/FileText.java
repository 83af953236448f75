package org.jelisp.custom.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jelisp.data.Signals;

/** The content of a file as text, and the way back to bytes in the file's own encoding. */
final class FileText {
  private final Path path;
  private final String text;

  FileText(Path path, byte[] content) {
    this.path = path;
    this.text = new String(content, StandardCharsets.UTF_8);
    if (!Arrays.equals(encode(text), content)) {
      throw Signals.error(path + ": This file is not valid UTF-8");
    }
  }

  String name() {
    return path.toString();
  }

  String text() {
    return text;
  }

  boolean canHold(String addition) {
    return StandardCharsets.UTF_8.newEncoder().canEncode(addition);
  }

  byte[] encode(String newText) {
    return newText.getBytes(StandardCharsets.UTF_8);
  }
}
