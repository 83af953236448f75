package org.jelisp.custom.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A save changes the two forms and nothing else about the file. */
class KeepingTextTest {
  private static final String FACES = "(custom-set-faces)\n";

  @TempDir Path directory;
  private Path file;

  @BeforeEach
  void nameFile() {
    file = directory.resolve("init.el");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF",
    "UTF-8, true, CRLF",
    "UTF-8, false, CR",
    "ISO-8859-1, false, LF",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF"
  })
  void keepsEncodingSignatureAndLineEnds(Charset charset, boolean signed, String lineEnd)
      throws IOException {
    String template =
        (signed ? "\uFEFF" : "")
            + ";; café\t \n(custom-set-variables\n '(a %s)) ; après\n\f\n"
            + FACES
            + "(ignore)";
    String lines = template.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    Files.writeString(file, lines.replace("%s", "1"), charset);
    new Saver(file).save("a", "\"é\"");
    assertThat(file).hasBinaryContent(lines.replace("%s", "\"é\"").getBytes(charset));
  }

  @Test
  void keepsInvalidBytesAndMixedLineEnds() throws IOException {
    String bytes = ";; \u00c3\u00a9 \u00ff\r\n;; two\n(custom-set-variables\n '(a 1))\r\n" + FACES;
    Files.writeString(file, bytes, StandardCharsets.ISO_8859_1);
    new Saver(file).save("a", "2");
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
        .isEqualTo(bytes.replace("a 1", "a 2"));
  }

  @Test
  void escapesWhatTheEncodingLacks() throws IOException {
    Files.writeString(file, ";; -*- coding: latin-1 -*-\n");
    new Saver(file).save("a", "\"λ\"");
    assertThat(new Saver(file).load().show("a")).isEqualTo("\"λ\"");
    assertThat(new Saver(file).trySave("a", "'λ")).contains("‘a’", "encoding cannot hold");
  }

  @Test
  void leavesLookalikesAlone() throws IOException {
    String lookalikes =
        """
        ;; (custom-set-variables '(a 0))
        (defvar note "
        (custom-set-variables '(a 0))")
        (when nil
        (custom-set-variables '(a 0)))
        '(custom-set-faces) ?\\(
        """;
    Files.writeString(file, lookalikes);
    new Saver(file).save("a", "1");
    assertThat(file).content().startsWith(lookalikes);
    assertThat(new Saver(file).load().show("a")).isEqualTo("1");
  }

  @Test
  void keepsCommentsAndLayoutInsideTheForms() throws IOException {
    String before =
        """
        (custom-set-variables
         ;; Heading.
         '(b   #x10) ; sixteen
         ;; About d.
         '(d 1) ; one
         )
        (custom-set-faces   '(f  ((t))))
        """;
    Files.writeString(file, before);
    new Saver(file).load().save("d", "2").save("c", "3");
    assertThat(file)
        .hasContent(before.replace("d 1", "d 2").replace(" ;; About", " '(c 3)\n ;; About"));
  }

  @Test
  void putsNewFormsAheadOfLocalVariables() throws IOException {
    String block = ";; Local Variables:\n;; fill-column: 80\n;; End:\n";
    Files.writeString(file, "(ignore)\n" + block);
    new Saver(file).save("a", "1");
    assertThat(file).content().startsWith("(ignore)\n(custom-set-variables").endsWith(block);
  }

  @Test
  void startsANewLineAfterALastComment() throws IOException {
    Files.writeString(file, ";; no newline");
    new Saver(file).save("a", "1");
    assertThat(new Saver(file).load().show("a")).isEqualTo("1");
  }

  @Test
  void keepsPermissionsAndThePreviousVersion() throws IOException {
    var permissions = PosixFilePermissions.fromString("rw-rw----");
    Files.setPosixFilePermissions(Files.writeString(file, ";; old\n"), permissions);
    new Saver(file).save("a", "1").save("a", "1");
    Path backup = directory.resolve("init.el~");
    assertThat(backup).hasContent(";; old\n");
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(permissions);
    assertThat(Files.getPosixFilePermissions(backup)).isEqualTo(permissions);
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("init.el", "init.el~");
  }

  @Test
  void writesThroughASymbolicLinkEvenIfItDangles() throws IOException {
    Files.createSymbolicLink(file, Path.of("dotfiles/real.el"));
    new Saver(file).save("a", "1").save("b", "2");
    assertThat(file).isSymbolicLink();
    assertThat(directory.resolve("dotfiles/real.el")).content().contains("'(a 1)", "'(b 2)");
  }
}
