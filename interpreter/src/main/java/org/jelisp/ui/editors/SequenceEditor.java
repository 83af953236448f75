package org.jelisp.ui.editors;

import java.util.List;
import org.jelisp.custom.types.Part;
import org.jelisp.ui.layout.Sheet;

/** Edits children in a fixed order: a list, cons or vector, or the two halves of a table. */
final class SequenceEditor extends BlockEditor {
  private final List<Editor> children;

  SequenceEditor(Editors editors, Part origin, List<Editor> children) {
    super(editors, origin);
    this.children = children;
  }

  @Override
  List<Editor> children() {
    return children;
  }

  @Override
  void renderValue(Sheet sheet) {
    for (Editor child : children) {
      child.render(sheet, true);
    }
  }
}
