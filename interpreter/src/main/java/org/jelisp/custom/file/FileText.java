package org.jelisp.custom.file;

import java.nio.file.Path;
import java.util.Arrays;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.data.errors.Signals;

/** The content of a custom file as text, and a way back to bytes that loses nothing. */
final class FileText {
  private final String name;
  private final TextFile file;

  FileText(Path path, byte[] content) {
    this.name = FileAccess.nameOf(path);
    this.file = TextFile.decode(content, name);
    if (content.length > 0 && !Arrays.equals(file.encode(file.text()), content)) {
      throw Signals.error(name + ": Its encoding cannot be written back byte for byte");
    }
  }

  String name() {
    return name;
  }

  String text() {
    return file.text();
  }

  boolean canHold(String addition) {
    // With a whole line, a carriage return in the addition cannot pass for a line end.
    String line = addition + "\n";
    return file.coding().decode(file.encode(line)).text().equals(line);
  }

  byte[] encode(String newText) {
    byte[] content = file.encode(newText);
    // New text could be taken for a coding cookie, or push the real one out of reach.
    if (!TextFile.decode(content, name).text().equals(newText)) {
      throw Signals.error(name + ": Saving would change the encoding in which it is read");
    }
    return content;
  }
}
