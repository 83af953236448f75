package org.jelisp.custom.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.system.HostName;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/**
 * The mark that Emacs leaves while a buffer has unsaved changes. Whatever is written to the file
 * meanwhile is lost when that buffer is saved.
 */
record EmacsLock(String user, String host, long pid, Instant taken) {
  private static final String OVERRIDE = "jelisp-override-file-locks";
  private static final Pattern OWNER = Pattern.compile("(.*)@(.*)\\.(\\d{1,18})(?::-?\\d+)?\\s*");
  private static final int MAX_BYTES = 1024;
  private static final Duration CLOCK_SLACK = Duration.ofMinutes(1);

  static void override(Interpreter lisp) {
    lisp.set(lisp.intern(OVERRIDE), T);
  }

  /** Signals {@code file-locked} if an Emacs that may still be running has locked the file. */
  static void requireNone(Interpreter lisp, Path file) throws IOException {
    if (lisp.valueOrNil(lisp.intern(OVERRIDE)) != NIL) {
      return;
    }
    for (Path place : places(lisp, file)) {
      EmacsLock lock = read(place);
      if (lock != null && !lock.isStale()) {
        throw Signals.of(
            "file-locked",
            FileAccess.nameOf(file),
            "Locked by %s@%s (pid %s)".formatted(lock.user, lock.host, lock.pid),
            "who has unsaved changes to it in Emacs; save that buffer first, or use --force"
                + " (in Lisp, "
                + OVERRIDE
                + ")");
      }
    }
  }

  /** An Emacs started without the user's configuration locks in the usual place all the same. */
  private static List<Path> places(Interpreter lisp, Path file) {
    List<Path> places = new ArrayList<>(List.of(Siblings.emacsLock(file)));
    if (lisp.valueOrNil(lisp.intern("lock-file-name-transforms")) != NIL
        && lisp.call("make-lock-file-name", LispString.of(FileAccess.nameOf(file)))
            instanceof LispString moved) {
      places.add(FileAccess.pathOf(lisp.part(FileAccess.class).absolute(moved.toString())));
    }
    return places;
  }

  private static @Nullable EmacsLock read(Path place) throws IOException {
    try {
      Matcher owner = OWNER.matcher(text(place));
      if (!owner.matches()) {
        return null;
      }
      Instant taken = Files.getLastModifiedTime(place, NOFOLLOW_LINKS).toInstant();
      return new EmacsLock(owner.group(1), owner.group(2), Long.parseLong(owner.group(3)), taken);
    } catch (NoSuchFileException released) {
      return null;
    }
  }

  /** The lock is a symbolic link, or a small file where the file system has no links. */
  private static String text(Path place) throws IOException {
    if (Files.isSymbolicLink(place)) {
      return Files.readSymbolicLink(place).toString();
    } else if (!Files.isRegularFile(place)) {
      return "";
    }
    try (InputStream content = Files.newInputStream(place)) {
      return new String(content.readNBytes(MAX_BYTES), StandardCharsets.UTF_8);
    }
  }

  /** Nothing can be known of a process on another host. */
  private boolean isStale() {
    return host.equalsIgnoreCase(HostName.get())
        && (pid == 0 || ProcessHandle.of(pid).filter(this::mayBeHolder).isEmpty());
  }

  /** After a crash or a restart, some other program can have the number of the holder. */
  private boolean mayBeHolder(ProcessHandle process) {
    ProcessHandle.Info info = process.info();
    return !info.startInstant().orElse(taken).isAfter(taken.plus(CLOCK_SLACK))
        || info.command().orElse("").contains("macs");
  }
}
