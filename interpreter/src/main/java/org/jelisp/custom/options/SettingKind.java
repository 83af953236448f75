package org.jelisp.custom.options;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;

/** The two kinds of thing that have settings, and the properties that hold those of each. */
public enum SettingKind {
  OPTION("custom-set-variables"),
  FACE("custom-set-faces");

  private final String savingFunction;

  SettingKind(String savingFunction) {
    this.savingFunction = savingFunction;
  }

  /** Returns the name of the function whose call holds the saved settings of this kind. */
  public String savingFunction() {
    return savingFunction;
  }

  /** Returns the symbol that an alias stands for, or the symbol itself. */
  public Symbol resolve(Interpreter lisp, Symbol symbol) {
    if (this == OPTION) {
      return lisp.variables().base(symbol);
    }
    Object target = lisp.get(symbol, lisp.part(CustomSymbols.class).faceAlias);
    return target instanceof Symbol face && face != NIL ? face : symbol;
  }

  public Symbol layers(CustomSymbols names) {
    return this == OPTION ? names.themeValue : names.themeFace;
  }

  public Symbol saved(CustomSymbols names) {
    return this == OPTION ? names.savedValue : names.savedFace;
  }

  public Symbol customized(CustomSymbols names) {
    return this == OPTION ? names.customizedValue : names.customizedFace;
  }

  public Symbol backup(CustomSymbols names) {
    return this == OPTION ? names.backupValue : names.backupFace;
  }

  public Symbol comment(CustomSymbols names) {
    return this == OPTION ? names.variableComment : names.faceComment;
  }

  public Symbol savedComment(CustomSymbols names) {
    return this == OPTION ? names.savedVariableComment : names.savedFaceComment;
  }

  public Symbol customizedComment(CustomSymbols names) {
    return this == OPTION ? names.customizedVariableComment : names.customizedFaceComment;
  }
}
