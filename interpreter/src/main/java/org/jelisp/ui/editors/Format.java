package org.jelisp.ui.editors;

import java.util.regex.Pattern;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/** Lays out one editor as the {@code :format} of its type says. */
final class Format {
  private static final Pattern PIECE =
      Pattern.compile("%\\[.*?%]|%\\{sample%}|%.|\n|[^%\n]+", Pattern.DOTALL);
  private static final Pattern LEADING_LABEL = Pattern.compile("^(%\\{)?%t(%})?: ?|^:\n");
  private static final int NESTING = 2;

  private final Editor editor;
  private final Sheet sheet;
  private final boolean labelled;
  private boolean hasHeading;

  Format(Editor editor, Sheet sheet, boolean labelled) {
    this.editor = editor;
    this.sheet = sheet;
    this.labelled = labelled;
  }

  void render() {
    String format = editor.format();
    if (!labelled || editor.declaration().tag() == null) {
      format = LEADING_LABEL.matcher(format).replaceFirst("");
    }
    PIECE.matcher(format).results().forEach(piece -> render(piece.group()));
  }

  private void render(String piece) {
    switch (piece) {
      case "\n", "%n" -> sheet.endLine();
      case "%%" -> literal("%");
      case "%t" -> literal(tag());
      case "%v" -> value();
      case "%d" -> doc(editor.declaration().doc());
      case "%h" -> doc(Labels.summaryOf(editor.editors.lisp, editor.declaration(), editor.value()));
      case "%{sample%}" -> sheet.sample("sample", editor.sample());
      default -> {
        if (piece.startsWith("%[") && piece.endsWith("%]")) {
          button(piece.substring(2, piece.length() - 2));
        } else if (!piece.startsWith("%")) {
          literal(piece);
        }
      }
    }
  }

  private String tag() {
    String tag = editor.declaration().tag();
    return tag != null ? tag : editor.summary();
  }

  private void literal(String text) {
    if (text.startsWith(" ")) {
      sheet.gap();
    }
    sheet.text(text.strip().replace('\n', ' '), Look.PLAIN);
    if (text.endsWith(" ")) {
      sheet.gap();
    }
    hasHeading |= !text.isBlank();
  }

  private void value() {
    if (editor.isBlock() && !sheet.isAtLineStart()) {
      sheet.hanging(() -> editor.renderValue(sheet));
    } else {
      sheet.indented(editor.isBlock() && hasHeading ? NESTING : 0, () -> editor.renderValue(sheet));
    }
  }

  private void button(String template) {
    String label =
        template
            .replaceAll("%[{}]", "")
            .replace("%t", tag())
            .replace("%v", editor.summary())
            .strip();
    Button button = editor.button();
    if (button == null) {
      literal(label);
    } else if (label.startsWith("[") || label.startsWith("(")) {
      sheet.control(label, Look.BUTTON, button);
    } else {
      sheet.button(label, button);
    }
  }

  private void doc(@Nullable String text) {
    if (text != null) {
      sheet.indented(NESTING, () -> sheet.lines(text, Look.QUIET));
    }
  }
}
