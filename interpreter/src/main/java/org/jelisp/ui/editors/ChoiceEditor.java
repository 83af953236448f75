package org.jelisp.ui.editors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Part;
import org.jelisp.custom.types.Type;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/** Edits a value of one of several types, picked from a menu or with radio buttons. */
final class ChoiceEditor extends Editor {
  private final List<Type> alternatives;
  private final boolean radio;
  private final Editor initial;

  /** Going back to an alternative brings its edits back. */
  private final Map<Integer, Editor> opened = new HashMap<>();

  private Editor picked;

  ChoiceEditor(Editors editors, Part origin, Type.Choice type, Editor initial) {
    super(editors, origin);
    this.alternatives = type.alternatives();
    this.radio = type.declaration().isA("radio-button-choice");
    this.initial = initial;
    this.picked = initial;
    opened.put(initial.origin.index(), initial);
  }

  @Override
  public boolean isEdited() {
    return picked != initial || super.isEdited();
  }

  @Override
  List<Editor> children() {
    return List.of(picked);
  }

  @Override
  Object editedValue() {
    return joinChildren();
  }

  @Override
  boolean isBlock() {
    return radio;
  }

  @Override
  String format() {
    // A [Value Menu] shows well enough that there is a choice.
    String declared =
        "Choice".equals(declaration().tag())
            ? super.format().replace("%{%t%}: ", "")
            : super.format();
    if (radio || declared.contains("%[")) {
      // A bare menu has the tag "choice", which says less than the usual label.
      return "choice".equals(declaration().tag())
          ? declared.replace("%[%t%]:", "%[Value Menu%]")
          : declared;
    }
    return declared.replace("%v", "%[Value Menu%] %v");
  }

  @Override
  @Nullable Button button() {
    return radio
        ? null
        : new Button(this, "menu", hint("Pick another kind of value."), this::openMenu);
  }

  @Override
  String summary() {
    return Labels.of(picked.origin.type());
  }

  @Override
  void renderValue(Sheet sheet) {
    if (radio) {
      for (int i = 0; i < alternatives.size(); i++) {
        renderRadioButton(sheet, i);
      }
    } else {
      picked.render(sheet, true);
    }
  }

  private void renderRadioButton(Sheet sheet, int index) {
    boolean current = index == picked.origin.index();
    Type alternative = alternatives.get(index);
    String hint = Labels.hint(editors.lisp, alternative.declaration(), hint("Pick this one."));
    sheet.control(
        current ? "(*)" : "( )",
        Look.BUTTON,
        new Button(this, "alternative " + index, hint, dialogs -> pick(index, dialogs)));
    sheet
        .gap()
        .hanging(() -> Alternatives.render(sheet, editors, alternative, current ? picked : null));
    sheet.endLine();
  }

  private void openMenu(Dialogs dialogs) {
    List<Dialogs.Item> items = new ArrayList<>();
    for (String label : Labels.ofAll(alternatives)) {
      int index = items.size();
      items.add(Dialogs.Item.of(label, () -> pick(index, dialogs)));
    }
    dialogs.choose(
        Objects.requireNonNullElse(declaration().tag(), "Choice"), items, picked.origin.index());
  }

  private void pick(int index, Dialogs dialogs) {
    Editor before = picked;
    picked = opened.computeIfAbsent(index, this::open);
    if (picked != before) {
      dialogs.undoable(() -> picked = before);
    }
  }

  /** Starts with the present value if that fits the alternative too. */
  private Editor open(int index) {
    Type type = alternatives.get(index);
    Object present = picked.value();
    boolean fitsAnything =
        type instanceof Type.Simple simple
            && (simple.kind() == Kind.OTHER || simple.kind() == Kind.BOOLEAN);
    if (!origin.spliced()
        && !fitsAnything
        && editors.types.fitLeniently(type, present) == Fit.YES) {
      return editors.forPart(new Part(index, type, present, false));
    }
    return editors.forNewPart(index, type, origin.spliced() && type.isSpliced());
  }
}
