package org.jelisp.builtins.load;

import static org.jelisp.data.Symbol.NIL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileErrors;
import org.jelisp.builtins.files.FileNameExpansion;
import org.jelisp.builtins.files.FileNames;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.host.Capability;
import org.jspecify.annotations.Nullable;

/** Finds the file for a library's name: first along `load-path', then among the bundled ones. */
public final class LoadPath {
  /** Bundled libraries have no files, so their file names are in a directory that is made up. */
  private static final String BUNDLED = "/<jelisp>/";

  private static final String SOURCE = ".el";
  private static final String COMPILED = ".elc";

  /** Whether a name may, must or must not be given a suffix. */
  enum Suffix {
    OPTIONAL,
    REQUIRED,
    NONE
  }

  private final Interpreter lisp;
  private final List<String> trusted = new ArrayList<>();

  private @Nullable Predicate<String> passedOver;

  public LoadPath(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Return the file that `load' would load for LIBRARY, or nil. NOSUFFIX tries the name only as it
   * is. PATH is searched in place of `load-path' and the bundled libraries. INTERACTIVE-CALL is
   * ignored.
   */
  @Primitive("locate-library")
  @Nullable String locate(
      String library, @Opt boolean nosuffix, Object path, Object interactiveCall) {
    Suffix suffix = nosuffix ? Suffix.NONE : Suffix.OPTIONAL;
    if (path != NIL) {
      return search(spellings(library, suffix), path);
    }
    String file = find(library, suffix);
    String name = library.replaceFirst("\\.elc?$", "");
    return file == null && lisp.call("catalog--preloaded-p", LispString.of(name)) != NIL
        ? bundledFile(name)
        : file;
  }

  /** Puts directories first in `load-path', and lets their source files load with no grant. */
  public void addTrusted(List<Path> directories) {
    Symbol variable = lisp.intern("load-path");
    for (int i = directories.size() - 1; i >= 0; i--) {
      String name = lisp.part(FileAccess.class).mount(directories.get(i));
      trusted.add(FileNames.withSlash(name));
      lisp.set(variable, new Cons(LispString.of(name), lisp.value(variable)));
    }
  }

  /** Has the search for a library's name pass over these files. */
  public void passOver(Predicate<String> files) {
    passedOver = files;
  }

  /** Tells whether a library has a file, or is bundled. */
  public boolean hasCode(String library) {
    return find(library, Suffix.OPTIONAL) != null;
  }

  /** Tells whether the host lets Lisp load a file, given by its expanded name. */
  private boolean mayLoad(String file) {
    return lisp.host().allows(Capability.READ_FILES)
        || (file.endsWith(SOURCE) && trusted.stream().anyMatch(file::startsWith));
  }

  @Nullable String find(String name, Suffix suffix) {
    List<String> spellings = spellings(name, suffix);
    String file = search(spellings, lisp.valueOrNil(lisp.intern("load-path")));
    if (file != null) {
      return file;
    }
    for (String spelling : spellings) {
      String bundled = spelling.startsWith(BUNDLED) ? spelling : BUNDLED + spelling;
      if (bundled.endsWith(SOURCE) && lisp.library().contains(bundledName(bundled))) {
        return bundled;
      }
    }
    return null;
  }

  static boolean isBundled(String file) {
    return file.startsWith(BUNDLED);
  }

  static String bundledFile(String library) {
    return BUNDLED + library + SOURCE;
  }

  static String bundledName(String file) {
    int end = file.length() - (file.endsWith(SOURCE) ? SOURCE.length() : 0);
    return file.substring(BUNDLED.length(), end);
  }

  /** Returns the error for a name that {@link #find} did not find. */
  LispSignal notFound(String name) {
    if (name.contains("/")) {
      lisp.host().require(Capability.READ_FILES, name);
    }
    if (lisp.part(FileNameExpansion.class).isAbsolute(name)
        && Files.isDirectory(lisp.part(FileAccess.class).forReading(name))) {
      return Signals.of("file-error", "Cannot open load file", "Is a directory", name);
    }
    return FileErrors.missing("Cannot open load file", name);
  }

  private List<String> spellings(String name, Suffix suffix) {
    if (name.endsWith(COMPILED)) {
      return List.of(name.substring(0, name.length() - COMPILED.length()) + SOURCE);
    }
    List<String> spellings = new ArrayList<>();
    if (suffix != Suffix.NONE) {
      Object suffixes = lisp.valueOrNil(lisp.intern("load-suffixes"));
      for (Object ending :
          suffixes == NIL ? List.of(LispString.of(SOURCE)) : Lists.elements(suffixes)) {
        if (!LispString.from(ending).toString().equals(COMPILED)) {
          spellings.add(name + ending);
          spellings.add(name + ending + TextFile.COMPRESSED);
        }
      }
    }
    if (suffix != Suffix.REQUIRED || name.endsWith(SOURCE) || name.contains("/")) {
      spellings.add(name);
      if (suffix != Suffix.NONE) {
        spellings.add(name + TextFile.COMPRESSED);
      }
    }
    return spellings;
  }

  private @Nullable String search(List<String> spellings, Object directories) {
    if (spellings.isEmpty()) {
      return null;
    }
    FileNameExpansion expansion = lisp.part(FileNameExpansion.class);
    for (Object directory :
        Lists.elements(expansion.isAbsolute(spellings.get(0)) ? Lists.of(NIL) : directories)) {
      for (String spelling : spellings) {
        String file = expansion.expand(spelling, directory == NIL ? null : directory);
        Path path = lisp.part(FileAccess.class).find(file);
        if (path != null
            && mayLoad(file)
            && Files.exists(path)
            && !Files.isDirectory(path)
            && (directory == NIL || passedOver == null || !passedOver.test(file))) {
          return file;
        }
      }
    }
    return null;
  }
}
