package org.jelisp.builtins.files;

import org.jspecify.annotations.Nullable;

/** Finds the settings that a file makes in its first line or in a block at its end. */
public final class FileVariables {
  /** How far from the end of a file its block of variables may begin. */
  static final int BLOCK_REACH = 3000;

  private static final String MARK = "-*-";

  private FileVariables() {}

  /** Tells whether source text asks for lexical binding. */
  public static boolean isLexical(String text) {
    String line = headerLine(text);
    String value = line.startsWith(";") ? inLine(line, "lexical-binding") : null;
    return value != null && !value.equals("nil");
  }

  /**
   * Returns the text from the value of a variable in the block that ends a source text, which may
   * take several lines, up to the end of that text.
   */
  public static @Nullable String formInBlock(String text, String variable) {
    String tail = text.substring(Math.max(0, text.length() - BLOCK_REACH));
    if (inBlock(tail, variable) == null) {
      return null;
    }
    int name = tail.lastIndexOf(variable);
    String prefix = tail.substring(tail.lastIndexOf('\n', name) + 1, name);
    return tail.substring(tail.indexOf(':', name) + 1).replace("\n" + prefix, "\n");
  }

  /** Returns the value that the first line, or the one after {@code #!}, gives a variable. */
  static @Nullable String inHeader(String text, String variable) {
    return inLine(headerLine(text), variable);
  }

  /**
   * Returns the "Local Variables:" block at the end of a text from the value of a variable onwards,
   * since a value may go on for several lines.
   */
  public static @Nullable String inBlock(String text, String variable) {
    String tail = text.substring(Math.max(0, text.length() - BLOCK_REACH));
    int start =
        Math.max(tail.lastIndexOf("Local Variables:"), tail.lastIndexOf("Local variables:"));
    int end = start < 0 ? -1 : tail.indexOf("End:", start);
    if (end < 0) {
      return null;
    }
    String prefix = tail.substring(tail.lastIndexOf('\n', start) + 1, start);
    String block = tail.substring(start, end).replace("\n" + prefix, "\n");
    for (int line = block.indexOf('\n'); line >= 0; line = block.indexOf('\n', line + 1)) {
      String value = valueOf(block.substring(line), variable);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private static String headerLine(String text) {
    int start = text.startsWith("#!") ? text.indexOf('\n') + 1 : 0;
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end);
  }

  private static @Nullable String inLine(String line, String variable) {
    int open = line.indexOf(MARK);
    if (open < 0) {
      return null;
    }
    int start = open + MARK.length();
    int close = line.indexOf(MARK, start);
    for (String setting : line.substring(start, close < 0 ? line.length() : close).split(";", -1)) {
      String value = valueOf(setting, variable);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private static @Nullable String valueOf(String setting, String variable) {
    int colon = setting.indexOf(':');
    boolean matches = colon >= 0 && setting.substring(0, colon).trim().equals(variable);
    return matches ? setting.substring(colon + 1).trim() : null;
  }
}
