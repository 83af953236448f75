package org.jelisp.ui.editors;

import org.jelisp.custom.types.Part;

/** An editor of a value that its children make up, each on lines of its own. */
abstract class BlockEditor extends Editor {
  BlockEditor(Editors editors, Part origin) {
    super(editors, origin);
  }

  @Override
  final Object editedValue() {
    return joinChildren();
  }

  @Override
  final boolean isBlock() {
    return true;
  }
}
