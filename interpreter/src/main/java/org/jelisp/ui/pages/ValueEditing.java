package org.jelisp.ui.pages;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.ui.editors.Editor;
import org.jelisp.ui.editors.Editor.Problem;
import org.jelisp.ui.editors.Editors;
import org.jelisp.ui.editors.Messages;
import org.jspecify.annotations.Nullable;

/** The editor of one setting's value, in one of the forms that the user can switch among. */
final class ValueEditing {
  /** How a value is presented. */
  enum Form {
    FIELDS,
    /** Every clause of a face's spec. */
    ALL_DISPLAYS,
    /** An expression for an option, which is evaluated when it is set; the spec for a face. */
    LISP
  }

  final Form form;
  final Object start;
  final Editor editor;
  private final Interpreter lisp;
  private final Setting setting;

  ValueEditing(Visit visit, Setting setting, Form form, Object start) {
    this.lisp = visit.lisp;
    this.setting = setting;
    this.form = form;
    this.start = start;
    this.editor =
        setting.kind() == SettingKind.FACE
            ? faceEditor(visit.editors)
            : optionEditor(visit.editors);
  }

  /** Returns the expression that the user has typed, or null if the value is not edited as one. */
  @Nullable Object expression() {
    return form == Form.LISP && setting.kind() == SettingKind.OPTION && editor.isEdited()
        ? editor.value()
        : null;
  }

  /** Returns the value, or null if only running an expression would tell it. */
  @Nullable Object knownValue() {
    Object expression = expression();
    if (expression == null) {
      return editor.isEdited() ? editor.value() : start;
    }
    return lisp.call("macroexp-const-p", expression) != NIL ? lisp.eval(expression) : null;
  }

  /** Returns the value, running the expression if there is one. */
  Object evaluate() {
    Object known = knownValue();
    return known != null ? known : lisp.part(OptionValues.class).evaluate(editor.value());
  }

  /** Returns the first invalid field, or else why the whole does not fit, or null. */
  @Nullable Problem problem() {
    Problem inField = editor.problem();
    if (inField != null) {
      return inField;
    }
    Object value = knownValue();
    String refusal = value == null ? null : setting.refusal(value);
    return refusal == null ? null : new Problem(Messages.sentence(refusal), null);
  }

  private Editor faceEditor(Editors editors) {
    return form == Form.LISP
        ? editors.forLisp(start, "Takes a face spec, which is not evaluated.")
        : editors.forFace(start, form == Form.ALL_DISPLAYS);
  }

  private Editor optionEditor(Editors editors) {
    if (form == Form.LISP) {
      return editors.forLisp(
          writtenForm(),
          "Takes an expression, evaluated when it is set: quote a list or a symbol.");
    }
    return editors.forValue(typeOf(lisp, setting), start);
  }

  static Type typeOf(Interpreter lisp, Setting option) {
    return lisp.part(Types.class).compile(lisp.call("custom-variable-type", option.symbol()));
  }

  /** Returns the user's own expression for the value if there is one, and else the value quoted. */
  private Object writtenForm() {
    OptionValues values = lisp.part(OptionValues.class);
    CustomSymbols names = lisp.part(CustomSymbols.class);
    for (Symbol property : List.of(setting.kind().customized(names), setting.kind().saved(names))) {
      if (lisp.get(setting.symbol(), property) instanceof Cons stored
          && (values.yields(stored, start) || cannotCompute(stored.car))) {
        return stored.car;
      }
    }
    return values.quote(start);
  }

  private boolean cannotCompute(Object expression) {
    OptionValues values = lisp.part(OptionValues.class);
    try (var caught = lisp.handlers().catchInJava()) {
      values.evaluate(expression);
      return false;
    } catch (LispSignal failure) {
      values.requireError(failure);
      return true;
    }
  }
}
