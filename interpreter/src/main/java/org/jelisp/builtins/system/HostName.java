package org.jelisp.builtins.system;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/** The name of this machine. */
public final class HostName {
  static final String UNKNOWN = "localhost";

  private HostName() {}

  public static String get() {
    // Java asks the name service, which can take seconds; Linux has the answer in a file.
    Path published = Path.of("/proc/sys/kernel/hostname");
    try {
      return Files.exists(published)
          ? Files.readAllLines(published).get(0)
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException unknown) {
      return UNKNOWN;
    }
  }
}
