package org.jelisp.inspect.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final Map<String, List<Library>> byLibraryName = new HashMap<>();
  private final IdentityHashMap<LispString, String> absoluteNames = new IdentityHashMap<>();

  /** The folders of `load-path' in its order, each with its place there. */
  private final Map<String, Integer> ranks = new LinkedHashMap<>();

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
    found.removeIf(occurrence -> !isVisible(libraryOf(occurrence)));
    found.sort(Comparator.comparingInt(occurrence -> rank(libraryOf(occurrence))));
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
    return ranks.keySet().stream()
        .flatMap(folder -> byFolder.getOrDefault(folder, List.of()).stream())
        .filter(this::isVisible)
        .flatMap(library -> library.all(role).stream())
        .toList();
  }

  /** Returns the library that is loaded under a name. */
  public @Nullable Library library(String name) {
    update();
    return visible(name);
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
    ranks.clear();
    for (LispString folder : present) {
      ranks.putIfAbsent(absoluteNames.computeIfAbsent(folder, this::absolute), ranks.size());
    }
    List<String> unseen = new ArrayList<>(ranks.keySet());
    unseen.removeIf(byFolder::containsKey);
    scanner.scan(unseen).forEach(this::add);
    loadPath = present;
  }

  private String absolute(LispString folder) {
    return FileNames.withoutSlash(lisp.part(FileAccess.class).absolute(folder.toString()));
  }

  private void add(String folder, List<Library> libraries) {
    byFolder.put(folder, libraries);
    for (Library library : libraries) {
      byFile.put(library.file(), library);
      byLibraryName.computeIfAbsent(library.name(), name -> new ArrayList<>(1)).add(library);
      for (Occurrence occurrence : library.occurrences()) {
        byName.computeIfAbsent(occurrence.name(), name -> new ArrayList<>(1)).add(occurrence);
      }
    }
  }

  private @Nullable Library visible(String name) {
    Library first = null;
    for (Library library : byLibraryName.getOrDefault(name, List.of())) {
      if (ranks.containsKey(library.folder()) && (first == null || rank(library) < rank(first))) {
        first = library;
      }
    }
    return first;
  }

  private boolean isVisible(Library library) {
    return visible(library.name()) == library;
  }

  private int rank(Library library) {
    return ranks.getOrDefault(library.folder(), Integer.MAX_VALUE);
  }
}
