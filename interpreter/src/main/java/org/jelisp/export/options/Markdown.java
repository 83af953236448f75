package org.jelisp.export.options;

import java.util.List;
import java.util.regex.Pattern;
import org.jelisp.builtins.diagnostics.TerminalText;

/** Puts other people's text into Markdown so that it stays text. */
final class Markdown {
  private static final Pattern QUOTED_NAME =
      Pattern.compile("[`‘]([^\\s`'‘’]+(?: [^\\s`'‘’]+){0,3})['’]");
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&|~#$]");
  private static final Pattern BLOCK_START = Pattern.compile("(?m)^(\\d*)([-+=.)])");
  private static final Pattern BLANK_LINES = Pattern.compile("\n(?:[ \t]*\n)+");
  private static final Pattern LAID_OUT = Pattern.compile("(?m)^[ \t]|\t|^[-*+] |\\S {3}");

  private Markdown() {}

  /** Returns one line of prose. */
  static String text(String text) {
    return escaped(TerminalText.harmless(text));
  }

  static String code(String text) {
    String safe = TerminalText.harmless(text);
    String fence = fence(safe, 1);
    String padding = safe.contains("`") || safe.isEmpty() ? " " : "";
    return fence + padding + safe + padding + fence;
  }

  static String codeBlock(String language, String text) {
    String fence = fence(text, 3);
    return fence + language + "\n" + TerminalText.harmlessLines(text) + "\n" + fence;
  }

  /**
   * Returns the paragraphs of a docstring. Those laid out by hand keep their layout, in a block.
   */
  static List<String> documentation(String doc) {
    return BLANK_LINES
        .splitAsStream(doc.strip())
        .filter(paragraph -> !paragraph.isEmpty())
        .map(
            paragraph ->
                LAID_OUT.matcher(paragraph).find()
                    ? codeBlock("text", paragraph)
                    : prose(paragraph))
        .toList();
  }

  private static String prose(String paragraph) {
    String safe = TerminalText.harmlessLines(paragraph);
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (var quoted = QUOTED_NAME.matcher(safe); quoted.find(); done = quoted.end()) {
      // Two spans side by side would run into one.
      result
          .append(
              done > 0 && done == quoted.start()
                  ? " "
                  : escaped(safe.substring(done, quoted.start())))
          .append(code(quoted.group(1)));
    }
    return BLOCK_START.matcher(result + escaped(safe.substring(done))).replaceAll("$1\\\\$2");
  }

  private static String escaped(String text) {
    return MARKUP.matcher(text).replaceAll("\\\\$0");
  }

  /** Returns more backticks than the text has in a row. */
  private static String fence(String text, int least) {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      run = text.charAt(i) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return "`".repeat(Math.max(least, longest + 1));
  }
}
