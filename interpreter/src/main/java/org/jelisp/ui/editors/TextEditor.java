package org.jelisp.ui.editors;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Part;
import org.jelisp.custom.types.Types;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.ui.layout.Field;
import org.jelisp.ui.layout.Look;
import org.jelisp.ui.layout.Sheet;
import org.jspecify.annotations.Nullable;

/** Edits a value as text, and says under the field what is wrong with it. */
final class TextEditor extends Editor {
  /** What a text stands for, with why it is refused or else a remark on it. */
  private record Reading(
      String text, Object value, @Nullable String fault, @Nullable String remark) {}

  private final Kind kind;
  private final Notation notation;
  private final Field field;
  private final Reading initial;
  private Reading last;

  TextEditor(Editors editors, Part origin, Kind kind) {
    super(editors, origin);
    this.kind = kind;
    Notation usual = Notation.of(kind);
    this.notation = usual.canWrite(origin.value()) ? usual : Notation.LISP;
    String text = notation.write(editors.lisp, origin.value());
    String hint =
        Labels.hint(
            editors.lisp,
            origin.type().declaration(),
            "Takes " + Types.describe(origin.type()) + ".");
    this.field = new Field(text, hint, new Completions(editors).forKind(kind), this::quote);
    this.initial = new Reading(text, origin.value(), null, null);
    this.last = initial;
  }

  @Override
  public boolean isEdited() {
    return !field.text().equals(initial.text());
  }

  @Override
  public @Nullable Problem problem() {
    String fault = reading().fault();
    return fault == null ? null : new Problem(fault, field);
  }

  @Override
  Object editedValue() {
    return reading().value();
  }

  @Override
  void startAsNew() {
    String placeholder = kind == Kind.FUNCTION ? "ignore" : notation == Notation.TEXT ? "" : "nil";
    if (field.text().equals(placeholder)) {
      field.replace("");
    }
    last = read(field.text());
  }

  @Override
  Look sample() {
    Object value = reading().value();
    if (reading().fault() != null) {
      return Look.QUIET;
    }
    return kind == Kind.COLOR ? editors.samples.ofColor(value) : editors.samples.ofFace(value);
  }

  @Override
  void render(Sheet sheet, boolean labelled) {
    super.render(sheet, labelled);
    Reading reading = reading();
    if (declaration().get(":size") == NIL) {
      sheet.endLine();
    }
    if (reading.fault() != null) {
      sheet.lines("! " + reading.fault(), Look.PROBLEM);
    } else if (reading.remark() != null) {
      sheet.lines(reading.remark(), Look.QUIET);
    }
  }

  @Override
  void renderValue(Sheet sheet) {
    sheet.field(
        field, reading().fault() == null ? Look.FIELD : Look.PROBLEM.with(Look.Effect.UNDERLINE));
  }

  /** A field of keys takes the name of a quoted key, and any other the character itself. */
  private String quote(int character) {
    if (kind != Kind.KEY && kind != Kind.KEY_SEQUENCE) {
      return Character.toString(character);
    }
    boolean startsWord = field.cursor() == 0 || field.text().charAt(field.cursor() - 1) == ' ';
    return (startsWord ? "" : " ") + editors.lisp.call("single-key-description", (long) character);
  }

  private Reading reading() {
    if (!field.text().equals(last.text())) {
      last = isEdited() ? read(field.text()) : initial;
    }
    return last;
  }

  private Reading read(String text) {
    try {
      Object value = notation.read(editors.lisp, text);
      FieldChecks checks = new FieldChecks(editors, origin, kind);
      return new Reading(text, value, checks.fault(text, value), checks.remark(value));
    } catch (LispSignal unreadable) {
      return new Reading(text, origin.value(), Messages.of(editors.lisp, unreadable), null);
    }
  }
}
