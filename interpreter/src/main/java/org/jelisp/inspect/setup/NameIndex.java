package org.jelisp.inspect.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileNames;
import org.jelisp.builtins.system.Environment;
import org.jelisp.data.LispString;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/**
 * Tells which libraries along `load-path' have a name, without loading any: {@code
 * lisp.part(NameIndex.class)}. It follows that variable, and leaves out libraries that an earlier
 * one of the same name hides. Make it before loading any code, which could move its cache.
 */
public final class NameIndex {
  private final Interpreter lisp;
  private final FolderScanner scanner;
  private final Map<String, List<Library>> byFolder = new HashMap<>();
  private final Map<String, Library> byFile = new HashMap<>();
  private final Map<String, List<Occurrence>> byName = new HashMap<>();
  private final Map<String, Library> visible = new LinkedHashMap<>();

  /** The place in the search of each visible library's file. */
  private final Map<String, Integer> ranks = new HashMap<>();

  private List<LispString> loadPath = List.of();

  public NameIndex(Interpreter lisp) {
    this.lisp = lisp;
    String caches = lisp.part(Environment.class).ownDirectory("XDG_CACHE_HOME", "~/.cache");
    var cache = new IndexCache(lisp.part(FileAccess.class).absolute(caches + "/names"));
    this.scanner = new FolderScanner(cache, lisp.host());
  }

  /** Returns the occurrences of a name in any role, in the order of `load-path'. */
  public List<Occurrence> find(String name) {
    update();
    List<Occurrence> found = new ArrayList<>(byName.getOrDefault(name, List.of()));
    found.removeIf(occurrence -> !ranks.containsKey(occurrence.file()));
    found.sort(Comparator.comparing(occurrence -> ranks.getOrDefault(occurrence.file(), 0)));
    return found;
  }

  /** Returns the first occurrence of a name in the first of these roles that it has. */
  public @Nullable Occurrence first(String name, NameRole... roles) {
    List<Occurrence> found = find(name);
    for (NameRole role : roles) {
      for (Occurrence occurrence : found) {
        if (occurrence.role() == role) {
          return occurrence;
        }
      }
    }
    return null;
  }

  /** Returns all occurrences in one role. */
  public List<Occurrence> all(NameRole role) {
    update();
    return visible.values().stream().flatMap(library -> library.all(role).stream()).toList();
  }

  /** Returns the library that is loaded under a name. */
  public @Nullable Library library(String name) {
    update();
    return visible.get(name);
  }

  /** Returns the library with this absolute file name, if its folder is or was on the path. */
  public @Nullable Library libraryIn(String file) {
    update();
    return byFile.get(file);
  }

  public Library libraryOf(Occurrence occurrence) {
    return Objects.requireNonNull(byFile.get(occurrence.file()));
  }

  /** Scans the folders that are new. That may take long, so do it outside any time limit. */
  public void update() {
    List<LispString> present = new ArrayList<>();
    for (var walk = new ListWalker(lisp.valueOrNil(lisp.intern("load-path"))); walk.nextCons(); ) {
      if (walk.car() instanceof LispString folder) {
        present.add(folder);
      }
    }
    if (present.equals(loadPath)) {
      return;
    }
    Set<String> folders = new LinkedHashSet<>();
    FileAccess access = lisp.part(FileAccess.class);
    present.forEach(name -> folders.add(FileNames.withoutSlash(access.absolute(name.toString()))));
    List<String> unseen = folders.stream().filter(each -> !byFolder.containsKey(each)).toList();
    scanner.scan(unseen).forEach(this::add);
    rank(folders);
    loadPath = present;
  }

  private void add(String folder, List<Library> libraries) {
    byFolder.put(folder, libraries);
    for (Library library : libraries) {
      byFile.put(library.file(), library);
      for (Occurrence occurrence : library.occurrences()) {
        byName.computeIfAbsent(occurrence.name(), name -> new ArrayList<>(1)).add(occurrence);
      }
    }
  }

  private void rank(Set<String> folders) {
    visible.clear();
    ranks.clear();
    for (String folder : folders) {
      for (Library library : byFolder.getOrDefault(folder, List.of())) {
        if (visible.putIfAbsent(library.name(), library) == null) {
          ranks.put(library.file(), ranks.size());
        }
      }
    }
  }
}
