package org.jelisp.ui.editors;

import org.jelisp.custom.types.Part;
import org.jelisp.custom.types.Type;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/** Lays out what follows a check box or a radio button. */
final class Alternatives {
  private Alternatives() {}

  /** One that is not picked has no editor and shows its name: a recursive type would never end. */
  static void render(Sheet sheet, Editors editors, Type type, @Nullable Editor picked) {
    if (picked != null) {
      picked.render(sheet, true);
    } else if (type instanceof Type.Constant constant) {
      new ConstantEditor(editors, new Part(0, type, constant.value(), false)).render(sheet, true);
    } else {
      sheet.text(Labels.of(type), Look.PLAIN);
    }
  }
}
