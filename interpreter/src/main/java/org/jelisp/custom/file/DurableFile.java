package org.jelisp.custom.file;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jelisp.builtins.files.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Changes a file so that, whatever happens meanwhile, its old or its new content is there whole.
 */
final class DurableFile {
  private static final int MAX_LINKS = 40;

  private DurableFile() {}

  /** The file that NAME leads to through symbolic links. It need not exist. */
  static Path target(Path name) throws IOException {
    Path path = name.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(name.toString(), null, "Too many levels of symbolic links");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return Files.exists(path) ? path.toRealPath() : path;
  }

  /** The content of FILE, which is empty if there is no such file. */
  static byte[] read(Path file) throws IOException {
    if (Files.notExists(file)) {
      return new byte[0];
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "Not a regular file");
    }
    if (Files.size(file) > TextFile.MAX_BYTES) {
      throw new FileSystemException(file.toString(), null, "File too large");
    }
    return Files.readAllBytes(file);
  }

  /** Replaces the content of NAME by what EDIT makes of it, keeping the old content as NAME~. */
  static void update(Path name, UnaryOperator<byte[]> edit) throws IOException {
    Path file = target(name);
    Path directory = file.getParent();
    if (directory == null) {
      throw new FileSystemException(file.toString(), null, "Not a regular file");
    }
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    SaveLock.holding(file, () -> replace(file, directory, edit));
  }

  private static void replace(Path file, Path directory, UnaryOperator<byte[]> edit)
      throws IOException {
    byte[] old = read(file);
    byte[] edited = edit.apply(old);
    if (Arrays.equals(old, edited)) {
      return;
    }
    boolean exists = Files.exists(file);
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    PosixFileAttributes attributes = exists ? attributes(file) : null;
    Path draft = Siblings.hidden(file, "new");
    Path backupDraft = Siblings.hidden(file, "old");
    try {
      // Both are written before either is renamed, so a full disk changes nothing.
      write(draft, edited, attributes);
      if (exists) {
        write(backupDraft, old, attributes);
        Files.move(backupDraft, Siblings.backup(file), ATOMIC_MOVE);
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
      Files.deleteIfExists(backupDraft);
    }
    sync(directory);
  }

  private static @Nullable PosixFileAttributes attributes(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view == null ? null : view.readAttributes();
  }

  private static void write(Path file, byte[] content, @Nullable PosixFileAttributes like)
      throws IOException {
    Files.deleteIfExists(file);
    try (FileChannel out = create(file, like)) {
      if (like != null) {
        copyAttributes(like, Files.getFileAttributeView(file, PosixFileAttributeView.class));
      }
      for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
        out.write(rest);
      }
      out.force(true);
    }
  }

  /** Creates FILE no more open to others than the one it will replace. */
  private static FileChannel create(Path file, @Nullable PosixFileAttributes like)
      throws IOException {
    return like == null
        ? FileChannel.open(file, CREATE_NEW, WRITE)
        : FileChannel.open(
            file,
            Set.of(CREATE_NEW, WRITE),
            PosixFilePermissions.asFileAttribute(like.permissions()));
  }

  private static void copyAttributes(PosixFileAttributes from, PosixFileAttributeView to)
      throws IOException {
    to.setPermissions(from.permissions());
    try {
      to.setGroup(from.group());
      to.setOwner(from.owner());
    } catch (FileSystemException notPermitted) {
      // Only a privileged process may give a file away; it then belongs to whoever saved it.
    }
  }

  private static void sync(Path directory) {
    try (FileChannel entries = FileChannel.open(directory, READ)) {
      entries.force(true);
    } catch (IOException unsupported) {
      // Some systems cannot sync a directory. The new file is in place either way.
    }
  }
}
