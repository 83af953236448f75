package org.jelisp.ui.pages;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Dialogs.Item;
import org.jelisp.ui.pages.ValueEditing.Form;

/** The menu behind the [State] button of one option or face. */
final class StateMenu {
  private final Visit visit;
  private final SettingView view;
  private final Draft draft;
  private final Dialogs dialogs;

  StateMenu(Visit visit, SettingView view, Dialogs dialogs) {
    this.visit = visit;
    this.view = view;
    this.draft = view.draft;
    this.dialogs = dialogs;
  }

  void open() {
    Changes changes = new Changes(visit, List.of(view), dialogs);
    List<Item> items = new ArrayList<>();
    items.add(Item.of("Set for This Run", changes::set));
    items.add(Item.of("Save for Future Runs", changes::save));
    items.add(Item.when(draft.isEdited(), "Reset to Current", changes::resetToCurrent));
    items.add(Item.when(Changes.differsFromSaved(view), "Reset to Saved", changes::resetToSaved));
    items.add(Item.when(Changes.isCustomized(view), "Erase Customization", changes::erase));
    items.add(Item.when(draft.setting.hasBackup(), "Use Backup Value", changes::useBackup));
    items.add(
        Item.of(
            draft.commentField() == null ? "Add Comment" : "Edit Comment",
            () -> dialogs.focus(draft.openComment())));
    addForm(items, Form.FIELDS, view.isFace() ? "Edit for This Display" : "Edit with Fields");
    if (view.isFace()) {
      addForm(items, Form.ALL_DISPLAYS, "Edit for All Displays");
    }
    addForm(items, Form.LISP, "Edit as Lisp Expression");
    dialogs.choose(view.member.symbol().name(), items, 0);
  }

  private void addForm(List<Item> items, Form form, String label) {
    if (draft.editing().form != form) {
      items.add(
          Item.of(
              label,
              () -> {
                Runnable before = draft.checkpoint();
                draft.switchTo(form);
                dialogs.undoable(before);
                view.showValue();
                dialogs.focusAfter(Button.identityOf(view, "visibility"));
              }));
    }
  }
}
