package org.jelisp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jelisp.data.Resources;

/**
 * The file that names the JDK of the launcher's class-data archive. The launcher cannot see through
 * a {@code java} that is a shim, and makes a new archive when this file is missing.
 */
final class JdkStamp {
  private static final String NAME = "jdk";

  private JdkStamp() {}

  static void write(Path folder) throws IOException {
    Files.write(Files.createDirectories(folder).resolve(NAME), runningJdk());
  }

  static void dropIfForeign() {
    String folder = System.getProperty(Resources.FOLDER_PROPERTY);
    if (folder == null) {
      return;
    }
    File stamp = new File(folder, NAME);
    try (InputStream in = new FileInputStream(stamp)) {
      if (!Arrays.equals(in.readAllBytes(), runningJdk())) {
        stamp.delete();
      }
    } catch (IOException expected) {
      // Another run has dropped it.
    }
  }

  private static byte[] runningJdk() {
    return (System.getProperty("java.home") + " " + System.getProperty("java.vm.version"))
        .getBytes(UTF_8);
  }
}
