package org.jelisp.check.fixes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.check.Finding;

/** A file as it was read, and its text with the fixes so far. */
public final class Revision {
  private final String file;
  private final TextFile original;
  private final List<Finding> mended = new ArrayList<>();
  private String text;

  Revision(String file, TextFile original) {
    this.file = file;
    this.original = original;
    this.text = original.text();
  }

  /** Returns the absolute name. */
  public String file() {
    return file;
  }

  public TextFile original() {
    return original;
  }

  /** Returns the new text, with the encoding and line ends of the old. */
  public TextFile revised() {
    return new TextFile(text, original.coding());
  }

  /** Returns the findings whose edits are in, each placed in the text of its own round. */
  public List<Finding> mended() {
    return Collections.unmodifiableList(mended);
  }

  /** Makes the edits of findings in the present text, and tells whether that has changed. */
  boolean mend(List<Finding> findings) {
    var patch = new Patch(text);
    for (Finding finding : findings) {
      if (finding.edits().stream().allMatch(edit -> original.canEncode(edit.replacement()))
          && patch.add(finding.edits())) {
        mended.add(finding);
      }
    }
    String before = text;
    text = patch.result();
    return !text.equals(before);
  }
}
