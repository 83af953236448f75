package org.jelisp.catalog;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns the text of a catalog into its tables, and adds those that lead from owner to member. */
public final class CatalogIndexer {
  /** The kinds in the order of {@link Members}. */
  private static final List<NameKind> MEMBER_KINDS =
      List.of(NameKind.VARIABLE, NameKind.FACE, NameKind.GROUP, NameKind.TYPE);

  private final Map<String, List<String>> tables = new TreeMap<>();

  private CatalogIndexer() {}

  /** The build step: takes the folder of the bundled catalogs, and that of the classes. */
  public static void main(String[] args) throws IOException {
    for (Catalog catalog : BundledCatalog.ALL) {
      for (var table : index(Path.of(args[0], catalog.version())).entrySet()) {
        Path file =
            Path.of(args[1], BundledCatalog.resourceName(catalog.version(), table.getKey()));
        Files.createDirectories(file.getParent());
        Files.write(file, table.getValue());
      }
    }
  }

  /** Returns the bytes of each table, by name. */
  static Map<String, byte[]> index(Path folder) throws IOException {
    var indexer = new CatalogIndexer();
    indexer.read(folder);
    indexer.addOwners();
    Map<String, byte[]> encoded = new TreeMap<>();
    indexer.tables.forEach((name, lines) -> encoded.put(name, Table.encode(lines)));
    return encoded;
  }

  private void read(Path folder) throws IOException {
    for (NameKind kind : NameKind.values()) {
      tables.put(kind.table, rowsOf(folder.resolve(kind.table + ".tsv")));
    }
    tables.put("about", rowsOf(folder.resolve("about.tsv")));
    Path texts = folder.resolve("texts.tsv");
    if (Files.exists(texts)) {
      List<String> rows = rowsOf(texts);
      for (NameKind kind : NameKind.values()) {
        addTexts(kind.word, rows);
      }
      addTexts(Catalog.TAG, rows);
    }
  }

  private void addTexts(String sort, List<String> rows) {
    tables.put(
        PersonalCatalog.textsOf(sort),
        rows.stream().filter(row -> row.startsWith(sort + " ")).toList());
  }

  /** A docstring may hold raw bytes, which this way become U+FFFD instead of an error. */
  private static List<String> rowsOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().skip(1).toList();
  }

  private List<String> lines(NameKind kind) {
    return tables.getOrDefault(kind.table, List.of());
  }

  private void addOwners() {
    var libraries = new Owners();
    for (NameKind kind : MEMBER_KINDS) {
      libraries.collect(MEMBER_KINDS.indexOf(kind), lines(kind), Entry.LIBRARY);
    }
    var groups = new Owners();
    groups.collect(0, lines(NameKind.VARIABLE), VariableEntry.GROUPS);
    groups.collect(1, lines(NameKind.FACE), FaceEntry.GROUPS);
    groups.collect(2, lines(NameKind.GROUP), GroupEntry.PARENTS);
    tables.put("library-members", libraries.lines());
    tables.put("group-members", groups.lines());
    tables.put("features", providers());
  }

  private List<String> providers() {
    Map<String, String> lines = new TreeMap<>();
    for (String line : lines(NameKind.LIBRARY)) {
      Row library = new Row(line);
      for (String feature : library.words(LibraryEntry.PROVIDES)) {
        lines.putIfAbsent(feature, feature + "\t" + library.name());
      }
    }
    return List.copyOf(lines.values());
  }

  /** For each owner, a list of members for each kind. */
  private static final class Owners {
    private final Map<String, Map<Integer, List<String>>> members = new TreeMap<>();

    void collect(int kind, List<String> lines, int ownerColumn) {
      for (String line : lines) {
        Row row = new Row(line);
        for (String owner : row.words(ownerColumn)) {
          members
              .computeIfAbsent(owner, name -> new TreeMap<>())
              .computeIfAbsent(kind, number -> new ArrayList<>())
              .add(row.name());
        }
      }
    }

    List<String> lines() {
      List<String> lines = new ArrayList<>();
      members.forEach(
          (owner, kinds) -> {
            List<String> cells = new ArrayList<>(Collections.nCopies(MEMBER_KINDS.size(), ""));
            kinds.forEach((kind, names) -> cells.set(kind, String.join(" ", names)));
            lines.add(owner + "\t" + String.join("\t", cells));
          });
      return lines;
    }
  }
}
