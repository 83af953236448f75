package org.jelisp.custom.options;

import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;

/** The symbols under which customization keeps its facts, interned once. */
public final class CustomSymbols {
  public final Symbol standardValue;
  public final Symbol savedValue;
  public final Symbol customizedValue;
  public final Symbol backupValue;
  public final Symbol forceValue;
  public final Symbol themeValue;
  public final Symbol variableComment;
  public final Symbol savedVariableComment;
  public final Symbol customizedVariableComment;

  public final Symbol defaultFaceSpec;
  public final Symbol savedFace;
  public final Symbol customizedFace;
  public final Symbol backupFace;
  public final Symbol forceFace;
  public final Symbol themeFace;
  public final Symbol faceComment;
  public final Symbol savedFaceComment;
  public final Symbol customizedFaceComment;
  public final Symbol faceAlias;
  public final Symbol faceModified;

  /** Holds the value that resulted when Customize last set an option or a face. */
  public final Symbol outcome;

  public final Symbol customType;
  public final Symbol customSet;
  public final Symbol customGet;
  public final Symbol customRequests;
  public final Symbol customDependencies;
  public final Symbol customAutoload;

  public final Symbol customGroup;
  public final Symbol customVariable;
  public final Symbol customFace;

  public final Symbol themeSettings;
  public final Symbol enabledThemes;
  public final Symbol user;
  public final Symbol changed;
  public final Symbol quote;

  public CustomSymbols(Interpreter lisp) {
    standardValue = lisp.intern("standard-value");
    savedValue = lisp.intern("saved-value");
    customizedValue = lisp.intern("customized-value");
    backupValue = lisp.intern("backup-value");
    forceValue = lisp.intern("force-value");
    themeValue = lisp.intern("theme-value");
    variableComment = lisp.intern("variable-comment");
    savedVariableComment = lisp.intern("saved-variable-comment");
    customizedVariableComment = lisp.intern("customized-variable-comment");
    defaultFaceSpec = lisp.intern("face-defface-spec");
    savedFace = lisp.intern("saved-face");
    customizedFace = lisp.intern("customized-face");
    backupFace = lisp.intern("backup-face");
    forceFace = lisp.intern("force-face");
    themeFace = lisp.intern("theme-face");
    faceComment = lisp.intern("face-comment");
    savedFaceComment = lisp.intern("saved-face-comment");
    customizedFaceComment = lisp.intern("customized-face-comment");
    faceAlias = lisp.intern("face-alias");
    faceModified = lisp.intern("face-modified");
    outcome = lisp.intern("custom--outcome");
    customType = lisp.intern("custom-type");
    customSet = lisp.intern("custom-set");
    customGet = lisp.intern("custom-get");
    customRequests = lisp.intern("custom-requests");
    customDependencies = lisp.intern("custom-dependencies");
    customAutoload = lisp.intern("custom-autoload");
    customGroup = lisp.intern("custom-group");
    customVariable = lisp.intern("custom-variable");
    customFace = lisp.intern("custom-face");
    themeSettings = lisp.intern("theme-settings");
    enabledThemes = lisp.intern("custom-enabled-themes");
    user = lisp.intern("user");
    changed = lisp.intern("changed");
    quote = lisp.intern("quote");
  }
}
