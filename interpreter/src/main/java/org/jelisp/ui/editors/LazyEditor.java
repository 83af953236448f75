package org.jelisp.ui.editors;

import java.util.List;
import org.jelisp.custom.types.Part;
import org.jelisp.ui.layout.Sheet;

/** Edits a value of a named type, which may contain itself. */
final class LazyEditor extends Editor {
  private final Editor target;

  LazyEditor(Editors editors, Part origin, Editor target) {
    super(editors, origin);
    this.target = target;
  }

  @Override
  List<Editor> children() {
    return List.of(target);
  }

  @Override
  Object editedValue() {
    return target.editedValue();
  }

  @Override
  void renderValue(Sheet sheet) {
    if (declaration().tag() == null) {
      target.render(sheet, true);
    } else {
      target.renderAfterName(sheet);
    }
  }
}
