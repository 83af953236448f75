package org.jelisp.inspect.history;

import static org.jelisp.data.Symbol.NIL;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.data.LispString;
import org.jelisp.data.SourceMap;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Setting;
import org.jelisp.inspect.startup.Startup;
import org.jspecify.annotations.Nullable;

/** Finds the files of a set-up that Emacs does not read although the user may think so. */
public final class Pitfalls {
  private final Interpreter lisp;
  private final Startup startup;

  public Pitfalls(Interpreter lisp) {
    this.lisp = lisp;
    this.startup = lisp.part(Startup.class);
  }

  /** Returns a note for each unread file that mentions a name, and for each stale compiled one. */
  public List<Note> concerning(Symbol name) {
    List<Note> notes = new ArrayList<>();
    if (lisp.valueOrNil(lisp.intern("custom-file")) instanceof LispString custom) {
      String file = lisp.part(FileAccess.class).absolute(custom.toString());
      if (!isLoaded(file) && mention(file, name) != null) {
        notes.add(
            new Note(
                placeOfCustomFile(),
                "custom-file is set here but never loaded, so its entry for %s has no effect; add (load custom-file)"
                    .formatted(name)));
      }
    }
    for (String file : startup.setup().rivalInitFiles(lisp)) {
      Place place = isLoaded(file) ? null : mention(file, name);
      if (place != null) {
        notes.add(
            new Note(place, "Emacs does not read this file, but " + startup.setup().initFile()));
      }
    }
    for (String file : startup.ownFiles()) {
      if (file.endsWith(".el") && isOlder(file + "c", file) && !prefersNewer(file)) {
        notes.add(
            new Note(
                null,
                "Emacs loads %sc, which is older than its source; compile it again or delete it"
                    .formatted(file)));
      }
    }
    return notes;
  }

  /** The init file is chosen before it can say so itself. */
  private boolean prefersNewer(String file) {
    return lisp.part(Inspector.class).inspection().settings().stream()
        .anyMatch(
            setting ->
                setting.variable().name().equals("load-prefer-newer")
                    && setting.value() != NIL
                    && !setting.form().file().equals(file));
  }

  private @Nullable Place placeOfCustomFile() {
    Place place = null;
    for (Setting setting : lisp.part(Inspector.class).inspection().settings()) {
      if (setting.variable().name().equals("custom-file")) {
        place = lisp.sources().locate(setting.position());
      }
    }
    return place;
  }

  private @Nullable Place mention(String file, Symbol name) {
    if (!Files.isRegularFile(FileAccess.pathOf(file))) {
      return null;
    }
    try {
      String text = lisp.part(SourceFiles.class).read(file).text();
      Matcher found =
          Pattern.compile("(?m)^[^;\\n]*[ ('](" + Pattern.quote(name.name()) + ")[\\s)]")
              .matcher(text);
      return found.find() ? new Place(new SourceMap.Source(file, text, 0), found.start(1)) : null;
    } catch (LispSignal unreadable) {
      return null;
    }
  }

  /** Tells whether the configuration has loaded a file, under any name. */
  public boolean isLoaded(String file) {
    return startup.ownFiles().stream().anyMatch(own -> isSame(own, file));
  }

  static boolean isSame(String one, String other) {
    try {
      return Files.isSameFile(FileAccess.pathOf(one), FileAccess.pathOf(other));
    } catch (IOException absent) {
      return false;
    }
  }

  private boolean isOlder(String one, String other) {
    return Files.exists(FileAccess.pathOf(one))
        && lisp.call("file-newer-than-file-p", LispString.of(other), LispString.of(one)) != NIL;
  }
}
