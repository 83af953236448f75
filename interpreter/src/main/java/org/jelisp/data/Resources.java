package org.jelisp.data;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The binary files of the build. The launcher keeps unpacked copies and names their folder in a
 * system property, because opening the jar and inflating them takes a tenth of the start-up.
 */
public final class Resources {
  public static final String FOLDER_PROPERTY = "jelisp.resources";

  private Resources() {}

  public static byte[] read(String name) {
    try (InputStream in = open(name)) {
      if (in == null) {
        throw new IllegalStateException("The build lacks " + name);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable InputStream open(String name) throws IOException {
    String folder = System.getProperty(FOLDER_PROPERTY);
    if (folder != null && new File(folder, name).canRead()) {
      return new FileInputStream(new File(folder, name));
    }
    // Asking the module spares a search through all modules of the JDK.
    return Resources.class.getModule().getResourceAsStream(name);
  }
}
