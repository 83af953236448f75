package org.jelisp.builtins.load;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jelisp.builtins.files.FileVariables;
import org.jelisp.builtins.load.LoadPath.Suffix;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/** Loads files: sets the scene for their forms, and runs what waits for them to end. */
public final class Loader {
  /** Lets an inspector take in a source file by other means than its forms. */
  public interface Shortcut {
    /** Returns the work that stands for the forms of a file, or null to have them evaluated. */
    @Nullable Runnable instead(String file);
  }

  /** How often a file may be loaded from within itself. */
  static final int MAX_RECURSION = 4;

  private final Interpreter lisp;
  private final Deque<String> files = new ArrayDeque<>();
  private final Deque<List<Object>> postponed = new ArrayDeque<>();
  private @Nullable Shortcut shortcut;

  public Loader(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Evaluate the library FILE and return t. With NOERROR, return nil if there is none. NOMESSAGE
   * loads it quietly. NOSUFFIX tries the name only as it is, and MUST-SUFFIX only with ".el".
   */
  @Primitive("load")
  public boolean load(
      String file, @Opt boolean noerror, boolean nomessage, boolean nosuffix, boolean mustSuffix) {
    Suffix suffix = nosuffix ? Suffix.NONE : mustSuffix ? Suffix.REQUIRED : Suffix.OPTIONAL;
    return loadLibrary(file, suffix, noerror, nomessage) != null;
  }

  /** Returns the file that it loaded, or null if there is none and that is no error. */
  @Nullable String loadLibrary(String name, Suffix suffix, boolean noerror, boolean nomessage) {
    LoadPath loadPath = lisp.part(LoadPath.class);
    String file = name.isEmpty() ? null : loadPath.find(name, suffix);
    if (file == null) {
      if (noerror) {
        return null;
      }
      return standInFor(name);
    }
    boolean bundled = LoadPath.isBundled(file);
    if (!nomessage) {
      lisp.call(
          "message",
          LispString.of(bundled ? "Loading %s..." : "Loading %s (source)..."),
          LispString.of(bundled ? name : file));
    }
    Runnable instead = bundled || shortcut == null ? null : shortcut.instead(file);
    boolean hasText = !bundled && instead == null;
    String text = hasText ? lisp.part(SourceFiles.class).read(file).text() : null;
    run(file, text, text != null && FileVariables.isLexical(text), instead);
    return file;
  }

  /** Of a library that only the editor has, the catalog gives the declarations. */
  private String standInFor(String name) {
    String library = LoadPath.isBundled(name) ? LoadPath.bundledName(name) : name;
    if (lisp.call("catalog--library-p", LispString.of(library)) == NIL) {
      throw lisp.part(LoadPath.class).notFound(name);
    }
    String file = LoadPath.bundledFile(library);
    // A script's first lambda would take longer than the declarations.
    Runnable declarations =
        new Runnable() {
          @Override
          public void run() {
            lisp.call("catalog--stand-in-for", LispString.of(library));
          }
        };
    run(file, null, false, declarations);
    return file;
  }

  /** Loads text as if it were the contents of {@code file}. */
  public void loadText(String file, String text) {
    loadText(file, text, FileVariables.isLexical(text));
  }

  /** Does the same, but the caller says whether binding is lexical. */
  public void loadText(String file, String text, boolean lexical) {
    run(file, text, lexical, null);
  }

  /** Evaluates the one top-level form that begins at an offset in the text of a file. */
  public void loadForm(String file, String text, int offset) {
    Symbol lexical = Symbol.of(FileVariables.isLexical(text));
    try (var unused =
        lisp.bind(lisp.intern("load-file-name"), LispString.of(file))
            .and(lisp.intern("current-load-list"), NIL)
            .and(lisp.names().lexicalBinding, lexical)) {
      lisp.part(SourceEvaluator.class).evaluateOne(file, text, offset, lexical);
    }
  }

  public void setShortcut(Shortcut shortcut) {
    this.shortcut = shortcut;
  }

  /** Calls a function once the file being loaded has ended, or now if there is none. */
  void afterCurrentFile(Object function) {
    if (postponed.isEmpty()) {
      lisp.call(function);
    } else {
      postponed.getFirst().add(function);
    }
  }

  /** {@code text} is null for a bundled library, and where other work stands for the forms. */
  private void run(
      String file, @Nullable String text, boolean isLexical, @Nullable Runnable instead) {
    refuseEndlessRecursion(file);
    LispString name = LispString.of(file);
    List<Object> waiting = new ArrayList<>();
    Buffer buffer = lisp.currentBuffer();
    files.push(file);
    postponed.push(waiting);
    try (var bound = lisp.bind(lisp.intern("load-file-name"), name)) {
      bound.and(lisp.intern("load-true-file-name"), name).and(lisp.intern("load-in-progress"), T);
      LoadHistory history = lisp.part(LoadHistory.class);
      history.begin(bound, name);
      if (instead != null) {
        instead.run();
      } else if (text == null) {
        lisp.library().load(LoadPath.bundledName(file));
      } else {
        Symbol lexical = Symbol.of(isLexical);
        bound.and(lisp.names().lexicalBinding, lexical);
        bound.and(lisp.intern("read-symbol-shorthands"), shorthandsOf(text));
        lisp.part(SourceEvaluator.class).evaluate(file, text, lexical, NIL);
      }
      history.commit();
    } finally {
      files.pop();
      postponed.pop();
      if (buffer.isLive()) {
        lisp.setCurrentBuffer(buffer);
      }
    }
    if (lisp.valueOrNil(lisp.intern("after-load-alist")) != NIL
        || lisp.valueOrNil(lisp.intern("after-load-functions")) != NIL) {
      lisp.call("do-after-load-evaluation", name);
    }
    for (Object function : waiting) {
      lisp.call(function);
    }
  }

  private Object shorthandsOf(String text) {
    String value = FileVariables.inBlock(text, "read-symbol-shorthands");
    return value == null ? NIL : new Reader(lisp.obarray(), value, 0, 0).nextRequired();
  }

  private void refuseEndlessRecursion(String file) {
    if (Collections.frequency(files, file) >= MAX_RECURSION) {
      List<Object> data = new ArrayList<>(List.of("Recursive load", file));
      data.addAll(files);
      throw Signals.of("error", data.toArray());
    }
  }
}
