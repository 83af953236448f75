package org.jelisp.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.system.Environment;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** The catalog of the user's own Emacs: one zip file of tables, so that it is replaced at once. */
public final class PersonalCatalog extends Catalog {
  /** Its number changes with the columns or the encoding, so that no release misreads a file. */
  private static final String FILE_NAME = "catalog-1.zip";

  private final Path file;

  PersonalCatalog(Path file) {
    this.file = file;
  }

  /** Returns where the catalog is kept, whether or not there is one. */
  public static Path location(Interpreter lisp) {
    String cache = lisp.part(Environment.class).ownDirectory("XDG_CACHE_HOME", "~/.cache");
    return lisp.part(FileAccess.class).forReading(cache + "/" + FILE_NAME);
  }

  /** Returns the catalog that configurations are judged by: the user's own, or else the newest. */
  public static Catalog orNewest(Interpreter lisp) {
    Path file = location(lisp);
    return Files.exists(file) ? new PersonalCatalog(file) : BundledCatalog.NEWEST;
  }

  static void write(Map<String, byte[]> tables, Path file) throws IOException {
    Path folder = Files.createDirectories(file.toAbsolutePath().getParent());
    Path draft = Files.createTempFile(folder, "catalog", ".draft");
    try {
      try (var zip = new ZipOutputStream(Files.newOutputStream(draft))) {
        // Inflating a table would take longer than all the lookups of a run.
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (var table : tables.entrySet()) {
          zip.putNextEntry(new ZipEntry(table.getKey()));
          zip.write(table.getValue());
        }
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Each sort of text has its own table, since all of them together take a while to read. */
  static String textsOf(String sort) {
    return sort + "-texts";
  }

  @Override
  @Nullable String text(String sort, String name) {
    Row row = table(textsOf(sort)).find(sort + " " + name);
    return row == null ? null : row.text(1).translateEscapes();
  }

  @Override
  byte[] read(String table) {
    try (var zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry(table);
      if (entry == null) {
        throw new ZipException("it has no table of " + table);
      }
      byte[] bytes = zip.getInputStream(entry).readAllBytes();
      var checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException("its table of " + table + " is damaged");
      }
      return bytes;
    } catch (IOException damage) {
      throw Signals.error(
          "Cannot read the catalog %s (%s); run ‘jelisp catalog’ again, or add --forget"
              .formatted(file, damage.getMessage()));
    }
  }
}
