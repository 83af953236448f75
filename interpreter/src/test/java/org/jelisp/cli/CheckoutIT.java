package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestCommand.PROJECT;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jelisp.testing.TestShell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a fresh clone, and then uses it as a command and as a library. */
class CheckoutIT {
  @TempDir Path folder;

  /** JUnit would warn of each link that it deletes. */
  @AfterEach
  void removeLinks() throws Exception {
    TestShell.in(folder).succeed("rm -rf repository");
  }

  @Test
  void aCloneRunsAndInstallsALibraryThatAnotherProjectCanUse() throws Exception {
    TestShell shell =
        TestShell.in(folder)
            .with("PROJECT", PROJECT)
            .with(
                "MAVEN_OPTS",
                System.getenv().getOrDefault("MAVEN_OPTS", "")
                    + " -XX:TieredStopAtLevel=1 -Dmaven.repo.local="
                    + repositoryWithoutJelisp());
    assumeTrue(shell.has("git") && shell.has("mvn"));
    // The origin is made from the files as they are, so that changes not yet committed count.
    shell.succeed(
        """
        git init -q --bare origin.git
        snapshot() { git --git-dir=origin.git --work-tree="$PROJECT" -c user.name=test -c user.email= -c commit.gpgsign=false "$@"; }
        snapshot add -A
        snapshot commit -q --no-verify -m Snapshot
        git clone -q "file://$PWD/origin.git" 'my clone'
        """);

    assertThat(shell.succeed("cd 'my clone'; bin/jelisp examples/tour.el"))
        .isEqualTo(Files.readString(PROJECT.resolve("examples/tour.out")));
    assertThat(shell.succeed("cd 'my clone'; git status --porcelain")).isEmpty();

    shell.succeed(
        "(cd 'my clone'; mvn -B -q -Pquick install); mv 'my clone/examples/embedding' .; rm -rf 'my clone'");
    String printed =
        shell.succeed(
            "cd embedding; mvn -B -q compile exec:java exec:exec -Dexec.executable=echo -Dexec.args=%classpath -Dexec.outputFile=libraries");

    assertThat(printed).contains(Files.readString(folder.resolve("embedding/Notepad.out")));
    assertThat(
            Files.readString(folder.resolve("embedding/libraries"))
                .strip()
                .split(File.pathSeparator, -1))
        .extracting(entry -> Path.of(entry).getFileName().toString().replaceFirst("-[0-9].*", ""))
        .containsExactlyInAnyOrder(
            "classes", "jelisp", "antlr4-runtime", "jackson-core", "jspecify");
  }

  /** Links to the user's Maven repository: nothing is fetched twice, or installed there. */
  private Path repositoryWithoutJelisp() throws IOException {
    Path users = Path.of(System.getProperty("local.repository"));
    Path own = folder.resolve("repository");
    linkAllBut("org", users, own);
    linkAllBut("jelisp", users.resolve("org"), own.resolve("org"));
    return own;
  }

  private static void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(path -> !path.endsWith(name)).toList()) {
        Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
      }
    }
  }
}
