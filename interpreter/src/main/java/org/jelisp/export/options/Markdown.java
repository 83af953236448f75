package org.jelisp.export.options;

import java.util.List;
import java.util.regex.Pattern;
import org.jelisp.builtins.diagnostics.TerminalText;

/** Puts other people's text into Markdown so that it stays text. */
final class Markdown {
  private static final String SCHEME = "(?:https?|ftp)://";
  private static final String IN_ADDRESS = "[^\\s<>`'‘’\"()]";

  /** A bare address takes parentheses only in pairs, and leaves closing punctuation behind. */
  private static final Pattern LINK_OR_NAME =
      Pattern.compile(
          "[`‘<](?<enclosed>"
              + SCHEME
              + "[^\\s<>`'‘’]+)['’>`]"
              + "|(?<bare>"
              + SCHEME
              + IN_ADDRESS
              + "+(?:\\("
              + IN_ADDRESS
              + "*\\)"
              + IN_ADDRESS
              + "*){0,4}(?<![.,;:!?\\]]))"
              + "|[`‘](?<name>[^\\s`'‘’]+(?: [^\\s`'‘’]+){0,3})['’`]");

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

  /** Returns one line of documentation, such as a tag. */
  static String line(String text) {
    return inline(TerminalText.harmless(text));
  }

  private static String prose(String paragraph) {
    return BLOCK_START
        .matcher(inline(TerminalText.harmlessLines(paragraph)))
        .replaceAll("$1\\\\$2");
  }

  /** Makes links of addresses and code of quoted names, and escapes the rest. */
  private static String inline(String safe) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (var found = LINK_OR_NAME.matcher(safe); found.find(); done = found.end()) {
      // Two spans side by side would run into one.
      result.append(
          done > 0 && done == found.start() ? " " : escaped(safe.substring(done, found.start())));
      String address =
          found.group("enclosed") != null ? found.group("enclosed") : found.group("bare");
      result.append(address != null ? "<" + address + ">" : code(found.group("name")));
    }
    return result + escaped(safe.substring(done));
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
