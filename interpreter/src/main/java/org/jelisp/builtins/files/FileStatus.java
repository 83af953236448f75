package org.jelisp.builtins.files;

import static org.jelisp.data.Symbol.NIL;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Asks what a file is, without changing it. */
public final class FileStatus {
  private static final int MAX_LINKS = 100;

  private final Interpreter lisp;
  private final FileAccess files;

  public FileStatus(Interpreter lisp) {
    this.lisp = lisp;
    this.files = lisp.part(FileAccess.class);
  }

  /** Return t if FILENAME exists. A link to nothing does not. */
  @Primitive("file-exists-p")
  boolean exists(String filename) {
    return Files.exists(path(filename));
  }

  /** Return t if FILENAME exists and may be read. */
  @Primitive("file-readable-p")
  boolean isReadable(String filename) {
    return Files.isReadable(path(filename));
  }

  /** Return t if FILENAME may be written, or may be made if it does not exist. */
  @Primitive("file-writable-p")
  boolean isWritable(String filename) {
    Path path = path(filename);
    if (!FileAccess.isOnDisk(path)) {
      return false;
    }
    Path parent = path.getParent();
    return Files.exists(path)
        ? Files.isWritable(path)
        : parent != null && Files.isDirectory(parent) && Files.isWritable(parent);
  }

  /** Return t if FILENAME may be run, or if it is a directory, searched. */
  @Primitive("file-executable-p")
  boolean isExecutable(String filename) {
    Path path = path(filename);
    return FileAccess.isOnDisk(path) ? Files.isExecutable(path) : Files.isDirectory(path);
  }

  /** Return t if FILENAME is a directory or a link to one. */
  @Primitive("file-directory-p")
  boolean isDirectory(String filename) {
    return Files.isDirectory(path(filename));
  }

  /** Return t if FILENAME is a directory whose files may be opened. */
  @Primitive("file-accessible-directory-p")
  boolean isAccessibleDirectory(String filename) {
    return isDirectory(filename) && isExecutable(filename);
  }

  /** Return t if FILENAME is an ordinary file or a link to one. */
  @Primitive("file-regular-p")
  boolean isRegular(String filename) {
    return Files.isRegularFile(path(filename));
  }

  /** Return the target of FILENAME if it is a symbolic link, or else nil. */
  @Primitive("file-symlink-p")
  @Nullable String linkTarget(String filename) {
    try {
      // Asking first spares most files two exceptions, which take long in deep Lisp calls.
      Path path = path(filename);
      return Files.isSymbolicLink(path) ? Files.readSymbolicLink(path).toString() : null;
    } catch (IOException | UnsupportedOperationException notALink) {
      return null;
    }
  }

  /** Signal a file error that begins with STRING unless FILENAME can be read. */
  @Primitive("access-file")
  void access(String filename, String string) {
    Path path = path(filename);
    try {
      path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    } catch (IOException e) {
      throw FileErrors.signal(string, e, filename);
    }
  }

  /** Return the absolute name of FILENAME with every symbolic link in it followed. */
  @Primitive("file-truename")
  String trueName(String filename) {
    // Not expanded as a whole: ".." after a link leads to the parent of its target.
    int split =
        filename.indexOf("..") < 0
            ? filename.length()
            : filename.lastIndexOf('/', filename.indexOf("..")) + 1;
    String pending = files.absolute(filename.substring(0, split)) + "/" + filename.substring(split);
    String resolved = "/";
    for (int links = 0; !pending.isEmpty(); ) {
      int end = (pending + "/").indexOf('/');
      String part = pending.substring(0, end);
      pending = pending.substring(Math.min(end + 1, pending.length()));
      String next =
          resolved.equals("/") && part.equals("..")
              ? "/"
              : FileNames.withoutSlash(FileNames.normalize(FileNames.withSlash(resolved) + part));
      String target = linkTarget(next);
      if (target == null) {
        resolved = next;
      } else if (++links > MAX_LINKS) {
        throw Signals.error("Apparent cycle of symbolic links for " + next);
      } else {
        resolved = target.startsWith("/") ? "/" : resolved;
        pending = target + "/" + pending;
      }
    }
    return filename.endsWith("/") ? FileNames.withSlash(resolved) : resolved;
  }

  /**
   * Return the list (TYPE LINKS USER GROUP READ-TIME WRITE-TIME CHANGE-TIME SIZE MODES t INODE
   * DEVICE) for FILENAME, or nil if it does not exist. With ID-FORMAT `string', USER and GROUP are
   * names.
   */
  @Primitive("file-attributes")
  Object attributes(String filename, @Opt Object idFormat) {
    boolean named = idFormat != NIL && idFormat != lisp.intern("integer");
    Map<String, Object> status;
    try {
      status = statusOf(path(filename));
    } catch (IOException absent) {
      return NIL;
    }
    String target = linkTarget(filename);
    return Lists.of(
        target != null ? LispString.of(target) : Symbol.of(isDirectory(filename)),
        field(status, "nlink"),
        field(status, named ? "owner" : "uid"),
        field(status, named ? "group" : "gid"),
        field(status, "lastAccessTime"),
        field(status, "lastModifiedTime"),
        field(status, "ctime"),
        field(status, "size"),
        LispString.of(FileModes.symbolic((Long) field(status, "mode"))),
        Symbol.T,
        field(status, "ino"),
        field(status, "dev"));
  }

  /** Off the disk only the size and the times are real. */
  private static Map<String, Object> statusOf(Path path) throws IOException {
    if (FileAccess.isOnDisk(path)) {
      return Files.readAttributes(path, "unix:*", LinkOption.NOFOLLOW_LINKS);
    }
    BasicFileAttributes basic = Files.readAttributes(path, BasicFileAttributes.class);
    Map<String, Object> status =
        new HashMap<>(
            Map.of("size", basic.size(), "mode", FileModes.offDiskMode(basic), "nlink", 1));
    List.of("lastAccessTime", "lastModifiedTime", "ctime")
        .forEach(time -> status.put(time, basic.lastModifiedTime()));
    List.of("uid", "gid", "ino", "dev").forEach(number -> status.put(number, 0));
    List.of("owner", "group").forEach(name -> status.put(name, "unknown"));
    return status;
  }

  private static Object field(Map<String, Object> status, String name) {
    Object value = Objects.requireNonNull(status.get(name));
    if (value instanceof FileTime time) {
      Instant instant = time.toInstant();
      long seconds = instant.getEpochSecond();
      long nanos = instant.getNano();
      return Lists.of(seconds >> 16, seconds & 0xFFFF, nanos / 1000, nanos % 1000 * 1000);
    }
    return value instanceof Number number
        ? (Object) number.longValue()
        : LispString.of(value.toString());
  }

  /** Java drops a final slash, which to the system means that the file must be a directory. */
  private Path path(String filename) {
    Path path = files.forReading(filename);
    return filename.endsWith("/") ? path.resolve(".") : path;
  }
}
