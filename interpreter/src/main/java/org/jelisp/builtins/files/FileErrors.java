package org.jelisp.builtins.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;

/** Turns failures of the file system into Emacs's file errors. */
public final class FileErrors {
  private static final String MISSING = "No such file or directory";

  private FileErrors() {}

  /** Returns the error for a failed {@code action}, such as "Opening input file", on some files. */
  public static LispSignal signal(String action, IOException failure, String... names) {
    if (failure instanceof FileAlreadyExistsException) {
      return Signals.of("file-already-exists", "File exists", names[names.length - 1]);
    }
    List<Object> data = new ArrayList<>(List.of(action, reason(failure)));
    data.addAll(List.of(names));
    return Signals.of(
        failure instanceof NoSuchFileException ? "file-missing" : "file-error", data.toArray());
  }

  public static LispSignal missing(String action, String name) {
    return Signals.of("file-missing", action, MISSING, name);
  }

  /** Returns the cause of a failure in the words of the C library. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return MISSING;
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof DirectoryNotEmptyException) {
      return "Directory not empty";
    } else if (failure instanceof NotDirectoryException) {
      return "Not a directory";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "Input/output error");
  }
}
