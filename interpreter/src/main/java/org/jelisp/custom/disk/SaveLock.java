package org.jelisp.custom.disk;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jelisp.builtins.files.FileAccess;

/**
 * Lets one saver at a time read, merge and replace a file.
 *
 * <p>The lock is the system's, so it ends with a killed process. It is taken on a side file, since
 * each save replaces the file itself.
 */
final class SaveLock {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Duration PAUSE = Duration.ofMillis(10);

  /** System locks belong to a whole process, so its threads must take turns by themselves. */
  private static final Object THREADS = new Object();

  private SaveLock() {}

  static void holding(Path file, FileWork work) throws IOException {
    Path lockFile = Siblings.hidden(file, "lock");
    synchronized (THREADS) {
      if (!FileAccess.isOnDisk(file)) {
        work.run();
        return;
      }
      Instant deadline = Instant.now().plus(PATIENCE);
      while (!attempt(lockFile, work)) {
        if (Instant.now().isAfter(deadline)) {
          throw new IOException("another process is still saving it");
        }
        pause();
      }
    }
  }

  private static boolean attempt(Path lockFile, FileWork work) throws IOException {
    try (FileChannel locked = FileChannel.open(lockFile, CREATE, WRITE, NOFOLLOW_LINKS)) {
      if (locked.tryLock() == null) {
        return false;
      }
      // The last holder may have deleted the file that we locked: check that the name leads to it.
      ByteBuffer token =
          US_ASCII.encode(ProcessHandle.current().pid() + " " + System.nanoTime() + "\n");
      locked.write(token.duplicate(), 0);
      FileChannel named;
      try {
        named = FileChannel.open(lockFile, READ);
      } catch (NoSuchFileException deleted) {
        return false;
      }
      // Closing any channel of the file would release the lock, so this one stays open too.
      try (named) {
        ByteBuffer found = ByteBuffer.allocate(token.remaining());
        named.read(found, 0);
        if (!found.flip().equals(token)) {
          return false;
        }
        try {
          work.run();
        } finally {
          Files.deleteIfExists(lockFile);
        }
        return true;
      }
    }
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(PAUSE.toMillis());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for another save");
    }
  }
}
