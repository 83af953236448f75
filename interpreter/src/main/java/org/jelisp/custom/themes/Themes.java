package org.jelisp.custom.themes;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.syntax.Printer;

/** Enables and disables themes, and brings options and faces into line with their layers. */
public final class Themes {
  private final Interpreter lisp;
  private final CustomSymbols names;
  private final OptionValues values;
  private final Layers layers;
  private final Symbol knownThemes;

  public Themes(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.values = lisp.part(OptionValues.class);
    this.layers = lisp.part(Layers.class);
    this.knownThemes = lisp.intern("custom-known-themes");
  }

  /** Signal an error unless THEME has been declared. */
  @Primitive("custom-check-theme")
  void check(Object theme) {
    if (!isKnown(theme)) {
      throw Signals.error("Unknown theme ‘" + Printer.princ(theme) + "’");
    }
  }

  /** Put the settings of THEME in force, above other themes and below the user's own. */
  @Primitive("custom--enable-theme")
  void enable(Object name) {
    if (!(name instanceof Symbol theme) || !isKnown(theme)) {
      throw Signals.error("Undefined Custom theme " + Printer.princ(name));
    }
    for (Object setting : settings(theme)) {
      Symbol property = Symbol.from(Lists.car(setting));
      Symbol symbol = Symbol.from(Lists.nth(1, setting));
      // Setting this option enables themes, which would come back here for ever.
      if (symbol == names.enabledThemes) {
        continue;
      }
      layers.lay(property, symbol, theme, Lists.nth(3, setting));
      recalculate(property, symbol);
    }
    if (theme != names.user) {
      lisp.set(names.enabledThemes, new Cons(theme, enabledExcept(theme)));
      enable(names.user);
    }
  }

  /** Withdraw the settings of THEME. Return the themes that are still enabled, if it was. */
  @Primitive("custom--disable-theme")
  Object disable(Object name) {
    if (!(name instanceof Symbol theme)
        || Lists.memq(theme, lisp.valueOrNil(names.enabledThemes)) == NIL) {
      return NIL;
    }
    for (Object setting : settings(theme)) {
      Symbol property = Symbol.from(Lists.car(setting));
      Symbol symbol = Symbol.from(Lists.nth(1, setting));
      if (symbol == names.enabledThemes) {
        continue;
      }
      layers.lift(property, symbol, theme);
      if (lisp.get(symbol, property) == NIL) {
        lisp.put(symbol, property == names.themeValue ? names.savedValue : names.savedFace, NIL);
      }
      recalculate(property, symbol);
      if (property == names.themeFace && lisp.call("facep", symbol) != NIL) {
        lisp.call("face--apply-frame-defaults", symbol);
      }
    }
    Object remaining = enabledExcept(theme);
    lisp.set(names.enabledThemes, remaining);
    return remaining;
  }

  /** Set OPTION to the value that the winning theme gives it, or else to its standard value. */
  @Primitive("custom-theme-recalc-variable")
  public Object recalculateOption(Symbol option) {
    Object form = layers.winningForm(option);
    boolean bound = values.isBound(option);
    if (form == NIL) {
      form = lisp.get(option, names.standardValue);
    } else if (!bound) {
      // The declaration will find it there.
      lisp.put(option, names.savedValue, form);
    }
    return form != NIL && (bound || lisp.get(option, names.forceValue) != NIL)
        ? values.set(option, values.evaluate(Lists.car(form)))
        : NIL;
  }

  /** Compute the attributes of FACE afresh from its specs, if it is defined. */
  @Primitive("custom-theme-recalc-face")
  void recalculateFace(Symbol face) {
    Symbol target = SettingKind.FACE.resolve(lisp, face);
    if (lisp.call("facep", target) != NIL) {
      lisp.call("face-spec-recalc", target, lisp.call("selected-frame"));
    }
  }

  /** Makes a face show just what its specs say, creating it if need be. */
  public void redefineFace(Symbol face) {
    lisp.call("face-spec-set", face, NIL, T);
  }

  private void recalculate(Symbol property, Symbol symbol) {
    if (property == names.themeFace) {
      recalculateFace(symbol);
    } else {
      recalculateOption(symbol);
    }
  }

  private Object[] settings(Symbol theme) {
    return Lists.toArray(lisp.get(theme, names.themeSettings));
  }

  private boolean isKnown(Object theme) {
    return Lists.memq(theme, lisp.valueOrNil(knownThemes)) != NIL;
  }

  private Object enabledExcept(Symbol theme) {
    ListBuilder others = new ListBuilder();
    for (var walk = new ListWalker(lisp.valueOrNil(names.enabledThemes)); walk.next(); ) {
      if (walk.car() != theme) {
        others.add(walk.car());
      }
    }
    return others.build();
  }
}
