package org.jelisp.ui.editors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.custom.types.Part;
import org.jelisp.custom.types.Type;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Sheet;

/** Edits a set, or the suggested part of a hook or table, with a check box for each member. */
final class MembersEditor extends BlockEditor {
  private final List<Type> members;

  /** The members as listed. Those in the value keep its order, which matters in a hook. */
  private final List<Integer> order = new ArrayList<>();

  private final Set<Integer> initial;
  private final Set<Integer> ticked;

  /** Also holds those that were unticked, so that ticking them again brings their edits back. */
  private final Map<Integer, Editor> opened = new HashMap<>();

  private boolean showsAll;

  MembersEditor(Editors editors, Part origin, Type.Members type, List<Editor> present) {
    super(editors, origin);
    members = type.members();
    present.forEach(editor -> opened.put(editor.origin.index(), editor));
    initial = Set.copyOf(opened.keySet());
    ticked = new HashSet<>(initial);
    Iterator<Editor> inValue = present.iterator();
    for (int i = 0; i < members.size(); i++) {
      order.add(initial.contains(i) ? inValue.next().origin.index() : i);
    }
    showsAll = !type.declaration().isA("custom-face-edit");
  }

  @Override
  public boolean isEdited() {
    return !ticked.equals(initial) || super.isEdited();
  }

  @Override
  List<Editor> children() {
    return order.stream().filter(ticked::contains).map(this::editorOf).toList();
  }

  @Override
  void renderValue(Sheet sheet) {
    for (int index : order) {
      if (showsAll || opened.containsKey(index)) {
        renderMember(sheet, index);
      }
    }
    if (!showsAll) {
      sheet.button(
          "Show All Attributes",
          new Button(
              this,
              "all",
              "Also show the attributes that are not used.",
              dialogs -> showsAll = true));
      sheet.endLine();
    }
  }

  private void renderMember(Sheet sheet, int index) {
    boolean present = ticked.contains(index);
    Type member = members.get(index);
    String hint =
        Labels.hint(
            editors.lisp,
            member.declaration(),
            hint(present ? "Leave this out." : "Include this."));
    sheet.button(
        present ? "X" : " ",
        new Button(
            this,
            "member " + index,
            hint,
            dialogs -> {
              toggle(index);
              dialogs.undoable(() -> toggle(index));
            }));
    sheet
        .gap()
        .hanging(
            () -> Alternatives.render(sheet, editors, member, present ? editorOf(index) : null));
    sheet.endLine();
  }

  private void toggle(int index) {
    if (!ticked.remove(index)) {
      ticked.add(index);
    }
  }

  private Editor editorOf(int index) {
    Type member = members.get(index);
    return opened.computeIfAbsent(
        index, absent -> editors.forNewPart(index, member, member.isSpliced()));
  }
}
