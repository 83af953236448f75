package org.jelisp.ui.editors;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.custom.types.Part;
import org.jelisp.data.Symbol;
import org.jelisp.syntax.Printer;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;

/** Edits a boolean. */
final class ToggleEditor extends Editor {
  private boolean on;

  ToggleEditor(Editors editors, Part origin) {
    super(editors, origin);
    on = origin.value() != NIL;
  }

  @Override
  public boolean isEdited() {
    return on != (origin.value() != NIL);
  }

  @Override
  Object editedValue() {
    return Symbol.of(on);
  }

  @Override
  String format() {
    String declared = super.format();
    return declared.contains("%[") ? declared : declared.replace("%v", "%[Toggle%] %v");
  }

  @Override
  Button button() {
    return new Button(this, "toggle", hint(on ? "Turn this off." : "Turn this on."), this::toggle);
  }

  private void toggle(Dialogs dialogs) {
    on = !on;
    dialogs.undoable(() -> on = !on);
  }

  @Override
  String summary() {
    return Printer.princ(declaration().get(on ? ":on" : ":off"));
  }

  @Override
  void renderValue(Sheet sheet) {
    sheet.text(summary(), Look.PLAIN);
  }
}
