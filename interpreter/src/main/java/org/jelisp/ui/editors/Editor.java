package org.jelisp.ui.editors;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jelisp.custom.types.Declaration;
import org.jelisp.custom.types.Part;
import org.jelisp.custom.types.Types;
import org.jelisp.data.lists.Lists;
import org.jelisp.ui.layout.Button;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Edits one part of a value. Until something in it is edited, it gives back the very same value.
 */
public abstract class Editor {
  /** Why a value cannot be used, and the field to mend if one is at fault. */
  public record Problem(String message, @Nullable Field field) {}

  final Editors editors;
  final Part origin;

  Editor(Editors editors, Part origin) {
    this.editors = editors;
    this.origin = origin;
  }

  /** Returns the value as edited. It means nothing while there is a {@link #problem}. */
  public final Object value() {
    return isEdited() ? editedValue() : origin.value();
  }

  public boolean isEdited() {
    for (Editor child : children()) {
      if (child.isEdited()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first invalid field, or null. */
  public @Nullable Problem problem() {
    for (Editor child : children()) {
      Problem problem = child.problem();
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  /** Lays it out after a name, which takes the place of a standard label such as "Integer". */
  public void renderAfterName(Sheet sheet) {
    Declaration declared = declaration();
    render(sheet, Lists.plistGet(declared.widget().cdr, editors.lisp.intern(":tag")) != NIL);
  }

  void render(Sheet sheet, boolean labelled) {
    new Format(this, sheet, labelled).render();
  }

  /** Empties the fields of a new part that hold a name only to hold one, and checks them all. */
  void startAsNew() {
    children().forEach(Editor::startAsNew);
  }

  abstract Object editedValue();

  /** Lays out what {@code %v} stands for in the format. */
  abstract void renderValue(Sheet sheet);

  /** Returns the editors of the parts that are in the value now. */
  List<Editor> children() {
    return List.of();
  }

  /** Returns the format, mended if it leaves out what editing needs. */
  String format() {
    String declared = Objects.requireNonNullElse(declaration().format(), "%v");
    return declared.contains("%v") ? declared : declared + "%v";
  }

  /** Returns the button that the format has between {@code %[} and {@code %]}, if any. */
  @Nullable Button button() {
    return null;
  }

  /** Returns the value in a few words, for the label of that button. */
  String summary() {
    return Labels.ofValue(value());
  }

  /** Returns the look of the word "sample" in the format. */
  Look sample() {
    return Look.PLAIN;
  }

  /** Tells whether the value takes lines of its own, one under the other. */
  boolean isBlock() {
    return false;
  }

  final Declaration declaration() {
    return origin.type().declaration();
  }

  final String hint(String standard) {
    return Labels.hint(editors.lisp, declaration(), standard);
  }

  /** Returns the value that the children make up. */
  final Object joinChildren() {
    List<Part> parts = new ArrayList<>();
    for (Editor child : children()) {
      Part from = child.origin;
      parts.add(new Part(from.index(), from.type(), child.value(), from.spliced()));
    }
    return Types.join(origin.type(), parts, origin.spliced());
  }
}
