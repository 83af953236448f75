package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jelisp.catalog.BundledCatalog;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.Declarer;
import org.jelisp.catalog.NameKind;
import org.jelisp.custom.faces.Display;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.testing.TestLisp;
import org.jelisp.ui.editors.Editor;
import org.jelisp.ui.editors.Editors;
import org.jelisp.ui.editors.Samples;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Section;
import org.jelisp.ui.layout.Sheet;
import org.jelisp.ui.pages.Reserve;
import org.junit.jupiter.api.Test;

/** Random presses of buttons in the editors of Emacs's own options, one for each of their types. */
class CatalogEditorsTest {
  private static final int PRESSES = 6;

  private final Interpreter lisp = new TestLisp().lisp;
  private final Types types = lisp.part(Types.class);
  private final Random random = new Random(14);
  private final Deque<Runnable> undo = new ArrayDeque<>();
  private final List<String> faults = new ArrayList<>();

  private final Dialogs dialogs =
      new Dialogs() {
        @Override
        public void choose(String title, List<Item> items, int preferred) {
          items.get(random.nextInt(items.size())).action().run();
        }

        @Override
        public void undoable(Runnable action) {
          undo.push(action);
        }

        @Override
        public void say(String message, Look look) {}

        @Override
        public void focus(Section section, Object identity) {}

        @Override
        public void focus(Object identity) {}

        @Override
        public void focusAfter(Object identity) {}
      };

  @Test
  void editsFitTheTypeAndTheScreenAndCanBeUndone() {
    Catalog catalog = BundledCatalog.NEWEST;
    Declarer declarer = lisp.part(Declarer.class);
    declarer.use(catalog);
    Editors editors =
        new Editors(lisp, new Samples(lisp, Display.colorTerminal(256, true)), Reserve.NONE);
    Set<String> seen = new HashSet<>();
    for (String name : catalog.names(NameKind.VARIABLE, "")) {
      String written = catalog.variable(name).type();
      if (written != null && seen.add(written)) {
        Symbol option = lisp.intern(name);
        declarer.declareVariable(option);
        Type type = types.compile(lisp.call("custom-variable-type", option));
        Object standard = lisp.part(OptionValues.class).standard(option);
        if (types.explainLeniently(type, standard) == null) {
          exercise(name, editors.forValue(type, standard), type, standard);
        }
      }
    }
    assertThat(seen).hasSizeGreaterThan(1000);
    assertThat(faults).isEmpty();
  }

  private void exercise(String name, Editor editor, Type type, Object standard) {
    for (int i = 0; i < PRESSES; i++) {
      int width = i % 2 == 0 ? 39 : 79;
      Sheet sheet = new Sheet(width);
      editor.renderAfterName(sheet);
      if (sheet.rows().stream().anyMatch(row -> row.width() > width)) {
        faults.add(name + " is too wide");
      }
      List<Button> buttons =
          sheet.spots().stream()
              .map(Sheet.Spot::control)
              .filter(Button.class::isInstance)
              .map(Button.class::cast)
              .toList();
      if (buttons.isEmpty()) {

        break;
      }
      buttons.get(random.nextInt(buttons.size())).action().accept(dialogs);
      Mismatch mismatch =
          editor.problem() == null ? types.explainLeniently(type, editor.value()) : null;
      if (mismatch != null) {
        faults.add(name + ": " + mismatch.message());
        break;
      }
    }
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
    if (editor.value() != standard) {
      faults.add(name + " is not back at its value");
    }
  }
}
