package org.jelisp.export.findings;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.List;
import org.jelisp.builtins.coding.Utf8;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.check.fixes.Revision;

/** The fixes to a file as a unified diff of its very bytes, so that patch can apply it. */
public final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;
  private static final int HEADER_LINES = 2;

  private UnifiedDiff() {}

  public static String of(Revision revision, String label) {
    // A tab tells patch where a name with blanks ends.
    String name = TerminalText.harmless(label) + (label.contains(" ") ? "\t" : "");
    List<String> before = lines(revision.original());
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            name, name, before, DiffUtils.diff(before, lines(revision.revised())), CONTEXT_LINES);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < diff.size(); i++) {
      String line = diff.get(i);
      text.append(line);
      if (i < HEADER_LINES || line.startsWith("@@")) {
        text.append('\n');
      } else if (!line.endsWith("\n")) {
        text.append("\n\\ No newline at end of file\n");
      }
    }
    return text.toString();
  }

  /**
   * Returns the lines with their ends. The bytes of UTF-16 would be unreadable, so it is decoded.
   */
  private static List<String> lines(TextFile file) {
    String bytes = Utf8.decode(file.bytes());
    return List.of((bytes.indexOf('\0') < 0 ? bytes : file.text()).split("(?<=\n)", 0));
  }
}
