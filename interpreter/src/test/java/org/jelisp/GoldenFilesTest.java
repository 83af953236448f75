package org.jelisp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestCommand.PROJECT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jelisp.builtins.coding.Utf8;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each NAME.el and compares its standard output with NAME.out. With {@code
 * -Dgolden.update=true} it rewrites NAME.out instead; {@code -Dgolden.only=REGEX} chooses files.
 */
class GoldenFilesTest {
  private static final Path CASES = PROJECT.resolve("test-scripts/cases");
  private static final Path HARNESS = CASES.resolve("harness.el");
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("golden.only", ""));

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    return lispFiles(CASES, Integer.MAX_VALUE).stream()
        .filter(script -> !script.equals(HARNESS))
        .map(GoldenFilesTest::testOf);
  }

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    return lispFiles(PROJECT.resolve("examples"), 1).stream().map(GoldenFilesTest::testOf);
  }

  private static DynamicTest testOf(Path script) {
    return DynamicTest.dynamicTest(
        PROJECT.relativize(script).toString(), script.toUri(), () -> check(script));
  }

  private static void check(Path script) throws IOException {
    TestCommand run = run(script);
    assertThat(run.status()).as("status of %s, which reported:%n%s", script, run.err()).isZero();
    if (Boolean.getBoolean("golden.update")) {
      Files.write(goldenFile(script), Utf8.encode(run.out()));
    }
    List<String> actual = lines(Utf8.encode(run.out()));
    List<String> expected = lines(Files.readAllBytes(goldenFile(script)));
    // Line by line, because a message with both whole texts would bury the difference.
    for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
      assertThat(actual.get(i)).as("%s:%d", goldenFile(script), i + 1).isEqualTo(expected.get(i));
    }
    assertThat(actual.size()).as("lines printed by %s", script).isEqualTo(expected.size());
  }

  private static TestCommand run(Path script) {
    return script.startsWith(CASES)
        ? TestCommand.run("-Q", "--batch", "-l", HARNESS, "-l", script)
        : TestCommand.run(script);
  }

  private static List<String> lines(byte[] bytes) {
    return List.of(Utf8.decode(bytes).split("\n", -1));
  }

  private static Path goldenFile(Path script) {
    return script.resolveSibling(script.getFileName().toString().replaceFirst("\\.el$", ".out"));
  }

  private static List<Path> lispFiles(Path folder, int depth) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files
          .filter(file -> file.toString().endsWith(".el"))
          .filter(file -> CHOSEN.matcher(file.toString()).find())
          .sorted()
          .toList();
    }
  }
}
