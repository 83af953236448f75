package org.jelisp.custom.state;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.options.Shortfall;
import org.jelisp.custom.themes.KnownThemes;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** The view of an option. */
final class OptionSetting extends Setting {
  private final OptionValues values;

  OptionSetting(Interpreter lisp, Symbol option) {
    super(lisp, SettingKind.OPTION, option);
    this.values = lisp.part(OptionValues.class);
  }

  @Override
  public boolean isDeclared() {
    return values.isOption(symbol());
  }

  @Override
  public Object value() {
    if (values.isBound(symbol())) {
      return values.get(symbol());
    }
    return values.evaluate(Lists.car(intendedForm()));
  }

  @Override
  public Object chosenValue() {
    Shortfall shortfall = shortfall();
    if (shortfall != null) {
      return shortfall.asked();
    } else if (isSaved() && !isUnsaved()) {
      // Loading passes over a saved form that fails, and the standard value must not pass for it.
      savedValue();
    }
    return value();
  }

  @Override
  public Object savedValue() {
    return values.evaluate(Lists.car(get(names.savedValue)));
  }

  @Override
  public @Nullable Shortfall shortfall() {
    return values.shortfall(symbol());
  }

  @Override
  public List<String> caveats(Object value) {
    return symbol() == names.enabledThemes
        ? lisp.part(KnownThemes.class).missingAmong(value).stream()
            .map(theme -> "the theme " + theme + " cannot be found; it stays in the list")
            .toList()
        : List.of();
  }

  @Override
  void postpone(Object value, LispSignal failure) {
    values.noteFailure(symbol(), value, failure);
    super.postpone(value, failure);
  }

  @Override
  Runnable snapshot() {
    Runnable undoMarks = super.snapshot();
    Shortfall before = shortfall();
    return () -> {
      undoMarks.run();
      values.noteShortfall(symbol(), before);
    };
  }

  @Override
  public @Nullable String mismatch(Object value) {
    if (get(names.customType) == NIL) {
      return null;
    }
    // A function or face that is not loaded here may well be wherever the value is used.
    Types types = lisp.part(Types.class);
    Mismatch mismatch =
        types.explainLeniently(types.compile(lisp.call("custom-variable-type", symbol())), value);
    return mismatch == null ? null : mismatch.message();
  }

  /**
   * Forgives two common slips in declarations, which would leave an option with no way to be set.
   */
  @Override
  public @Nullable String refusal(Object value) {
    String mismatch = mismatch(value);
    if (mismatch == null || values.yields(get(names.standardValue), value)) {
      return null;
    }
    // The bare type `list' fits nothing, though its author means any list.
    boolean bareList =
        Equality.equal(lisp.call("custom-variable-type", symbol()), Lists.of(lisp.intern("list")));
    return bareList && Lists.isList(value) ? null : mismatch;
  }

  @Override
  public State origin(Object value) {
    Object standard = get(names.standardValue);
    if (isUnsaved()) {
      if (!holds(get(names.customizedValue), names.customizedVariableComment, value)) {
        return State.CHANGED;
      }
      return values.yields(standard, value) ? State.STANDARD : State.SET;
    }
    if (get(names.themeValue) != NIL || get(names.savedVariableComment) != NIL) {
      boolean inForce = holds(layers.winningForm(symbol()), names.savedVariableComment, value);
      return inForce ? stateOfTopLayer() : State.CHANGED;
    }
    if (standard == NIL) {
      return State.ROGUE;
    }
    return hasComment(NIL) && values.yields(standard, value) ? State.STANDARD : State.CHANGED;
  }

  @Override
  Object store(Object value) {
    return Lists.of(values.quote(value));
  }

  @Override
  void putUserLayer(Object stored) {
    layers.set(names.themeValue, symbol(), names.user, Lists.car(stored));
  }

  @Override
  void install(Object value) {
    values.set(symbol(), value);
  }

  @Override
  void recalculate() {
    if (intendedForm() instanceof Cons form && (isDeclared() || values.isBound(symbol()))) {
      install(values.evaluate(form.car));
    }
  }

  /** Returns a list of the form that the layers or the declaration give, or nil. */
  private Object intendedForm() {
    Object themed = layers.winningForm(symbol());
    return themed != NIL ? themed : get(names.standardValue);
  }

  private boolean holds(Object stored, Symbol commentProperty, Object value) {
    return hasComment(get(commentProperty)) && values.yields(stored, value);
  }
}
