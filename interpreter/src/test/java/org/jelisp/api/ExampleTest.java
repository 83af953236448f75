package org.jelisp.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestCommand.PROJECT;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jelisp.testing.TestShell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
  private static final Path EXAMPLE = PROJECT.resolve("examples/embedding");

  @TempDir Path folder;

  @Test
  void compilesAndRunsWithoutJLineOrPicocli() throws Exception {
    String libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*(jline|picocli)[^/]*\\.jar"))
            .collect(joining(File.pathSeparator));
    String source = EXAMPLE.resolve("src/main/java/example/Notepad.java").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    libraries,
                    "-d",
                    folder.toString(),
                    source))
        .isZero();

    String run =
        TestShell.in(folder)
            .with("CLASSPATH", folder + File.pathSeparator + libraries)
            .succeed("java example.Notepad");

    assertThat(run).isEqualTo(Files.readString(EXAMPLE.resolve("Notepad.out")));
  }
}
