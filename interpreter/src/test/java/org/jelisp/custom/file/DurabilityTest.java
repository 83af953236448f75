package org.jelisp.custom.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves by real processes, which race, are killed, or run out of room. */
class DurabilityTest {
  private static final String PADDING = (";" + "x".repeat(98) + "\n").repeat(5000);

  @TempDir Path directory;
  private Path file;

  @BeforeEach
  void nameFile() {
    file = directory.resolve("init.el");
  }

  @Test
  void savesAtOnceLoseNothing() throws Exception {
    int count = 40;
    List<Process> processes =
        List.of(start(Saver.command(file, "p", count)), start(Saver.command(file, "q", count)));
    processes.get(0).inputReader().readLine();
    List.of("r", "s").parallelStream()
        .forEach(
            prefix -> {
              Saver saver = new Saver(file);
              for (int i = 0; i < count; i++) {
                saver.save(prefix + i, Integer.toString(i));
              }
            });
    for (Process process : processes) {
      assertThat(process.waitFor()).isZero();
    }
    assertThat(Files.readAllLines(file))
        .filteredOn(line -> line.startsWith(" '("))
        .hasSize(4 * count);
  }

  @Test
  void aKillWhileWritingLeavesAWholeFileAndNoLock() throws Exception {
    Files.writeString(file, PADDING);
    Process process = start(Saver.command(file, "p", Integer.MAX_VALUE));
    try {
      assertThat(process.inputReader().readLine()).isEqualTo("0");
      while (process.isAlive() && Files.notExists(directory.resolve(".init.el.new"))) {
        Thread.onSpinWait();
      }
      assertThat(process.isAlive()).isTrue();
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(Files.readString(file).startsWith(PADDING)).isTrue();
    assertThat(new Saver(file).load().show("p0")).isEqualTo("0");

    new Saver(file).save("later", "1");
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("init.el", "init.el~");
  }

  @Test
  void aWriteThatRunsOutOfRoomChangesNothing() throws Exception {
    Files.writeString(file, PADDING);
    assertThat(saveWithLittleRoom()).contains("file-error");
    assertThat(Files.readString(file).equals(PADDING)).isTrue();
    assertThat(directory.toFile().list()).containsExactly("init.el");
  }

  @Test
  void aWriteInPlaceThatRunsOutOfRoomIsUndone() throws Exception {
    // The limit, in blocks of 512 bytes, has room for the backup but not for the new entry.
    String text = ";".repeat(64 * 512 - 1) + "\n";
    Files.createLink(directory.resolve("other.el"), Files.writeString(file, text));
    assertThat(saveWithLittleRoom()).contains("file-error");
    assertThat(Files.readString(file).equals(text)).isTrue();
  }

  private String saveWithLittleRoom() throws Exception {
    List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 64; exec \"$@\"", "sh"));
    limited.addAll(Saver.command(file, "p", 1));
    Process process = start(limited);
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isNotZero();
    return output;
  }

  private static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }
}
