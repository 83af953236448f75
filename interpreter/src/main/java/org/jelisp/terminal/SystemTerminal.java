package org.jelisp.terminal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Has JLine open the terminal of this process. */
final class SystemTerminal {
  /** Held here because a logger that is collected forgets its level. */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private SystemTerminal() {}

  /** A type that the system has no description of is driven as an ANSI terminal. */
  static Terminal open(String type) throws IOException {
    // JLine would warn of such a type with a stack trace.
    JLINE_LOG.setLevel(Level.OFF);
    try {
      return open(type, /* isNative= */ true);
    } catch (IOException | IllegalStateException noNativeLibrary) {
      // Merely listing this provider starts a process, so it comes second.
      return open(type, /* isNative= */ false);
    }
  }

  private static Terminal open(String type, boolean isNative) throws IOException {
    return TerminalBuilder.builder()
        .system(true)
        .type(type)
        .encoding(StandardCharsets.UTF_8)
        .systemOutput(TerminalBuilder.SystemOutput.SysOut)
        .jni(isNative)
        .exec(!isNative)
        .jansi(false)
        .jna(false)
        .ffm(false)
        .dumb(false)
        .build();
  }
}
