package org.jelisp.ui.editors;

import java.util.Objects;
import org.jelisp.custom.types.Part;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;

/** Shows a value that cannot be edited, only picked or ticked. */
final class ConstantEditor extends Editor {
  ConstantEditor(Editors editors, Part origin) {
    super(editors, origin);
  }

  @Override
  Object editedValue() {
    return origin.value();
  }

  @Override
  String format() {
    return Objects.requireNonNullElse(declaration().format(), "%t\n");
  }

  @Override
  void renderValue(Sheet sheet) {
    sheet.text(summary(), Look.PLAIN);
  }
}
