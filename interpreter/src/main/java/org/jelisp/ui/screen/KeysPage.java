package org.jelisp.ui.screen;

import java.util.List;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;
import org.jelisp.ui.pages.Page;
import org.jelisp.ui.pages.Visit;

/** The help: what each key does. */
final class KeysPage implements Page {
  private static final int KEY_COLUMNS = 10;
  private static final String TEXT =
      """
      Anywhere
      C-c C-c|Set all that is edited on the page, for this run.  C- is Ctrl, and M- is Alt.
      C-x C-s|Set it and save it.
      C-x C-c|Leave, after asking about what is not saved.
      C-_, C-x u|Undo the last edit.
      C-s|Search names and documentation.
      Tab, S-Tab|Go to the next or the previous button or field.
      C-n, C-p|Go down or up, as the arrows do.  The mouse clicks and scrolls.
      C-v, M-v|Go a page down or up.
      M-<, M->|Go to the top buttons, or to the end.
      Esc, C-g|Leave a field or a menu, or go back to the last page.
      On a button
      Enter|Press it, as Space does.
      b, t, q|Browse all groups, choose themes, leave.
      In a field
      M-Tab|Complete a file, function, variable, face or color, as C-Space does.
      C-k, C-u|Cut to the end, or to the start.
      M-d, C-w|Cut the next word, or the last one.
      C-y|Put back what was cut.
      C-q|Insert the next key as it is.
      C-o|Start a new line.
      """;

  private final Visit visit;

  KeysPage(Visit visit) {
    this.visit = visit;
  }

  @Override
  public String title() {
    return "Keys";
  }

  @Override
  public List<Section> sections() {
    return List.of(this::renderHead, this::renderKeys);
  }

  private void renderHead(Sheet sheet) {
    sheet
        .button(
            "Back",
            new Button(this, "back", "Go back to the last page.", dialogs -> visit.goBack()))
        .gap();
    sheet.text("Saving writes " + FileAccess.nameOf(visit.file().path()), Look.QUIET).blankLine();
  }

  private void renderKeys(Sheet sheet) {
    for (String line : TEXT.lines().toList()) {
      int bar = line.indexOf('|');
      if (bar < 0) {
        sheet.blankLine();
        sheet.text(line, Look.HEADING).endLine();
      } else {
        sheet.sample(line.substring(0, bar) + " ".repeat(KEY_COLUMNS - bar), Look.PLAIN).gap();
        sheet.hanging(() -> sheet.text(line.substring(bar + 1), Look.PLAIN));
        sheet.endLine();
      }
    }
  }
}
