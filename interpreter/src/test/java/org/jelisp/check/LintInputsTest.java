package org.jelisp.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestSources;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Checks each file in test-scripts/check, whose "; expect: RULE" comments give the findings. */
class LintInputsTest {
  private static final Path INPUTS = TestCommand.PROJECT.resolve("test-scripts/check");
  private static final Path LIBRARIES = INPUTS.resolve("packages");
  private static final Pattern EXPECTED = Pattern.compile("; expect: (\\S+)");

  @TestFactory
  Stream<DynamicTest> findingsAreThoseExpected() throws IOException {
    return inputs().stream()
        .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> verify(file)));
  }

  @Test
  void everyRuleHasAnInputAndIsDocumented() throws IOException {
    StringBuilder inputs = new StringBuilder();
    for (Path file : inputs()) {
      inputs.append(Files.readString(file));
    }
    String manual =
        Files.readString(TestCommand.PROJECT.resolve("docs/check.md"))
            + Files.readString(TestCommand.PROJECT.resolve("docs/check-init.md"));
    for (Rule rule : Checker.rules()) {
      assertThat(inputs.indexOf("; expect: " + rule.id())).as(rule.id()).isNotNegative();
      assertThat(manual).contains("### " + rule.id());
    }
  }

  private static void verify(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      int line = i + 1;
      EXPECTED
          .matcher(lines.get(i))
          .results()
          .forEach(rule -> expected.add(line + " " + rule.group(1)));
    }
    TestCommand done =
        TestCommand.run(
            "check",
            "--strict",
            "--format",
            "json",
            "--emacs-version",
            "30",
            "-L",
            LIBRARIES,
            file);
    List<String> found = new ArrayList<>();
    TestSources.json(done.out())
        .get("findings")
        .forEach(finding -> found.add(finding.get("line") + " " + finding.get("rule").asText()));
    assertThat(found).as(file.toString()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(done.status()).isEqualTo(expected.isEmpty() ? 0 : 1);
  }

  private static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(INPUTS)) {
      return files
          .filter(file -> file.toString().endsWith(".el") && !file.startsWith(LIBRARIES))
          .sorted()
          .toList();
    }
  }
}
