package org.jelisp.custom.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.jelisp.builtins.system.HostName;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Emacs locks a file while a buffer has unsaved changes, and would save over a new setting. */
class EmacsLockTest {
  private static final String TEXT = "(custom-set-variables '(a 1))\n";
  private static final long LIVE = ProcessHandle.current().pid();

  @TempDir Path directory;
  private Path file;
  private Path lock;

  @BeforeEach
  void makeFile() throws IOException {
    file = Files.writeString(directory.resolve("init.el"), TEXT);
    lock = directory.resolve(".#init.el");
  }

  private void lockAs(String owner) throws IOException {
    Files.createSymbolicLink(lock, Path.of(owner));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ":1700000000"})
  void aLiveLockRefusesTheSaveAndNamesItsHolder(String bootTime) throws IOException {
    lockAs("a.b@" + HostName.get() + "." + LIVE + bootTime);
    Saver saver = new Saver(file);
    assertThat(saver.trySave("a", "2"))
        .startsWith("!! (file-locked")
        .contains("init.el", "a.b@" + HostName.get() + " (pid " + LIVE + ")");
    assertThat(file).hasContent(TEXT);
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("init.el", ".#init.el");
    assertThat(saver.test.show("(custom-state 'a)")).isEqualTo("set");

    saver.test.eval("(let ((jelisp-override-file-locks t)) (customize-save-customized))");
    assertThat(file).content().contains("'(a 2)");
    assertThat(lock).isSymbolicLink();
  }

  @Test
  void aLockOfAnotherHostCountsEvenAsAPlainFileAndBeforeTheFileExists() throws IOException {
    Files.delete(file);
    Files.writeString(lock, "ann@far.example.4194999");
    assertThat(new Saver(file).trySave("a", "2")).contains("ann@far.example (pid 4194999)");
    assertThat(file).doesNotExist();
  }

  @Test
  void theLockIsThatOfALinksTarget() throws IOException {
    lockAs("ann@far.7");
    Path link = Files.createSymbolicLink(directory.resolve("link.el"), file);
    assertThat(new Saver(link).trySave("a", "2")).startsWith("!! (file-locked");
  }

  @Test
  void aLockThatTheUserHasMovedIsFound() throws IOException {
    Path locks = Files.createDirectory(directory.resolve("locks"));
    String flattened = file.toRealPath().toString().replace('/', '!');
    Files.createSymbolicLink(locks.resolve(".#" + flattened), Path.of("ann@far.7"));
    Saver saver = new Saver(file);
    saver.test.eval("(setq lock-file-name-transforms '((\".*\" \"" + locks + "/\" t)))");
    assertThat(saver.trySave("a", "2")).startsWith("!! (file-locked");
  }

  @Test
  void theLockOfADeadProcessDoesNotCount() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    lockAs("ann@" + HostName.get() + "." + ended.pid());
    assertThat(new Saver(file).trySave("a", "2")).isEqualTo("2");
  }

  @Test
  void aProcessThatIsYoungerThanTheLockDoesNotHoldIt() throws IOException {
    Files.writeString(lock, "ann@" + HostName.get() + "." + LIVE);
    Files.setLastModifiedTime(lock, FileTime.fromMillis(0));
    assertThat(new Saver(file).trySave("a", "2")).isEqualTo("2");
  }

  @Test
  void whatNamesNoHolderIsNoLock() throws IOException {
    lockAs("notes");
    assertThat(new Saver(file).trySave("a", "2")).isEqualTo("2");
  }

  @Test
  void theCommandsRefuseUnlessForced() throws IOException {
    lockAs("ann@far.7");
    TestCommand refused = TestCommand.run("set", "--custom-file", file, "fill-column", "90");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("init.el: Locked by ann@far (pid 7)", "--force");
    assertThat(TestCommand.run("reset", "--custom-file", file, "a").status()).isEqualTo(1);
    assertThat(TestCommand.run("get", "--custom-file", file, "a").out()).isEqualTo("1\n");

    TestCommand.run("set", "--force", "--custom-file", file, "fill-column", "90");
    TestCommand.run("reset", "--force", "--custom-file", file, "a");
    assertThat(file).content().contains("'(fill-column 90)").doesNotContain("'(a 1)");
  }
}
