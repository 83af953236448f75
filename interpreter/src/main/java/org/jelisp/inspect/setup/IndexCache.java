package org.jelisp.inspect.setup;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.builtins.files.FileAccess;

/** Keeps the scanned libraries of each folder in a file. What cannot be read is scanned again. */
final class IndexCache {
  /** Changes with the layout of the file, and with what {@link NameScanner} finds. */
  private static final String FORMAT = "jelisp names 7";

  private static final List<NameRole> ROLES = List.of(NameRole.values());
  private static final String SUFFIX = ".names";

  private final String directory;

  IndexCache(String directory) {
    this.directory = directory;
  }

  /** Returns the libraries that a folder had, by their files. */
  Map<String, Library> read(String folder) {
    Map<String, Library> libraries = new HashMap<>();
    try {
      var in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(fileOf(folder))));
      if (folderIn(in).equals(folder)) {
        for (int count = in.readInt(); count > 0; count--) {
          Library library = readLibrary(in, folder);
          libraries.put(library.file(), library);
        }
      }
      return libraries;
    } catch (IOException | IndexOutOfBoundsException absentOrDamaged) {
      return Map.of();
    }
  }

  /** Returns false if it could not be written, which only costs time. */
  boolean write(String folder, List<Library> libraries) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new DataOutputStream(bytes)) {
      out.writeUTF(FORMAT);
      out.writeUTF(folder);
      out.writeInt(libraries.size());
      for (Library library : libraries) {
        writeLibrary(out, library);
      }
      Path file = fileOf(folder);
      Files.createDirectories(FileAccess.pathOf(directory));
      Path fresh = file.resolveSibling(ProcessHandle.current().pid() + "-" + file.getFileName());
      Files.move(Files.write(fresh, bytes.toByteArray()), file, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }

  /** Deletes the files of folders that are gone, as an upgrade of packages leaves them. */
  void prune() {
    Folder cache = Folder.read(directory);
    for (String entry : cache.entries()) {
      Path file = FileAccess.pathOf(cache.resolve(entry));
      if (entry.endsWith(SUFFIX) && !isCurrent(file)) {
        file.toFile().delete();
      }
    }
  }

  private static boolean isCurrent(Path file) {
    try (var in = new DataInputStream(Files.newInputStream(file))) {
      return Files.isDirectory(FileAccess.pathOf(folderIn(in)));
    } catch (IOException | IllegalArgumentException damaged) {
      return false;
    }
  }

  private static String folderIn(DataInputStream in) throws IOException {
    if (!in.readUTF().equals(FORMAT)) {
      throw new IOException("Another format");
    }
    return in.readUTF();
  }

  private static Library readLibrary(DataInputStream in, String folder) throws IOException {
    String name = in.readUTF();
    String file = in.readUTF();
    String stamp = in.readUTF();
    List<Occurrence> occurrences = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      occurrences.add(
          new Occurrence(in.readUTF(), ROLES.get(in.readByte()), file, in.readInt(), in.readUTF()));
    }
    return new Library(name, folder, file, stamp, occurrences);
  }

  private static void writeLibrary(DataOutputStream out, Library library) throws IOException {
    out.writeUTF(library.name());
    out.writeUTF(library.file());
    out.writeUTF(library.stamp());
    out.writeInt(library.occurrences().size());
    for (Occurrence occurrence : library.occurrences()) {
      out.writeUTF(occurrence.name());
      out.writeByte(ROLES.indexOf(occurrence.role()));
      out.writeInt(occurrence.offset());
      out.writeUTF(occurrence.related());
    }
  }

  /** Two folders with one hash take turns in the file, which names its folder. */
  private Path fileOf(String folder) {
    return FileAccess.pathOf(directory + "/" + Integer.toHexString(folder.hashCode()) + SUFFIX);
  }
}
