package org.jelisp.custom.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.testing.TestLisp;
import org.jelisp.testing.TestShell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file and its backup keep all that the file had besides its content. */
class SafeFileTest {
  private static final String OLD = "the old content";

  @TempDir Path directory;
  private Path file;
  private Path backup;
  private TestShell shell;

  @BeforeEach
  void makeFile() throws IOException {
    file = Files.writeString(directory.resolve("f.el"), OLD);
    backup = directory.resolve("f.el~");
    shell = TestShell.in(directory);
  }

  private void replace(String expected, String content) {
    new SafeFile(new TestLisp().lisp, file)
        .replace(expected.getBytes(UTF_8), content.getBytes(UTF_8));
  }

  private void save(String content) {
    replace(OLD, content);
    assertThat(file).hasContent(content);
    assertThat(backup).hasContent(OLD);
    assertThat(directory.toFile().list()).noneMatch(name -> name.startsWith("."));
  }

  private void prepare(String script) throws Exception {
    assumeTrue(shell.run(script).status() == 0, "this system cannot do: " + script);
  }

  private String aclOf(String name) throws Exception {
    return shell.succeed("getfacl -n " + name + " | grep -v '^# file'");
  }

  @Test
  void anOrdinaryFileIsReplacedInOneStep() throws IOException {
    try (InputStream earlierReader = Files.newInputStream(file)) {
      save("new");
      assertThat(earlierReader).hasContent(OLD);
    }
  }

  @Test
  void contentThatChangedMeanwhileIsNotReplaced() {
    assertThatThrownBy(() -> replace("other", "new")).isInstanceOf(LispSignal.class);
    assertThat(file).hasContent(OLD);
  }

  @Test
  void keepsTheAcl() throws Exception {
    prepare("chmod 600 f.el; setfacl -m u:4242:rw f.el");
    String before = aclOf("f.el");
    save("new");
    assertThat(aclOf("f.el")).isEqualTo(before);
    assertThat(aclOf("f.el~")).isEqualTo(before);
  }

  @Test
  void takesNoAclFromTheDirectory() throws Exception {
    prepare("chmod 640 f.el; setfacl -d -m u:4242:rw .");
    String before = aclOf("f.el");
    save("new");
    assertThat(aclOf("f.el")).isEqualTo(before);
    assertThat(shell.succeed("ls -l f.el~")).startsWith("-rw-------");
  }

  @Test
  void keepsOwnerAndGroup() throws Exception {
    prepare("chown 4242:4343 f.el");
    save("new");
    for (Path kept : List.of(file, backup)) {
      assertThat(Files.readAttributes(kept, "unix:uid,gid"))
          .isEqualTo(Map.of("uid", 4242, "gid", 4343));
    }
  }

  @Test
  void keepsExtendedAttributes() throws IOException {
    assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"));
    Files.setAttribute(file, "user:origin", new byte[] {7});
    save("new");
    for (Path kept : List.of(file, backup)) {
      assertThat((byte[]) Files.getAttribute(kept, "user:origin")).containsExactly(7);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"short", "content that is longer than the old"})
  void keepsHardLinks(String content) throws IOException {
    Path other = Files.createLink(directory.resolve("other.el"), file);
    save(content);
    assertThat(Files.isSameFile(other, file)).isTrue();
  }

  @Test
  void aBackupThatIsALinkToTheFileStillGetsTheOldContent() throws IOException {
    Files.createLink(backup, file);
    save("new");
  }

  @ParameterizedTest
  @ValueSource(strings = {"touch .f.el.new", "mkdir .f.el.new; touch .f.el.new/old .f.el.new/new"})
  void clearsWhatAKilledSaverLeft(String leftovers) throws Exception {
    shell.succeed(leftovers);
    save("new");
  }
}
