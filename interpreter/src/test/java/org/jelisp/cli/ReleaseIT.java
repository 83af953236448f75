package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestCommand.PROJECT;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestShell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the release archive as someone would who has neither the checkout nor Maven. */
class ReleaseIT {
  private static final String VERSION = System.getProperty("jelisp.version");

  @TempDir Path folder;
  private TestShell shell;

  @BeforeEach
  void unpack() throws Exception {
    shell =
        TestShell.in(folder)
            .with("ARCHIVE", PROJECT.resolve("interpreter/target/jelisp-" + VERSION + ".tar.gz"))
            .with("RELEASE", folder.resolve("my tools/jelisp-" + VERSION))
            .with("XDG_CACHE_HOME", folder.resolve("my cache"));
    shell.succeed("mkdir 'my tools'; tar -xzf \"$ARCHIVE\" -C 'my tools'");
  }

  @Test
  void runsReadOnlyUnderAPathWithSpaces() throws Exception {
    String listing = "find \"$RELEASE\" | sort";
    String before = shell.succeed("chmod -R a-w \"$RELEASE\"; " + listing);
    shell.succeed(
        "mkdir bin; ln -s \"$RELEASE/bin/jelisp\" \"$(command -v false)\" bin; ln -s false bin/mvn");
    String jelisp = "PATH=$PWD/bin:$PATH; jelisp ";

    assertThat(shell.succeed(jelisp + "\"$RELEASE/share/doc/jelisp/examples/tour.el\""))
        .isEqualTo(Files.readString(PROJECT.resolve("examples/tour.out")));
    assertThat(shell.succeed(jelisp + "--version")).startsWith("jelisp " + VERSION + "\n");
    assertThat(shell.succeed(listing)).isEqualTo(before);
  }

  @Test
  void theJarRunsAlone() throws Exception {
    assertThat(
            shell.succeed(
                "cp \"$RELEASE/lib/jelisp.jar\" .; java -jar jelisp.jar --eval '(princ (* 6 7))'"))
        .isEqualTo("42");
  }

  @Test
  void theJarAndTheArchiveCarryTheLicenceOfEachLibrary() throws Exception {
    Path release = folder.resolve("my tools/jelisp-" + VERSION);
    String licences =
        Files.readString(release.resolve("share/doc/jelisp/THIRD-PARTY-LICENSES.txt"));
    List<String> packages =
        licences
            .lines()
            .skip(2)
            .takeWhile(row -> !row.isEmpty())
            .map(row -> row.split(" {2,}", -1)[1].replace('.', '/'))
            .toList();
    try (ZipFile jar = new ZipFile(release.resolve("lib/jelisp.jar").toFile())) {
      assertThat(jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY-LICENSES.txt")))
          .hasContent(licences);
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.endsWith(".class") && !name.startsWith("org/jelisp/"))
          .isNotEmpty()
          .allMatch(name -> packages.stream().anyMatch(name::startsWith));
    }
  }

  @Test
  void manShowsThePageWithoutWarnings() throws Exception {
    assumeTrue(shell.has("man") && shell.has("groff"));
    TestCommand man =
        shell.run("MANWIDTH=200 man --warnings -P cat -l \"$RELEASE/share/man/man1/jelisp.1\"");
    assertThat(man.err()).isEmpty();
    assertThat(man.out()).contains("SYNOPSIS", "--eval FORM", "jelisp set", "--custom-file FILE");
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    assumeTrue(shell.has("bash"));
    Files.writeString(
        folder.resolve("complete"),
        """
        . "$RELEASE/share/bash-completion/completions/jelisp"
        COMP_WORDS=(jelisp "$@") COMP_CWORD=$# COMP_LINE="jelisp $*"
        _complete_jelisp
        echo "${COMPREPLY[@]}"
        """);
    assertThat(shell.succeed("bash complete res; bash complete set --cus"))
        .isEqualTo("reset\n--custom-file\n");
  }
}
