package org.jelisp.api;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.builtins.load.Loader;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.TopLevel;
import org.jelisp.syntax.Reader;

/** Reads and evaluates the texts and files that the host hands over. */
final class Sources {
  /** A host may evaluate texts without end, so only the latest are kept for naming places. */
  private static final int REMEMBERED_TEXTS = 1000;

  private final Interpreter lisp;
  private final Set<Integer> remembered = new LinkedHashSet<>();

  Sources(Interpreter lisp) {
    this.lisp = lisp;
  }

  Object evaluate(String name, String text) {
    Reader reader = new Reader(lisp.obarray(), text, 0, remember(name, text));
    TopLevel topLevel = new TopLevel(lisp, T);
    Object value = NIL;
    try (var bound = lisp.bind(lisp.names().lexicalBinding, T)) {
      for (Object form = reader.next(); form != null; form = reader.next()) {
        value = topLevel.eval(form);
      }
    }
    return value;
  }

  Object readOne(String text) {
    Reader reader = new Reader(lisp.obarray(), text, 0, 0);
    Object form = reader.nextRequired();
    int end = reader.offset();
    if (reader.next() != null) {
      throw Signals.of(
          "error", "Trailing garbage following expression", text.substring(end).strip());
    }
    return form;
  }

  void load(Path file) {
    lisp.part(Loader.class).loadText(admit(file), TextFile.read(file).text());
  }

  CustomFile customFile(Path file) {
    admit(file);
    return new CustomFile(lisp, file);
  }

  /** Returns the name by which Lisp knows a file of the host's from now on. */
  private String admit(Path file) {
    String name = lisp.part(FileAccess.class).mount(file);
    if (!file.getFileSystem().isOpen()) {
      throw Signals.of("file-error", "Cannot open file", "Its file system is closed", name);
    }
    return name;
  }

  private int remember(String name, String text) {
    int base = lisp.sources().add(name, text);
    remembered.remove(base);
    remembered.add(base);
    if (remembered.size() > REMEMBERED_TEXTS) {
      Iterator<Integer> oldest = remembered.iterator();
      lisp.sources().forget(oldest.next());
      oldest.remove();
    }
    return base;
  }
}
