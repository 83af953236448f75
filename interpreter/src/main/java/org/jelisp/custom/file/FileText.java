package org.jelisp.custom.file;

import java.nio.file.Path;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.data.SourceMap;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;

/** The content of a custom file as text, and a way back to bytes that loses nothing. */
final class FileText {
  private final String name;
  private final TextFile file;

  FileText(Path path, byte[] content) {
    this.name = FileAccess.nameOf(path);
    this.file = TextFile.decode(content, name);
    if (content.length > 0 && !newVersion().append(file.text()).matches(content)) {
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

  /** Returns an empty text in the encoding of this one. */
  EncodedText newVersion() {
    return new EncodedText(name, file.coding());
  }

  LispSignal fault(int offset, String cause) {
    var place = new SourceMap.Place(new SourceMap.Source(name, text(), 0), offset);
    return Signals.error(place + ": " + cause);
  }
}
