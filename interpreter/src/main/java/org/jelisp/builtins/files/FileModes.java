package org.jelisp.builtins.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Reads and sets the permissions and times of files. */
public final class FileModes {
  private static final int PERMISSIONS = 07777;
  private static final int USUAL_UMASK = 022;
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private final Interpreter lisp;
  private final FileAccess files;

  /** Java cannot set the umask, so what Lisp chooses instead is applied to each new file. */
  private @Nullable Integer chosenDefault;

  public FileModes(Interpreter lisp) {
    this.lisp = lisp;
    this.files = lisp.part(FileAccess.class);
  }

  /** Return the permission bits of FILENAME, or nil if it does not exist. FLAG stops at a link. */
  @Primitive("file-modes")
  @Nullable Object modes(String filename, @Opt boolean flag) {
    try {
      return (long) modeOf(files.forReading(filename), linkOptions(flag));
    } catch (IOException absent) {
      return null;
    }
  }

  /** Give FILENAME the permission bits MODE. FLAG stops at a link. */
  @Primitive("set-file-modes")
  void setModes(String filename, long mode, @Opt boolean flag) {
    try {
      setMode(files.forWriting(filename), (int) mode, linkOptions(flag));
    } catch (IOException e) {
      throw FileErrors.signal("Doing chmod", e, files.absolute(filename));
    }
  }

  /** Set the times of FILENAME to TIMESTAMP, by default now. FLAG stops at a link. */
  @Primitive("set-file-times")
  boolean setTimes(String filename, @Opt Object timestamp, boolean flag) {
    Path path = files.forWriting(filename);
    if (!(Lists.car(lisp.call("time-convert", timestamp, NANOS_PER_SECOND))
        instanceof Long nanos)) {
      throw Signals.error("Specified time is not representable");
    }
    FileTime time = FileTime.from(Instant.EPOCH.plusNanos(nanos));
    try {
      Files.getFileAttributeView(path, BasicFileAttributeView.class, linkOptions(flag))
          .setTimes(time, time, null);
      return true;
    } catch (IOException e) {
      throw FileErrors.signal("Setting file times", e, files.absolute(filename));
    }
  }

  /** Return the permission bits that new files may have. */
  @Primitive("default-file-modes")
  long defaultModes() {
    return chosenDefault != null ? chosenDefault : ~umask() & 0777;
  }

  /** Let new files have only the permission bits in MODE. */
  @Primitive("set-default-file-modes")
  void setDefaultModes(long mode) {
    chosenDefault = (int) mode & 0777;
  }

  /** Return the mode bits MODE as ls -l shows them. FILETYPE is the first character. */
  @Primitive("file-modes-number-to-symbolic")
  static String toSymbolic(long mode, @Opt Object filetype) {
    return filetype == Symbol.NIL
        ? symbolic(mode)
        : (char) Expect.character(filetype) + symbolic(mode).substring(1);
  }

  static String symbolic(long mode) {
    StringBuilder text =
        new StringBuilder().append("-pc-d-b---l-s---".charAt((int) (mode >> 12) & 15));
    for (int who = 0; who < 3; who++) {
      int rights = (int) (mode >> (6 - 3 * who));
      boolean special = (mode & (04000 >> who)) != 0;
      text.append((rights & 4) == 0 ? '-' : 'r').append((rights & 2) == 0 ? '-' : 'w');
      text.append((!special ? "-x" : who == 2 ? "Tt" : "Ss").charAt(rights & 1));
    }
    return text.toString();
  }

  /** Applies {@code set-default-file-modes} to a file just made, which asked for {@code wanted}. */
  void restrictNew(Path path, int wanted) throws IOException {
    if (chosenDefault != null) {
      setMode(path, wanted & chosenDefault);
    }
  }

  /** Lisp may read, but not write, what a jar or the like holds. */
  static int offDiskMode(BasicFileAttributes file) {
    return file.isDirectory() ? 040555 : 0100444;
  }

  static int modeOf(Path path, LinkOption... options) throws IOException {
    if (!FileAccess.isOnDisk(path)) {
      return offDiskMode(Files.readAttributes(path, BasicFileAttributes.class)) & 0777;
    }
    return (Integer) Files.getAttribute(path, "unix:mode", options) & PERMISSIONS;
  }

  static void setMode(Path path, int mode, LinkOption... options) throws IOException {
    Files.setAttribute(path, "unix:mode", mode & PERMISSIONS, options);
  }

  private static LinkOption[] linkOptions(boolean stopAtLink) {
    return stopAtLink ? new LinkOption[] {LinkOption.NOFOLLOW_LINKS} : new LinkOption[0];
  }

  /** Only Linux tells a process its umask without a system call. */
  private static int umask() {
    try {
      return Files.readAllLines(Path.of("/proc/self/status")).stream()
          .filter(line -> line.startsWith("Umask:"))
          .map(line -> Integer.parseInt(line.substring("Umask:".length()).trim(), 8))
          .findFirst()
          .orElse(USUAL_UMASK);
    } catch (IOException notLinux) {
      return USUAL_UMASK;
    }
  }
}
