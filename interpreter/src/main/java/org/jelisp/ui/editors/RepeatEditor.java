package org.jelisp.ui.editors;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.custom.types.Part;
import org.jelisp.custom.types.Type;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Sheet;

/** Edits a list of any length, with buttons that insert and delete elements. */
final class RepeatEditor extends BlockEditor {
  /** Each key lays out all the elements that are shown. */
  private static final int SHOWN_AT_FIRST = 300;

  private final Type element;
  private final List<Editor> initial;
  private final List<Editor> entries;

  /** The first of the initial elements that are left out, if any are. */
  private int firstHidden = SHOWN_AT_FIRST;

  RepeatEditor(Editors editors, Part origin, Type.Repeat type, List<Editor> initial) {
    super(editors, origin);
    this.element = type.element();
    this.initial = initial;
    this.entries = new ArrayList<>(initial);
  }

  @Override
  public boolean isEdited() {
    return !entries.equals(initial) || super.isEdited();
  }

  @Override
  List<Editor> children() {
    return entries;
  }

  @Override
  void renderValue(Sheet sheet) {
    // A line that says "Cons-cell" on each element would only be noise.
    boolean labelled =
        !(element instanceof Type.Sequence sequence && Labels.hasNoTagOfItsOwn(sequence));
    Editor cut = firstHidden < initial.size() ? initial.get(firstHidden) : null;
    for (int i = 0; i < entries.size(); i++) {
      Editor entry = entries.get(i);
      if (entry == cut) {
        renderHidden(sheet);
        i += initial.size() - firstHidden - 1;
        continue;
      }
      sheet.button(
          "INS",
          new Button(
              entry,
              "insert",
              "Insert an element before this one.",
              dialogs -> insert(entries.indexOf(entry), dialogs)));
      sheet
          .gap()
          .button(
              "DEL",
              new Button(
                  entry, "delete", "Delete this element.", dialogs -> delete(entry, dialogs)));
      sheet.gap().hanging(() -> entry.render(sheet, labelled));
      sheet.endLine();
    }
    sheet.button(
        "INS",
        new Button(
            this,
            "append",
            hint("Add an element at the end."),
            dialogs -> insert(entries.size(), dialogs)));
    sheet.endLine();
  }

  private void renderHidden(Sheet sheet) {
    String label = "Show " + (initial.size() - firstHidden) + " More";
    sheet.button(
        label,
        new Button(
            this,
            "more",
            "Show the rest of this long list.",
            dialogs -> firstHidden = initial.size()));
    sheet.endLine();
  }

  private void insert(int position, Dialogs dialogs) {
    Editor entry = editors.forNewPart(0, element, element.isSpliced());
    entries.add(position, entry);
    dialogs.undoable(() -> entries.remove(entry));
    dialogs.focusAfter(Button.identityOf(entry, "delete"));
  }

  private void delete(Editor entry, Dialogs dialogs) {
    int position = entries.indexOf(entry);
    entries.remove(position);
    dialogs.undoable(() -> entries.add(position, entry));
  }
}
