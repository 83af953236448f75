package org.jelisp.builtins.coding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large text is decoded in pieces, which must not show. */
class CodingSystemTest {
  @ParameterizedTest
  @CsvSource({
    "utf-8-dos, '😀\n\uDCFF\n'",
    "utf-8-mac, 'é\n\n'",
    "utf-16le-with-signature-dos, '\n😀\n'",
    "shift_jis-unix, 'あ\r\n'"
  })
  void whateverFallsOnTheEdgeOfAPieceSurvives(String name, String motif) {
    CodingSystem coding = CodingSystem.named(name);
    for (int padding = Transcoder.PIECE - 4; padding <= Transcoder.PIECE + 4; padding++) {
      String text = "x".repeat(padding) + motif.repeat(4) + "\n";
      CodingSystem.Decoded decoded =
          new CodingSystem(coding.encoding(), null).decode(coding.encode(text));
      assertThat(decoded.coding()).isEqualTo(coding);
      assertThat(decoded.text().equals(text)).isTrue();
    }
  }
}
