package org.jelisp.custom.state;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.Map;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** The work behind Emacs's {@code customize-set-...} and {@code customize-save-...} functions. */
public final class SavingFunctions {
  private final Interpreter lisp;
  private final CustomSymbols names;
  private final OptionValues values;

  public SavingFunctions(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.values = lisp.part(OptionValues.class);
  }

  static CustomFile writable(Interpreter lisp, Object fileName) {
    String name = LispString.from(fileName).toString();
    return new CustomFile(lisp, lisp.part(FileAccess.class).forWriting(name));
  }

  /** Set OPTION to VALUE with COMMENT, for `customize-set-variable'. */
  @Primitive("custom--set-option")
  void setOption(Symbol option, Object value, @Nullable LispString comment) {
    Setting setting = new OptionSetting(lisp, option);
    Object stored = setting.store(value);
    setting.putUserLayer(stored);
    setting.install(value);
    setting.put(names.customizedValue, stored);
    if (comment != null) {
      setting.putComment(comment.length() == 0 ? NIL : comment);
      setting.put(names.customizedVariableComment, setting.get(names.variableComment));
    }
  }

  /** Set OPTION to VALUE with COMMENT and mark it as saved, then write FILE unless it is nil. */
  @Primitive("custom--save-option")
  void saveOption(Symbol option, Object value, @Nullable LispString comment, Object file) {
    setOption(option, value, comment);
    Setting setting = new OptionSetting(lisp, option);
    if (file == NIL) {
      setting.markAsSaved(setting.store(value));
    } else {
      saveAsSet(new Settings(List.of(setting)), file);
    }
  }

  /** Mark all that is set as saved, and write FILE. */
  @Primitive("custom--save-unsaved")
  void saveUnsaved(Object file) {
    saveAsSet(Settings.unsaved(lisp), file);
  }

  /** Write all that is marked as saved to FILE. */
  @Primitive("custom--write-settings")
  void write(Object file) {
    writable(lisp, file).saveAll(Map.of());
  }

  /** Return TEXT, which is called NAME, with the saved options in it, or the faces if FACES. */
  @Primitive("custom--text-with-settings")
  LispString textWithSettings(LispString text, LispString name, boolean faces) {
    String absolute = lisp.part(FileAccess.class).absolute(name.toString());
    CustomFile file = new CustomFile(lisp, FileAccess.pathOf(absolute));
    return LispString.of(
        file.withSettings(faces ? SettingKind.FACE : SettingKind.OPTION, text.toString()));
  }

  /**
   * Mark the present value of OPTION as set by the user, unless it is the saved or standard one.
   * Return non-nil if that changes the mark.
   */
  @Primitive("customize-mark-as-set")
  boolean markAsSet(Symbol option) {
    lisp.call("custom-load-symbol", option);
    Setting setting = new OptionSetting(lisp, option);
    Object value = values.get(option);
    Object before = setting.get(names.customizedValue);
    Object saved = setting.get(names.savedValue);
    boolean expected =
        values.yields(saved != NIL ? saved : setting.get(names.standardValue), value);
    Object after = expected ? NIL : setting.store(value);
    setting.put(names.customizedValue, after);
    if (!expected || saved != NIL) {
      setting.putUserLayer(setting.store(value));
    }
    return !Equality.equal(before, after);
  }

  /**
   * Mark the present value of OPTION to be written by `custom-save-all', unless it is the standard
   * one. Return non-nil if that changes the mark.
   */
  @Primitive("customize-mark-to-save")
  boolean markToSave(Symbol option) {
    lisp.call("custom-load-symbol", option);
    Setting setting = new OptionSetting(lisp, option);
    Object value = values.get(option);
    Object before = setting.get(names.savedValue);
    Object comment = setting.get(names.customizedVariableComment);
    boolean standard = comment == NIL && values.yields(setting.get(names.standardValue), value);
    Object after = standard ? NIL : setting.store(value);
    setting.put(names.savedValue, after);
    setting.put(names.customizedValue, NIL);
    if (comment != NIL) {
      setting.put(names.savedVariableComment, comment);
    }
    return !Equality.equal(before, after);
  }

  private void saveAsSet(Settings settings, Object file) {
    settings.commit(
        setting -> setting.markAsSaved(setting.get(setting.kind().customized(names))),
        symbols -> writable(lisp, file).saveAll(symbols));
  }
}
