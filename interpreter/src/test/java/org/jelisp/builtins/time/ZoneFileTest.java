package org.jelisp.builtins.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoneFileTest {
  @ParameterizedTest
  @CsvSource({
    "UTC, 2024-07-01T00:00:00Z, 0, false, UTC",
    "Asia/Dubai, 2024-07-01T00:00:00Z, 14400, false, +04",
    "Europe/Berlin, 1850-01-01T00:00:00Z, 3208, false, LMT",
    "Europe/Berlin, 2024-03-31T00:59:59Z, 3600, false, CET",
    "Europe/Berlin, 2024-03-31T01:00:00Z, 7200, true, CEST",
    "Europe/Berlin, 2100-07-01T00:00:00Z, 7200, true, CEST",
    "Australia/Sydney, 2100-07-01T00:00:00Z, 36000, false, AEST"
  })
  void givesTheOffsetAtAMoment(String zone, Instant time, int east, boolean daylight, String name) {
    assertThat(ZoneFile.read(systemFile(zone).toString()).at(time.getEpochSecond()))
        .isEqualTo(new Zone.Offset(east, daylight, name));
  }

  @Test
  void passesOverAFileThatIsCutShort(@TempDir Path folder) throws IOException {
    byte[] whole = Files.readAllBytes(systemFile("Europe/Berlin"));
    for (int length : new int[] {0, 4, 30, whole.length / 2}) {
      Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
      assertThat(ZoneFile.read(cut.toString())).isNull();
    }
  }

  private static Path systemFile(String zone) {
    Path file = Path.of("/usr/share/zoneinfo", zone);
    assumeTrue(Files.exists(file));
    return file;
  }
}
