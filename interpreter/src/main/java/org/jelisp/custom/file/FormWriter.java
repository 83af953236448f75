package org.jelisp.custom.file;

import org.jelisp.custom.options.SettingKind;

/** Lays out a saving form, with each argument and comment on a line of its own. */
final class FormWriter {
  private final EncodedText out;
  private boolean inComment;

  FormWriter(EncodedText out, SettingKind kind) {
    this.out = out.append("(").append(kind.savingFunction());
  }

  void add(Argument argument) {
    for (String comment : argument.commentsAbove()) {
      out.append("\n ").append(comment);
      inComment = true;
    }
    if (!argument.text().isEmpty()) {
      inComment = !argument.commentAfter().isEmpty();
      out.append("\n ").append(argument.text()).append(inComment ? " " : "");
      out.append(argument.commentAfter());
    }
  }

  void end() {
    out.append(inComment ? "\n )" : ")");
  }
}
