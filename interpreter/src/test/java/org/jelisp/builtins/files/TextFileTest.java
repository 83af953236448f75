package org.jelisp.builtins.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  private TestCommand run(byte[] contents) throws IOException {
    return TestCommand.run(Files.write(folder.resolve("naïve script.el"), contents));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, ''",
    "UTF-8, true, ''",
    "UTF-8, false, coding: utf-8-unix",
    "UTF-16LE, true, ''",
    "UTF-16BE, true, coding: utf-8",
    "UTF-16LE, false, ''",
    "ISO-8859-1, false, ''",
    "ISO-8859-1, false, coding: latin-1",
    "IBM850, false, coding: cp850"
  })
  void scriptMeansTheSameHoweverItIsSaved(String charset, boolean marked, String cookie)
      throws IOException {
    String script =
        ";; -*- lexical-binding: t; "
            + cookie
            + " -*-\n\f\n(prin1 (list lexical-binding \"é\nb\")) ; end";
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      byte[] bytes =
          ((marked ? "\uFEFF" : "") + script.replace("\n", lineEnd))
              .getBytes(Charset.forName(charset));
      assertThat(run(bytes)).isEqualTo(new TestCommand(0, "(t \"é\nb\")", ""));
      assertThat(TextFile.decode(bytes, "f").encode(script)).isEqualTo(bytes);
    }
  }

  @Test
  void windowsPunctuationIsNotTakenForControlCodes() {
    assertThat(TextFile.decode("“5 €”".getBytes(Charset.forName("windows-1252")), "f").text())
        .isEqualTo("“5 €”");
  }

  @Test
  void oneStrayByteDoesNotDecideTheEncoding() throws IOException {
    assertThat(run("; Zo\353\n(princ \"\303\251\")".getBytes(ISO_8859_1)).out()).isEqualTo("é");
    assertThat(run("; \303\251 Zo\353\n(princ \"\351\")".getBytes(ISO_8859_1)).out())
        .isEqualTo("é");
  }

  @Test
  void knowsWhatItCannotEncode() {
    TextFile latin = TextFile.decode("é".getBytes(ISO_8859_1), "f");
    assertThat(latin.canEncode("ü")).isTrue();
    assertThat(latin.canEncode("λ")).isFalse();
    assertThat(TextFile.decode("a".getBytes(UTF_8), "f").canEncode("λ")).isTrue();
  }

  @Test
  void undecodableFileIsRefusedWithTheCause() throws IOException {
    assertThat(run("; -*- coding: martian -*-\n\"é\"".getBytes(ISO_8859_1)).err())
        .contains("‘martian’ is unknown");
    assertThat(run("\uFEFF1".getBytes(Charset.forName("UTF-32LE"))).err()).contains("UTF-32");
  }

  @Test
  void fileBeyondTheLimitIsRefused() throws IOException {
    Path huge = folder.resolve("huge.el");
    try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(TextFile.MAX_BYTES + 1L);
    }
    assertThat(TestCommand.run(huge).err()).contains("larger than the limit of 64 MB", "huge.el");
  }

  @Property(seed = "28", tries = 2000)
  void anyBytesAreEncodedBackAsTheyWere(@ForAll("contents") String latin) {
    byte[] bytes = latin.getBytes(ISO_8859_1);
    TextFile file = TextFile.decode(bytes, "f");
    assertThat(file.encode(file.text())).isEqualTo(bytes);
  }

  @Provide
  Arbitrary<String> contents() {
    return Arbitraries.of(
            "a",
            "\n",
            "\r",
            "\r\n",
            "a\0",
            "\351",
            "\303\251",
            "\201",
            "\223",
            "\330",
            "\334",
            "\357\273\277",
            "\357\277\275",
            "\377\376",
            "\376\377",
            "\355\262\200",
            "\360\237\222\200")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }
}
