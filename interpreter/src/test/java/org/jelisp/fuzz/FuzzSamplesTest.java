package org.jelisp.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each fuzz target on its samples: the starting points, and the inputs that once broke it. */
class FuzzSamplesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/fuzz");

  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.walk(SAMPLES)) {
      return files.filter(Files::isRegularFile).map(SAMPLES::relativize).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void keepsTheInvariantsOfItsTarget(Path sample) throws IOException {
    byte[] input = Files.readAllBytes(SAMPLES.resolve(sample));
    switch (sample.getName(0).toString()) {
      case "ReaderFuzzer" -> ReaderFuzzer.fuzzerTestOneInput(input);
      case "RegexFuzzer" -> RegexFuzzer.fuzzerTestOneInput(input);
      case "CustomFileFuzzer" -> CustomFileFuzzer.fuzzerTestOneInput(input);
      default -> throw new AssertionError("No fuzz target takes " + sample);
    }
  }
}
