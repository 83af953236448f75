package org.jelisp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs shell commands as a user would, with the JDK of the tests first on PATH. */
public final class TestShell {
  private final ProcessBuilder builder = new ProcessBuilder();

  private TestShell(Path directory) {
    builder.directory(directory.toFile());
    String javaHome = System.getProperty("java.home");
    with("JAVA_HOME", javaHome)
        .with("PATH", javaHome + "/bin" + File.pathSeparator + System.getenv("PATH"));
    // Under a git hook these would point git at the checkout.
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
  }

  public static TestShell in(Path directory) {
    return new TestShell(directory);
  }

  public TestShell with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  public boolean has(String program) throws IOException, InterruptedException {
    return run("command -v " + program).status() == 0;
  }

  /** Returns the standard output of a script that must end with status 0. */
  public String succeed(String script) throws IOException, InterruptedException {
    TestCommand result = run(script);
    assertThat(result.status()).as("%s%n%s%s", script, result.out(), result.err()).isZero();
    return result.out();
  }

  public TestCommand run(String script) throws IOException, InterruptedException {
    Path errors = Files.createTempFile("jelisp", ".err");
    try {
      Process process = builder.command("sh", "-ec", script).redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new TestCommand(process.waitFor(), out, Files.readString(errors));
    } finally {
      Files.delete(errors);
    }
  }
}
