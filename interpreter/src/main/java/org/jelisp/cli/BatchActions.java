package org.jelisp.cli;

import static org.jelisp.data.Symbol.NIL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileErrors;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.builtins.load.Loader;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;

/** What the flags -L, -l, --eval, -f and --script do. */
final class BatchActions {
  private static final String STANDARD_INPUT = "<stdin>";

  private final Interpreter lisp;
  private final FileAccess files;
  private int directoriesInFront;

  BatchActions(Interpreter lisp) {
    this.lisp = lisp;
    this.files = lisp.part(FileAccess.class);
  }

  /**
   * Puts a directory on `load-path' after those given before, or last if it begins with a colon.
   */
  void addDirectory(String directory) {
    Symbol loadPath = lisp.intern("load-path");
    List<Object> directories = new ArrayList<>(Lists.elements(lisp.value(loadPath)));
    if (directory.startsWith(":")) {
      directories.add(LispString.of(files.absolute(directory.substring(1))));
    } else {
      directories.add(
          Math.min(directoriesInFront++, directories.size()),
          LispString.of(files.absolute(directory)));
    }
    lisp.set(loadPath, Lists.copyOf(directories));
  }

  /** Loads a file of the current directory, or else a library. */
  void load(String name) {
    Path local = files.forReading(name);
    boolean isLocal = Files.exists(local) && !Files.isDirectory(local);
    lisp.part(Loader.class).load(isLocal ? files.absolute(name) : name, false, true, false, false);
  }

  /** Loads the very file named, or standard input for "-". */
  void runScript(String name) {
    Loader loader = lisp.part(Loader.class);
    if (!name.equals("-")) {
      loader.load(files.absolute(name), false, true, true, false);
      return;
    }
    try {
      loader.loadText(STANDARD_INPUT, TextFile.read(lisp.host().in(), STANDARD_INPUT).text());
    } catch (IOException e) {
      throw FileErrors.signal("Read error", e, STANDARD_INPUT);
    }
  }

  void eval(String text) {
    Reader reader = new Reader(lisp.obarray(), text, 0, lisp.sources().add("--eval", text));
    Object form = reader.next();
    if (form == null) {
      throw Signals.of("end-of-file");
    }
    String rest = text.substring(reader.offset());
    if (!rest.isBlank()) {
      throw Signals.error("Trailing garbage following expression: " + rest);
    }
    lisp.eval(form);
  }

  void funcall(String name) {
    Symbol function = lisp.intern(name);
    if (lisp.call("commandp", function) != NIL) {
      lisp.call("call-interactively", function);
    } else {
      lisp.call(function);
    }
  }
}
