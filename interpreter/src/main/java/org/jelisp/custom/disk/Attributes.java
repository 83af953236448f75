package org.jelisp.custom.disk;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.Set;

/** What a file has besides its content: owner, group, permissions, ACL and extended attributes. */
final class Attributes {
  private Attributes() {}

  static boolean arePosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  static boolean hasOtherNames(Path file) throws IOException {
    return (Integer) Files.getAttribute(file, "unix:nlink") > 1;
  }

  /**
   * Copies a file, and tells whether the copy has all its attributes. One that could be open to
   * more people than the file is closed to all but its owner.
   */
  static boolean copiesExactly(Path file, Path copy) throws IOException {
    copyAsFarAsAllowed(file, copy);
    if (!arePosix(file)) {
      return false;
    }
    PosixFileAttributes wanted = Files.readAttributes(file, PosixFileAttributes.class);
    PosixFileAttributes got = Files.readAttributes(copy, PosixFileAttributes.class);
    if (!got.group().equals(wanted.group())
        || !got.permissions().equals(wanted.permissions())
        || !AclMarks.agree(file, copy)) {
      attempt(
          () -> Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rw-------")));
      return false;
    }
    return got.owner().equals(wanted.owner()) && extendedNames(copy).equals(extendedNames(file));
  }

  /** Copies a file with as many of its attributes as the system allows. */
  static void copyAsFarAsAllowed(Path file, Path copy) throws IOException {
    // On Linux this copies every extended attribute, and the ACL is one of them.
    Files.copy(file, copy, COPY_ATTRIBUTES);
    AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
    if (acl != null) {
      attempt(() -> Files.setAttribute(copy, "acl:acl", acl.getAcl()));
    }
    if (arePosix(file)) {
      // The JDK sets neither of these if it may not set the owner.
      PosixFileAttributes wanted = Files.readAttributes(file, PosixFileAttributes.class);
      PosixFileAttributeView view = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
      attempt(() -> view.setGroup(wanted.group()));
      attempt(() -> view.setPermissions(wanted.permissions()));
    }
  }

  private static Set<String> extendedNames(Path file) throws IOException {
    UserDefinedFileAttributeView view =
        Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    try {
      return view == null ? Set.of() : Set.copyOf(view.list());
    } catch (FileSystemException unsupported) {
      return Set.of();
    }
  }

  private static void attempt(FileWork change) throws IOException {
    try {
      change.run();
    } catch (FileSystemException refused) {
      // The user may not do this, or the file system has no such attribute.
    }
  }
}
