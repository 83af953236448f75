package org.jelisp.image;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;

/** The top-level forms of a bundled file, and those of them that follow an autoload cookie. */
record SourceFile(List<Object> forms, List<Object> autoloaded) {
  static SourceFile read(Interpreter lisp, Path file) {
    String text;
    try {
      text = Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Reader reader = new Reader(lisp.obarray(), text, 0, lisp.sources().add(file.toString(), text));
    SourceFile source = new SourceFile(new ArrayList<>(), new ArrayList<>());
    int previousEnd = 0;
    for (Object form = reader.next(); form != null; form = reader.next()) {
      source.forms.add(form);
      if (text.substring(previousEnd, reader.formStart()).contains("\n;;;###autoload\n")) {
        source.autoloaded.add(form);
      }
      previousEnd = reader.offset();
    }
    return source;
  }
}
