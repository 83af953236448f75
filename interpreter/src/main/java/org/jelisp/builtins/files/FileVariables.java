package org.jelisp.builtins.files;

import org.jelisp.data.LispString;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Finds the settings that a file makes in its first line or in a block at its end. */
public final class FileVariables {
  /** How far from the end of a file its block of variables may begin. */
  static final int BLOCK_REACH = 3000;

  private static final String MARK = "-*-";
  private static final String BLOCK_START = "Local Variables:";

  private FileVariables() {}

  /** Tells whether source text asks for lexical binding. */
  public static boolean isLexical(String text) {
    String line = headerLine(text);
    String value = line.startsWith(";") ? inHeader(line, "lexical-binding") : null;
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

  /** Return a list of the settings in the first line of TEXT and those in the block at its end. */
  @Primitive("local-variables--sections")
  static Object sections(String text) {
    return Lists.of(LispString.of(marked(headerLine(text))), LispString.of(block(text)));
  }

  /** Returns the value that the first line, or the one after {@code #!}, gives a variable. */
  static @Nullable String inHeader(String text, String variable) {
    for (String setting : marked(headerLine(text)).split(";", -1)) {
      String value = valueOf(setting, variable);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /**
   * Returns the "Local Variables:" block at the end of a text from the value of a variable onwards,
   * since a value may go on for several lines.
   */
  public static @Nullable String inBlock(String text, String variable) {
    String block = block(text);
    for (int line = block.indexOf('\n'); line >= 0; line = block.indexOf('\n', line + 1)) {
      String value = valueOf(block.substring(line), variable);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** Returns the lines of the block, each after a line break and without its comment marks. */
  private static String block(String text) {
    String tail = text.substring(Math.max(0, text.length() - BLOCK_REACH));
    int start = Math.max(tail.lastIndexOf(BLOCK_START), tail.lastIndexOf("Local variables:"));
    int lineEnd = start < 0 ? -1 : tail.indexOf('\n', start);
    int end = lineEnd < 0 ? -1 : tail.indexOf("End:", lineEnd);
    if (end < 0) {
      return "";
    }
    String prefix = tail.substring(tail.lastIndexOf('\n', start) + 1, start);
    String suffix = tail.substring(start + BLOCK_START.length(), lineEnd).trim();
    return tail.substring(lineEnd, end).replace(suffix + "\n", "\n").replace("\n" + prefix, "\n");
  }

  private static String headerLine(String text) {
    int start = text.startsWith("#!") ? text.indexOf('\n') + 1 : 0;
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end);
  }

  /** Returns what stands between the marks in a line. */
  private static String marked(String line) {
    int open = line.indexOf(MARK);
    if (open < 0) {
      return "";
    }
    int close = line.indexOf(MARK, open + MARK.length());
    return line.substring(open + MARK.length(), close < 0 ? line.length() : close);
  }

  private static @Nullable String valueOf(String setting, String variable) {
    int colon = setting.indexOf(':');
    boolean matches = colon >= 0 && setting.substring(0, colon).trim().equals(variable);
    return matches ? setting.substring(colon + 1).trim() : null;
  }
}
