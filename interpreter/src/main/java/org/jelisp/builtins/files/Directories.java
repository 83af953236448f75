package org.jelisp.builtins.files;

import static org.jelisp.data.Symbol.NIL;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Lists, makes and removes directories, and finds new names in them. */
public final class Directories {
  private static final String NAME_LETTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  private static final int RANDOM_LETTERS = 6;

  private final Interpreter lisp;
  private final FileAccess files;

  public Directories(Interpreter lisp) {
    this.lisp = lisp;
    this.files = lisp.part(FileAccess.class);
  }

  /**
   * List the names in DIRECTORY, absolute if FULL. Keep only those that match the regexp MATCH, and
   * at most COUNT of them. They are sorted unless NOSORT.
   */
  @Primitive("directory-files")
  Object list(
      String directory,
      @Opt boolean full,
      @Nullable LispString match,
      boolean nosort,
      Object count) {
    long remaining = count == NIL ? Long.MAX_VALUE : Expect.wholeNumber(count);
    String absolute = files.absolute(directory);
    List<String> names = namesIn(absolute);
    if (!nosort) {
      Collections.sort(names);
    }
    ListBuilder result = new ListBuilder();
    try (var bound = lisp.bind(lisp.intern("case-fold-search"), NIL)) {
      for (String name : names) {
        if ((match == null || lisp.call("string-match-p", match, LispString.of(name)) != NIL)
            && remaining-- > 0) {
          result.add(LispString.of(full ? FileNames.withSlash(absolute) + name : name));
        }
      }
    }
    return result.build();
  }

  private List<String> namesIn(String directory) {
    List<String> names = new ArrayList<>(List.of(".", ".."));
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(files.forReading(directory))) {
      for (Path entry : entries) {
        names.add(FileNames.lastPart(FileAccess.nameOf(entry)));
      }
    } catch (IOException e) {
      throw FileErrors.signal("Opening directory", e, directory);
    }
    return names;
  }

  /** Make DIRECTORY, in a directory that exists. */
  @Primitive("make-directory-internal")
  void make(String directory) {
    try {
      lisp.part(FileModes.class)
          .restrictNew(Files.createDirectory(files.forWriting(directory)), 0777);
    } catch (IOException e) {
      throw FileErrors.signal("Creating directory", e, files.absolute(directory));
    }
  }

  /** Remove DIRECTORY, which must be empty. */
  @Primitive("delete-directory-internal")
  void remove(String directory) {
    Path path = files.forWriting(directory);
    try {
      if (Files.exists(path) && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        throw new NotDirectoryException(directory);
      }
      Files.delete(path);
    } catch (IOException e) {
      throw FileErrors.signal("Removing directory", e, files.absolute(directory));
    }
  }

  /** Return PREFIX followed by random letters, as a name that a file is unlikely to have. */
  @Primitive("make-temp-name")
  static String randomName(String prefix) {
    StringBuilder name = new StringBuilder(prefix);
    for (int i = 0; i < RANDOM_LETTERS; i++) {
      name.append(NAME_LETTERS.charAt(ThreadLocalRandom.current().nextInt(NAME_LETTERS.length())));
    }
    return name.toString();
  }

  /** Make a private file, or with DIR-FLAG a directory, named PREFIX, random letters and SUFFIX. */
  @Primitive("files--make-unique")
  String makeUnique(String prefix, boolean dirFlag, String suffix) {
    var permissions =
        PosixFilePermissions.asFileAttribute(
            PosixFilePermissions.fromString(dirFlag ? "rwx------" : "rw-------"));
    while (true) {
      String name = randomName(prefix) + suffix;
      try {
        if (dirFlag) {
          Files.createDirectory(files.forWriting(name), permissions);
        } else {
          Files.createFile(files.forWriting(name), permissions);
        }
        return name;
      } catch (FileAlreadyExistsException taken) {
        lisp.budget().step();
      } catch (IOException e) {
        throw FileErrors.signal(
            "Creating " + (dirFlag ? "directory" : "file") + " with prefix", e, prefix);
      }
    }
  }
}
