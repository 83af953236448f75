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
  private final Type element;
  private final List<Editor> initial;
  private final List<Editor> entries;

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
    for (Editor entry : entries) {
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
