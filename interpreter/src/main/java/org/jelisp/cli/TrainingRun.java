package org.jelisp.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jelisp.eval.Host;

/** Does what users commonly do, so that the launcher learns which classes to put in its archive. */
public final class TrainingRun {
  private TrainingRun() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Path script = Files.createTempFile("jelisp-training", ".el");
    try (InputStream source =
        Objects.requireNonNull(TrainingRun.class.getResourceAsStream("training.el"))) {
      Files.write(script, source.readAllBytes());
      Host host = StandardStreams.host();
      Main.run(
          host,
          List.of("-Q", "--batch", "-L", ".", "-l", script.toString(), "--eval", "(prinx 1)"));
      for (String command : List.of("options", "check")) {
        Main.run(host, List.of(command, script.toString()));
      }
      Main.run(host, List.of("--help"));
    } finally {
      Files.delete(script);
    }
    loadAllClasses();
    Main.main(new String[] {"--eval", "nil"});
  }

  /**
   * A class costs little in the archive, and half a millisecond when it has to come from the jar.
   */
  private static void loadAllClasses() throws IOException, ClassNotFoundException {
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.startsWith("org/jelisp/") && name.endsWith(".class")) {
          Class.forName(
              name.replace(".class", "").replace('/', '.'),
              false,
              TrainingRun.class.getClassLoader());
        }
      }
    }
  }
}
