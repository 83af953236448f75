package org.jelisp.custom.themes;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.custom.file.Ledger;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Takes in the settings that a theme, or the user's custom file, gives to options and faces. */
public final class ThemeEntries {
  private final Interpreter lisp;
  private final CustomSymbols names;
  private final OptionValues values;
  private final Layers layers;
  private final Themes themes;

  public ThemeEntries(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.values = lisp.part(OptionValues.class);
    this.layers = lisp.part(Layers.class);
    this.themes = lisp.part(Themes.class);
  }

  /**
   * Give THEME the option values in ENTRIES, which are as for `custom-set-variables'. They take
   * effect when THEME is enabled, or at once if it is `user'.
   */
  @Primitive("custom-theme-set-variables")
  void setVariables(Symbol theme, Object... entries) {
    themes.check(theme);
    boolean atOnce = layers.appliesAtOnce(theme);
    for (Object entry : entries) {
      Symbol option = lisp.variables().base(Symbol.from(Lists.car(entry)));
      Object requests = Lists.nth(3, entry);
      if (atOnce) {
        loadLibraries(option, requests);
      }
    }
    for (Object entry : SettingOrder.of(lisp, entries)) {
      Symbol option = lisp.variables().base((Symbol) Lists.car(entry));
      layers.set(names.themeValue, option, theme, Lists.nth(1, entry));
      if (atOnce) {
        applyToOption(theme, option, entry);
      }
    }
  }

  /**
   * Give THEME the face specs in ENTRIES, which are as for `custom-set-faces'. They take effect
   * when THEME is enabled, or at once if it is `user'.
   */
  @Primitive("custom-theme-set-faces")
  void setFaces(Symbol theme, Object... entries) {
    themes.check(theme);
    for (Object entry : entries) {
      if (!Lists.isList(entry)) {
        throw Signals.error("Incompatible Custom theme spec");
      }
      Symbol face = SettingKind.FACE.resolve(lisp, Symbol.from(Lists.car(entry)));
      boolean underUser = theme != names.user && layers.winner(names.themeFace, face) == names.user;
      boolean atOnce = layers.appliesAtOnce(theme);
      if (atOnce && !underUser) {
        lisp.put(face, names.savedFace, Lists.nth(1, entry));
        lisp.put(face, names.savedFaceComment, Lists.nth(3, entry));
      }
      layers.set(names.themeFace, face, theme, Lists.nth(1, entry));
      if (atOnce) {
        applyToFace(theme, face, entry);
      }
    }
  }

  /** Loading may declare options, and with them the order in which they must be set. */
  private void loadLibraries(Symbol option, Object requests) {
    for (var walk = new ListWalker(requests); walk.next(); ) {
      lisp.call("require", walk.car(), NIL, T);
    }
    Object autoload = lisp.get(option, names.customAutoload);
    if (autoload != NIL
        && autoload != lisp.intern("noset")
        && lisp.get(option, names.standardValue) == NIL) {
      lisp.call("custom-load-symbol", option);
    }
  }

  private void applyToOption(Symbol theme, Symbol option, Object entry) {
    Object form = Lists.nth(1, entry);
    boolean now = Lists.nth(2, entry) != NIL;
    Object requests = Lists.nth(3, entry);
    Object comment = Lists.nth(4, entry);
    if (requests != NIL) {
      lisp.put(option, names.customRequests, requests);
    }
    lisp.put(option, names.savedValue, Lists.of(form));
    lisp.put(option, names.savedVariableComment, comment);
    if (theme == names.user) {
      lisp.part(Ledger.class).noteGiven(SettingKind.OPTION, option, form, comment);
    }
    if (now) {
      lisp.put(option, names.forceValue, T);
    } else if (!values.isBound(option)) {
      return;
    }
    try (var caught = lisp.handlers().catchInJava()) {
      values.set(option, values.evaluate(form));
    } catch (LispSignal failure) {
      values.requireError(failure);
      lisp.call(
          "message", LispString.of("Error setting %s: %s"), option, failure.error(lisp.obarray()));
    }
    lisp.put(option, names.variableComment, comment);
  }

  private void applyToFace(Symbol theme, Symbol face, Object entry) {
    Object spec = Lists.nth(1, entry);
    Object comment = Lists.nth(3, entry);
    if (theme == names.user) {
      lisp.part(Ledger.class).noteGiven(SettingKind.FACE, face, spec, comment);
    }
    if (Lists.nth(2, entry) != NIL) {
      lisp.put(face, names.forceFace, lisp.intern("rogue"));
    } else if (lisp.call("facep", face) == NIL) {
      return;
    }
    lisp.put(face, names.faceComment, comment);
    themes.redefineFace(face);
  }
}
