package org.jelisp.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jelisp.data.Resources;

/** Makes a personal catalog by running the survey script in an installed Emacs. */
public final class CatalogMaker {
  /** Hears how many of the libraries are loaded. */
  public interface Progress {
    void loaded(int done, int total);
  }

  /** Says in words why Emacs gave no catalog. */
  public static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message);
    }
  }

  private static final String SCRIPT_FOLDER = "org/jelisp/catalog/script/";
  private static final List<String> SCRIPT_FILES =
      List.of(
          "survey.el",
          "survey-values.el",
          "survey-types.el",
          "survey-libraries.el",
          "survey-traits.el",
          "survey-tables.el");

  /** These would lead the libraries to the user's own files, or to the screen. */
  private static final Pattern WITHHELD =
      Pattern.compile("XDG_.*_HOME|GNUPGHOME|(WAYLAND_)?DISPLAY|DBUS_SESSION_BUS_ADDRESS");

  private static final Pattern PROGRESS = Pattern.compile("(?m)^progress (\\d{1,6}) (\\d{1,6})$");
  private static final long MILLIS_BETWEEN_LOOKS = 100;
  private static final int LINES_OF_ERRORS = 3;

  private final Path emacs;
  private final Duration patience;
  private final Progress progress;

  /** An Emacs that makes no progress for as long as {@code patience} is stopped. */
  public CatalogMaker(Path emacs, Duration patience, Progress progress) {
    this.emacs = emacs;
    this.patience = patience;
    this.progress = progress;
  }

  /** Replaces the catalog in {@code file}, which stays as it is unless all goes well. */
  public Catalog make(Path file) throws Failure, IOException, InterruptedException {
    Path folder = Files.createDirectories(file.toAbsolutePath().getParent());
    Path work = Files.createTempDirectory(folder, "survey");
    Thread onInterrupt = new Thread(() -> delete(work));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      survey(work);
      PersonalCatalog.write(tablesIn(work.resolve("tables")), file);
      return new PersonalCatalog(file);
    } finally {
      delete(work);
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }
  }

  private void survey(Path work) throws Failure, IOException, InterruptedException {
    for (String name : SCRIPT_FILES) {
      Files.write(work.resolve(name), Resources.read(SCRIPT_FOLDER + name));
    }
    String script = work.resolve(SCRIPT_FILES.get(0)).toString();
    ProcessBuilder builder =
        new ProcessBuilder(emacs.toString(), "-Q", "--batch", "-l", script, "personal")
            .directory(Files.createDirectory(work.resolve("tables")).toFile())
            .redirectOutput(work.resolve("output").toFile())
            .redirectError(work.resolve("errors").toFile());
    builder.environment().keySet().removeIf(WITHHELD.asMatchPredicate());
    builder.environment().put("HOME", Files.createDirectory(work.resolve("home")).toString());
    Process process = start(builder);
    try {
      process.getOutputStream().close();
      await(process, work.resolve("output"));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    if (process.exitValue() != 0) {
      throw new Failure(
          emacs + " ended with status " + process.exitValue() + lastWords(work.resolve("errors")));
    }
  }

  private Process start(ProcessBuilder builder) throws Failure {
    try {
      return builder.start();
    } catch (IOException refusal) {
      String cause = String.valueOf(refusal.getMessage()).replaceFirst("(?s).*error=\\d+, ", "");
      throw new Failure("cannot run " + emacs + ": " + cause);
    }
  }

  private void await(Process process, Path output)
      throws Failure, IOException, InterruptedException {
    int reported = 0;
    long lastNews = System.nanoTime();
    for (boolean ended = false; !ended; ) {
      ended = process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
      for (Matcher line = PROGRESS.matcher(textOf(output)); line.find(); ) {
        int done = Integer.parseInt(line.group(1));
        if (done > reported) {
          reported = done;
          lastNews = System.nanoTime();
          progress.loaded(done, Integer.parseInt(line.group(2)));
        }
      }
      if (!ended && System.nanoTime() - lastNews > patience.toNanos()) {
        throw new Failure(
            emacs + " made no progress for " + patience.toSeconds() + " seconds, and was stopped");
      }
    }
  }

  private Map<String, byte[]> tablesIn(Path folder) throws Failure, IOException {
    try {
      return CatalogIndexer.index(folder);
    } catch (NoSuchFileException missing) {
      throw new Failure(emacs + " wrote no catalog; is it GNU Emacs?");
    }
  }

  private static String lastWords(Path errors) throws IOException {
    List<String> lines = textOf(errors).lines().filter(line -> !line.isBlank()).toList();
    List<String> last = lines.subList(Math.max(0, lines.size() - LINES_OF_ERRORS), lines.size());
    return last.isEmpty() ? "" : ":\n  " + String.join("\n  ", last);
  }

  private static String textOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException expected) {
      // What is left over in a cache harms nothing.
    }
  }
}
