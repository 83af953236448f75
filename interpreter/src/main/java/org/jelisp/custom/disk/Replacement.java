package org.jelisp.custom.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.jelisp.builtins.files.FileAccess;

/**
 * Puts new content in a file after backing up the old: by renaming a draft over it if the draft can
 * be like it in all else, and otherwise by writing in place.
 */
final class Replacement {
  /** The JDK copies what it is given to write, so a large file goes in pieces. */
  private static final int PIECE = 1 << 20;

  private final Path file;

  /** A folder closed to others, since a copy gets its content before its group and ACL. */
  private final Path drafts;

  private final Path draft;
  private final Path backupDraft;

  private Replacement(Path file) {
    this.file = file;
    this.drafts = Siblings.hidden(file, "new");
    this.draft = drafts.resolve("new");
    this.backupDraft = drafts.resolve("old");
  }

  /** The caller holds the {@link SaveLock} of {@code file}, whose content is {@code old}. */
  static void run(Path file, byte[] old, byte[] content) throws IOException {
    if (!FileAccess.isOnDisk(file)) {
      if (Files.exists(file)) {
        Files.copy(file, Siblings.backup(file), COPY_ATTRIBUTES, REPLACE_EXISTING);
      }
      Files.write(file, content);
      return;
    }
    Replacement replacement = new Replacement(file);
    // A killed saver may have left its drafts.
    replacement.removeDrafts();
    try {
      replacement.install(old, content);
    } finally {
      replacement.removeDrafts();
    }
  }

  private void install(byte[] old, byte[] content) throws IOException {
    if (Attributes.arePosix(file)) {
      Files.createDirectory(
          drafts,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectory(drafts);
    }
    if (Files.notExists(file)) {
      write(draft, content);
      rename(draft, file);
      return;
    }
    boolean renaming =
        Attributes.copiesExactly(file, backupDraft) && !Attributes.hasOtherNames(file);
    sync(backupDraft);
    // Both are written before either is renamed, so a full disk changes nothing.
    if (renaming) {
      Attributes.copyAsFarAsAllowed(backupDraft, draft);
      write(draft, content);
    }
    rename(backupDraft, Siblings.backup(file));
    if (!renaming || !renamesOverFile()) {
      overwrite(old, content);
    }
  }

  private boolean renamesOverFile() throws IOException {
    try {
      rename(draft, file);
      return true;
    } catch (FileSystemException mountPoint) {
      // A file that is mounted by itself, as in a container, cannot be replaced.
      return false;
    }
  }

  private void overwrite(byte[] old, byte[] content) throws IOException {
    try {
      write(file, content);
    } catch (IOException failure) {
      // A channel closes at once on an interrupted thread.
      boolean interrupted = Thread.interrupted();
      try {
        write(file, old);
      } catch (IOException again) {
        String backup = FileAccess.nameOf(Siblings.backup(file));
        throw new IOException(failure.getMessage() + "; the old content is in " + backup, again);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
      throw failure;
    }
  }

  /** Truncates last, so that the room of the old content stays the file's if the disk is full. */
  private static void write(Path target, byte[] content) throws IOException {
    try (FileChannel out = FileChannel.open(target, CREATE, WRITE)) {
      for (int at = 0; at < content.length; ) {
        at += out.write(ByteBuffer.wrap(content, at, Math.min(PIECE, content.length - at)));
      }
      out.truncate(content.length).force(true);
    }
  }

  private static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, ATOMIC_MOVE);
    try {
      sync(to.resolveSibling("."));
    } catch (IOException unsupported) {
      // Some systems cannot sync a directory. The file is in place either way.
    }
  }

  private static void sync(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path, Attributes.arePosix(path) ? READ : WRITE)) {
      channel.force(true);
    }
  }

  private void removeDrafts() throws IOException {
    if (Files.isDirectory(drafts, NOFOLLOW_LINKS)) {
      Files.deleteIfExists(draft);
      Files.deleteIfExists(backupDraft);
    }
    Files.deleteIfExists(drafts);
  }
}
