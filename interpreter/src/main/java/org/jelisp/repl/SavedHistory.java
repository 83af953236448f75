package org.jelisp.repl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.system.Environment;
import org.jelisp.eval.Interpreter;
import org.jelisp.repl.session.Transcript;
import org.jline.reader.LineReader;
import org.jline.reader.impl.history.DefaultHistory;

/**
 * The entries of earlier runs. If their file cannot be used, that is said once and it is left
 * alone.
 */
final class SavedHistory extends DefaultHistory {
  private final Path file;
  private final Transcript transcript;
  private boolean unusable;

  SavedHistory(Path file, Transcript transcript) {
    this.file = file;
    this.transcript = transcript;
  }

  static Path location(Interpreter lisp) {
    String folder = lisp.part(Environment.class).ownDirectory("XDG_STATE_HOME", "~/.local/state");
    return lisp.part(FileAccess.class).forReading(folder + "/history");
  }

  @Override
  public void attach(LineReader reader) {
    reader.setVariable(LineReader.HISTORY_FILE, file);
    super.attach(reader);
  }

  @Override
  public void load() {
    try {
      super.load();
    } catch (IOException | UncheckedIOException | IllegalArgumentException failure) {
      giveUp(Files.isReadable(file) ? "it is not a history in UTF-8" : "it cannot be read");
    }
  }

  @Override
  public void save() {
    if (unusable) {
      return;
    }
    try {
      makePrivateDirectory(Objects.requireNonNull(file.getParent()));
      super.save();
    } catch (IOException | UncheckedIOException failure) {
      giveUp("it cannot be written");
    }
  }

  /** Entries may hold secrets. */
  private static void makePrivateDirectory(Path directory) throws IOException {
    if (!Files.isDirectory(directory)
        && FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectories(
          directory,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
  }

  private void giveUp(String reason) {
    unusable = true;
    transcript.note("History is not kept in " + file + ": " + reason + ".");
  }
}
