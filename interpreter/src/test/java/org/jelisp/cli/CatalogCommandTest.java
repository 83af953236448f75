package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogCommandTest {
  @Test
  void aMissingEmacsIsAnError() {
    TestCommand result = TestCommand.run("catalog", "--emacs", "no-such-emacs");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err())
        .startsWith("jelisp catalog: there is no program ‘no-such-emacs’ on PATH");
  }

  @Test
  void theVersionChoosesTheOptions(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("settings.el"), "(setopt kill-ring-max -1)\n");
    assertThat(TestCommand.run("check", "--emacs-version", "28", file).out())
        .doesNotContain("bad-option-value");
    assertThat(TestCommand.run("check", "--emacs-version", "30.1", file).out())
        .contains("bad-option-value");
  }

  @Test
  void aVersionThatIsNotBundledPointsToTheCommand() {
    TestCommand result = TestCommand.run("check", "--emacs-version", "29", "init.el");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("not '29'", "jelisp catalog --emacs PROGRAM");
  }
}
