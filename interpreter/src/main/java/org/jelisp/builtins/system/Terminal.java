package org.jelisp.builtins.system;

import java.io.Console;

/** Tells which standard streams of the process are terminals. */
public final class Terminal {
  /** The launcher lists them here, because Java is slow to find out and cannot tell them apart. */
  private static final String PROPERTY = "jelisp.terminals";

  private Terminal() {}

  public static boolean isInput() {
    return isTerminal('0');
  }

  public static boolean isOutput() {
    return isTerminal('1');
  }

  private static boolean isTerminal(char descriptor) {
    String descriptors = System.getProperty(PROPERTY);
    return descriptors != null ? descriptors.indexOf(descriptor) >= 0 : hasConsole();
  }

  /** Some JDKs after 21 have a console even without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}
