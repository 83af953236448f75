package org.jelisp.builtins.files;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jelisp.builtins.coding.Utf8;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Capability;
import org.jspecify.annotations.Nullable;

/**
 * The way from a Lisp file name to the file system, past the host's permission.
 *
 * <p>Names are UTF-8 whatever the locale. Java converts a string to a path by the locale, but takes
 * the bytes of a URI as they are, so names beyond ASCII go through one.
 */
public final class FileAccess {
  private final Interpreter lisp;
  private final FileNameExpansion expansion;
  private @Nullable Mounts mounts;

  public FileAccess(Interpreter lisp) {
    this.lisp = lisp;
    this.expansion = lisp.part(FileNameExpansion.class);
  }

  /** Returns the absolute form of a name, as {@code expand-file-name} does. */
  public String absolute(String name) {
    return expansion.expand(name, null);
  }

  public Path forReading(String name) {
    String absolute = absolute(name);
    lisp.host().require(Capability.READ_FILES, absolute);
    return locate(absolute);
  }

  public Path forWriting(String name) {
    String absolute = absolute(name);
    lisp.host().require(Capability.WRITE_FILES, absolute);
    if (mountOf(absolute) != null) {
      throw Signals.of("file-error", "Cannot change file", "Read-only file system", absolute);
    }
    return pathOf(absolute);
  }

  /** Lets Lisp reach, by its name, a path that the host hands over, and returns that name. */
  public String mount(Path path) {
    if (!isOnDisk(path)) {
      mounts = mounts != null ? mounts : new Mounts();
      mounts.add(path);
    }
    return nameOf(path);
  }

  /** Returns the path for an expanded name, or null if there can be no such file. */
  public @Nullable Path find(String name) {
    String mount = mountOf(name);
    return mounts == null || mount == null ? pathOf(name) : mounts.resolve(mount, name);
  }

  /** Like {@link #find}, but signals {@code file-missing}. The caller checks the capability. */
  public Path locate(String name) {
    Path path = find(name);
    if (path == null) {
      throw FileErrors.missing("Opening input file", name);
    }
    return path;
  }

  private @Nullable String mountOf(String name) {
    return mounts == null ? null : mounts.holding(name);
  }

  /** Returns the path on disk for an absolute name. */
  public static Path pathOf(String absoluteName) {
    if (isAscii(absoluteName)) {
      return Path.of(absoluteName);
    }
    StringBuilder uri = new StringBuilder("file://");
    for (byte value : Utf8.encode(absoluteName)) {
      uri.append(value == '/' ? "/" : "%" + HexFormat.of().toHexDigits(value));
    }
    return Path.of(URI.create(uri.toString()));
  }

  /** Returns the path for a name that stays relative if it is, as the target of a link does. */
  static Path pathAsWritten(String name) {
    if (isAscii(name)) {
      return Path.of(name);
    }
    Path rooted = pathOf(name.startsWith("/") ? name : "/" + name);
    return name.startsWith("/") ? rooted : rooted.subpath(0, rooted.getNameCount());
  }

  /** Tells whether a path is of the machine's own file system, rather than of a jar or the like. */
  public static boolean isOnDisk(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault());
  }

  /** Returns the absolute name of a path. */
  public static String nameOf(Path path) {
    if (!isOnDisk(path)) {
      return Mounts.nameOf(path);
    }
    String plain = path.toAbsolutePath().toString();
    if (isAscii(plain) && plain.indexOf('?') < 0) {
      return plain;
    }
    String escaped = path.toUri().getRawPath();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = 0;
    while (at < escaped.length()) {
      boolean isEscape = escaped.charAt(at) == '%';
      bytes.write(isEscape ? HexFormat.fromHexDigits(escaped, at + 1, at + 3) : escaped.charAt(at));
      at += isEscape ? 3 : 1;
    }
    return FileNames.withoutSlash(Utf8.decode(bytes.toByteArray()));
  }

  static void checkName(String name) {
    if (name.indexOf('\0') >= 0) {
      throw Signals.wrongType("filenamep", LispString.of(name));
    }
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
