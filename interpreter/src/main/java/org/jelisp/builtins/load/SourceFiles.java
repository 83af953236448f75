package org.jelisp.builtins.load;

import java.util.HashMap;
import java.util.Map;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.eval.Interpreter;

/** Reads the files that are loaded. Text that is not saved yet can stand in for one. */
public final class SourceFiles {
  private final Map<String, TextFile> unsaved = new HashMap<>();

  private final FileAccess files;

  public SourceFiles(Interpreter lisp) {
    this.files = lisp.part(FileAccess.class);
  }

  /** Returns the text of the file with this absolute name. The caller checks the capability. */
  public TextFile read(String file) {
    TextFile text = unsaved.get(file);
    return text != null ? text : TextFile.read(files.locate(file));
  }

  /** Has {@code text} read for the file with this absolute name, unless other text is already. */
  public void substitute(String file, TextFile text) {
    unsaved.putIfAbsent(file, text);
  }
}
