package org.jelisp.ui.screen;

import org.jelisp.builtins.files.FileAccess;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;
import org.jelisp.ui.pages.Page;
import org.jelisp.ui.pages.Visit;

/** The help: what each key does. */
final class KeysPage implements Page {
  private static final int KEY_COLUMNS = 22;
  private static final String TEXT =
      """
      Anywhere
      Tab, Shift-Tab|Go to the next or the previous button or field.
      Arrows, PgUp, PgDn|Move about. The mouse clicks and scrolls.
      Ctrl-T, Ctrl-S|Set, or set and save, all that is edited on the page.
      Esc|Leave a field or a menu, or go back to the last page.
      Ctrl-Q, Ctrl-C|Leave, after asking about what is not saved.
      On a button
      Enter, Space|Press it.
      Home, End|Go to the top buttons, or to the end.
      /, b, q|Search, browse all groups, leave.
      In a field
      Ctrl-Space, Alt-Tab|Complete a file, function, variable, face or color.
      Ctrl-U, Ctrl-K, Ctrl-W|Delete to the start, to the end, or one word.
      Alt-Enter, Ctrl-O|Start a new line.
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
  public void render(Sheet sheet) {
    sheet.offerFocus();
    sheet
        .button(
            "Back",
            new Button(this, "back", "Go back to the last page.", dialogs -> visit.goBack()))
        .gap();
    sheet.text("Saving writes " + FileAccess.nameOf(visit.file().path()), Look.QUIET).endLine();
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
