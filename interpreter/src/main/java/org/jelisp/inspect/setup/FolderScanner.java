package org.jelisp.inspect.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.host.Host;

/** Lists the libraries of folders with their names, scanning those that the cache lacks. */
final class FolderScanner {
  /** A folder with less text is scanned as quickly as its cache is read. */
  private static final long WORTH_CACHING = 4 << 10;

  private static final long NANOS_BETWEEN_REPORTS = Duration.ofSeconds(2).toNanos();

  private record Source(String name, String file, BasicFileAttributes attributes) {
    /** The key tells files apart where all have one time, as in a Nix store. */
    String stamp() {
      long changed = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
      return attributes.size() + " " + changed + " " + attributes.fileKey();
    }
  }

  private final IndexCache cache;
  private final Host host;
  private boolean wrote;

  FolderScanner(IndexCache cache, Host host) {
    this.cache = cache;
    this.host = host;
  }

  Map<String, List<Library>> scan(List<String> folders) {
    Map<String, List<Library>> scanned = new LinkedHashMap<>();
    long lastReport = System.nanoTime();
    wrote = false;
    for (String folder : folders) {
      if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
        lastReport = System.nanoTime();
        host.printError(
            "Indexing folder %d of %d: %s\n"
                .formatted(scanned.size() + 1, folders.size(), TerminalText.harmless(folder)));
      }
      scanned.put(folder, librariesIn(folder));
    }
    if (wrote) {
      cache.prune();
    }
    return scanned;
  }

  private List<Library> librariesIn(String folder) {
    List<Source> sources = sourcesIn(Folder.read(folder));
    long size = 0;
    for (Source source : sources) {
      size += source.attributes().size();
    }
    Map<String, Library> known = size < WORTH_CACHING ? Map.of() : cache.read(folder);
    boolean changed = known.size() != sources.size();
    List<Library> libraries = new ArrayList<>();
    for (Source source : sources) {
      Library library = known.get(source.file());
      if (library == null || !library.stamp().equals(source.stamp())) {
        library = new Library(source.name(), folder, source.file(), source.stamp(), names(source));
        changed = true;
      }
      libraries.add(library);
    }
    if (changed && size >= WORTH_CACHING) {
      wrote |= cache.write(folder, libraries);
    }
    return libraries;
  }

  private static List<Source> sourcesIn(Folder folder) {
    List<Source> sources = new ArrayList<>();
    for (String entry : folder.entries()) {
      String name = Folder.libraryName(entry);
      if (name == null) {
        continue;
      }
      String file = folder.resolve(entry);
      try {
        var attributes = Files.readAttributes(FileAccess.pathOf(file), BasicFileAttributes.class);
        if (attributes.isRegularFile() && Files.isReadable(FileAccess.pathOf(file))) {
          sources.add(new Source(name, file, attributes));
        }
      } catch (IOException ignored) {
        // A broken link is no library for `load' either.
      }
    }
    return sources;
  }

  /** Whoever loads a file that cannot be decoded is told why. */
  private static List<Occurrence> names(Source source) {
    try {
      String text = TextFile.read(FileAccess.pathOf(source.file())).text();
      return NameScanner.scan(source.file(), text);
    } catch (LispSignal unreadable) {
      return List.of();
    }
  }
}
