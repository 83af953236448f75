package org.jelisp.custom.state;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.syntax.Printer;

/** Lisp's way to the states of settings and to the operations on them. */
public final class StateFunctions {
  private final Interpreter lisp;
  private final CustomSymbols names;

  public StateFunctions(Interpreter lisp) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
  }

  /**
   * Return the state of SYMBOL: `standard', `set', `saved', `themed', `changed', `mismatch', or
   * `rogue' if it was never declared. KIND is `custom-variable', the default, `custom-face' or
   * `custom-group'. A group has the state of the member that most needs attention.
   */
  @Primitive("custom-state")
  Symbol state(Symbol symbol, @Opt Object kind) {
    return lisp.intern(settings(symbol, kind).state().lispName());
  }

  /**
   * Return the state of OPTION as `custom-state' does, without checking its type. VALUE stands in
   * for the value if OPTION has none.
   */
  @Primitive("custom-variable-state")
  Symbol optionState(Symbol option, Object value) {
    Setting setting = new OptionSetting(lisp, option);
    boolean bound = lisp.part(OptionValues.class).isBound(option);
    return lisp.intern(setting.origin(bound ? setting.value() : value).lispName());
  }

  /** Return the state of FACE as `custom-state' does, without checking its spec. */
  @Primitive("custom-face-state")
  Symbol faceState(Symbol face) {
    return lisp.intern(new FaceSetting(lisp, face).origin(NIL).lispName());
  }

  /**
   * Carry out OPERATION on SYMBOL, of a KIND as for `custom-state', and return its new state.
   *
   * <p>`set' installs ARGUMENT, which for a group is an alist of members and values. `save' writes
   * to the custom file. `reset-saved' goes back to the saved value, and `erase' removes it.
   * `use-backup' brings back the value replaced last. `comment' attaches the string ARGUMENT.
   */
  @Primitive("custom-operate")
  Symbol operate(Symbol operation, Symbol symbol, @Opt Object kind, Object argument) {
    Settings settings = settings(symbol, kind);
    boolean group = kind == names.customGroup;
    switch (operation.name()) {
      case "set" ->
          Settings.setAll(
              group
                  ? memberValues(settings, argument)
                  : Map.of(settings.members().get(0), argument));
      case "save" ->
          (group ? settings.modified() : settings)
              .save(SavingFunctions.writable(lisp, lisp.call("custom-file")));
      case "erase" -> {
        Object file = lisp.call("custom-file", T);
        settings.erase(file == NIL ? null : SavingFunctions.writable(lisp, file));
      }
      case "reset-saved" -> settings.resetToSaved();
      case "use-backup" -> {
        if (group) {
          settings.useBackup();
        } else {
          settings.members().get(0).useBackup();
        }
      }
      case "comment" ->
          settings.setComment(argument == NIL ? "" : LispString.from(argument).toString());
      default -> throw Signals.error("Unknown operation ‘" + operation + "’");
    }
    return lisp.intern(settings.state().lispName());
  }

  /** Return the settings that are set but not saved, each as (SYMBOL KIND). */
  @Primitive("custom-unsaved-options")
  Object unsaved() {
    ListBuilder list = new ListBuilder();
    for (Setting setting : Settings.unsaved(lisp).members()) {
      Symbol kind = setting.kind() == SettingKind.FACE ? names.customFace : names.customVariable;
      list.add(Lists.of(setting.symbol(), kind));
    }
    return list.build();
  }

  private Settings settings(Symbol symbol, Object kind) {
    if (kind == names.customGroup) {
      return Settings.ofGroup(lisp, symbol);
    }
    if (kind != NIL && kind != names.customVariable && kind != names.customFace) {
      throw Signals.error("Unknown kind of setting ‘" + Printer.prin1(kind) + "’");
    }
    lisp.call("custom-load-symbol", symbol);
    SettingKind settingKind = kind == names.customFace ? SettingKind.FACE : SettingKind.OPTION;
    return new Settings(List.of(Setting.of(lisp, settingKind, symbol)));
  }

  private static Map<Setting, Object> memberValues(Settings group, Object alist) {
    Map<Symbol, Setting> members = new HashMap<>();
    group.members().forEach(setting -> members.putIfAbsent(setting.symbol(), setting));
    Map<Setting, Object> values = new LinkedHashMap<>();
    for (Object pair : Lists.elements(alist)) {
      Setting setting = members.get(Symbol.from(Lists.car(pair)));
      if (setting == null) {
        throw Signals.of("user-error", Lists.car(pair) + " is not in the group");
      }
      values.put(setting, Lists.cdr(pair));
    }
    return values;
  }
}
