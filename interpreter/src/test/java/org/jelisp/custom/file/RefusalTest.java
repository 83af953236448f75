package org.jelisp.custom.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import org.jelisp.eval.host.Capability;
import org.jelisp.eval.host.Host;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be saved safely is refused, with the place and the cause. */
class RefusalTest {
  @TempDir Path directory;
  private Path file;

  @BeforeEach
  void nameFile() {
    file = directory.resolve("init.el");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (custom-set-variables '(a 1) | init.el:2:1: End of file
          (ignore))                    | init.el:2:9: Invalid read syntax
          (custom-set-variables . a)   | init.el:2:1: This form is a dotted list
          """)
  void refusesAFileThatCannotBeParsed(String line, String message) throws IOException {
    String text = ";; First line.\n" + line + "\n";
    Files.writeString(file, text);
    assertThat(new Saver(file).trySave("a", "2")).startsWith("!!").contains(message);
    assertThat(file).hasContent(text);
    assertThat(directory.toFile().list()).containsExactly("init.el");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(list 1 (current-buffer))",
        "(make-symbol \"loose\")",
        "(symbol-function 'car)",
        "(let ((ring (list 1 2))) (nconc ring ring))",
        "(let ((table (make-hash-table))) (puthash 1 (make-symbol \"loose\") table) table)"
      })
  void refusesAValueThatCannotBeReadBack(String form) throws IOException {
    Saver saver = new Saver(file).save("a", "1");
    String before = Files.readString(file);
    assertThat(saver.trySave("a", form)).contains("‘a’", "cannot be printed and read back");
    assertThat(file).hasContent(before);

    assertThat(saver.test.show("(custom-state 'a)")).isEqualTo("set");
    saver.save("b", "2");
    assertThat(file).content().contains("'(a 1)", "'(b 2)");
  }

  @Test
  void refusesAReadOnlyFile() throws IOException {
    Files.writeString(file, ";; mine\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assumeFalse(Files.isWritable(file), "the superuser may write any file");
    assertThat(new Saver(file).trySave("a", "1")).contains("Permission denied", "init.el");
    assertThat(file).hasContent(";; mine\n");
  }

  @Test
  void refusesADirectory() throws IOException {
    Files.createDirectory(file);
    assertThat(new Saver(file).trySave("a", "1")).contains("Not a regular file", "init.el");
  }

  @Test
  void refusesWhenTheHostForbidsWriting() {
    Saver saver = new Saver(file);
    saver.test.lisp.setHost(Host.silent(EnumSet.of(Capability.READ_FILES)));
    assertThat(saver.trySave("a", "1")).startsWith("!! (not-permitted");
    assertThat(directory).isEmptyDirectory();
  }
}
