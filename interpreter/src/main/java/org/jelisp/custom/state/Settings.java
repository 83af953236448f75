package org.jelisp.custom.state;

import static org.jelisp.data.Symbol.NIL;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jelisp.custom.file.CustomFile;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Several settings, or one, taken together: a group's members, or all that a screen shows. */
public final class Settings {
  private final List<Setting> members;

  public Settings(List<Setting> members) {
    this.members = List.copyOf(members);
  }

  /** Returns the options and faces of a group and of its subgroups, each once. */
  public static Settings ofGroup(Interpreter lisp, Symbol group) {
    List<Setting> members = new ArrayList<>();
    collect(lisp, group, new HashSet<>(), members);
    return new Settings(members);
  }

  /** Returns all that is set for this run only, in the order of the names. */
  public static Settings unsaved(Interpreter lisp) {
    CustomSymbols names = lisp.part(CustomSymbols.class);
    List<Setting> members = new ArrayList<>();
    for (Symbol symbol : lisp.obarray().all()) {
      if (lisp.get(symbol, names.customizedValue) != NIL) {
        members.add(new OptionSetting(lisp, symbol));
      }
      if (lisp.get(symbol, names.customizedFace) != NIL) {
        members.add(new FaceSetting(lisp, symbol));
      }
    }
    members.sort(Comparator.comparing(setting -> setting.symbol().name()));
    return new Settings(members);
  }

  public List<Setting> members() {
    return members;
  }

  /** Returns the state of the member that most needs attention. */
  public State state() {
    return members.stream()
        .map(Setting::state)
        .min(Comparator.naturalOrder())
        .orElse(State.STANDARD);
  }

  /** Returns the members that are set or changed, which is what saving a group is about. */
  public Settings modified() {
    return new Settings(members.stream().filter(Settings::isModified).toList());
  }

  /** Sets each setting to its value, provided that all the values fit. */
  public static void setAll(Map<Setting, Object> values) {
    values.forEach(Setting::requireFit);
    values.forEach(Setting::set);
  }

  /** Saves the present values in one write. If that fails, the settings stay as they were. */
  public void save(CustomFile file) {

    save(file, setting -> false);
  }

  /**
   * Like {@link #save}, but some are saved as they were set, even if code has changed them since.
   */
  public void save(CustomFile file, Predicate<Setting> asSet) {
    commit(
        setting ->
            setting.markAsSaved(
                asSet.test(setting) ? setting.recordedChoice() : setting.storedChoice()),
        file::save);
  }

  /** Like {@link #save}, but also writes all else that has been marked as saved or not saved. */
  public void saveAll(CustomFile file) {
    commit(setting -> setting.markAsSaved(setting.storedChoice()), file::saveAll);
  }

  /** Removes the user's settings, from the file too if there is one. */
  public void erase(@Nullable CustomFile file) {
    unsave(file);
    resetToSaved();
  }

  /** Removes the saved values, and leaves those in force alone. */
  public void unsave(@Nullable CustomFile file) {
    commit(
        Setting::markAsNotSaved,
        symbols -> {
          if (file != null && Files.exists(file.path())) {
            file.save(symbols);
          }
        });
  }

  public void resetToSaved() {
    members.forEach(Setting::resetToSaved);
  }

  /** Brings back the backup value of the members that have one. */
  public void useBackup() {
    members.stream().filter(Setting::hasBackup).forEach(Setting::useBackup);
  }

  public void setComment(String text) {
    members.forEach(setting -> setting.setComment(text));
  }

  /** Marks each member and writes the file, and takes the marks back if anything fails. */
  void commit(Consumer<Setting> mark, Consumer<Map<SettingKind, Set<Symbol>>> write) {
    List<Runnable> undo = members.stream().map(Setting::snapshot).toList();
    Map<SettingKind, Set<Symbol>> symbols = new HashMap<>();
    try {
      for (Setting setting : members) {
        mark.accept(setting);
        symbols.computeIfAbsent(setting.kind(), kind -> new HashSet<>()).add(setting.symbol());
      }
      write.accept(symbols);
    } catch (LispSignal refused) {
      undo.forEach(Runnable::run);
      throw refused;
    }
  }

  private static boolean isModified(Setting setting) {
    Object value = setting.computableValue();
    return setting.isUnsaved() || (value != null && setting.origin(value) == State.CHANGED);
  }

  private static void collect(
      Interpreter lisp, Symbol group, Set<List<Object>> seen, List<Setting> members) {
    CustomSymbols names = lisp.part(CustomSymbols.class);
    lisp.call("custom-load-symbol", group);
    for (Object member : Lists.elements(lisp.get(group, names.customGroup))) {
      Symbol symbol = Symbol.from(Lists.car(member));
      Object kind = Lists.nth(1, member);
      if (!seen.add(List.of(symbol, kind))) {
        continue;
      }
      if (kind == names.customGroup) {
        collect(lisp, symbol, seen, members);
      } else if (kind == names.customVariable || kind == names.customFace) {
        members.add(
            Setting.of(
                lisp, kind == names.customFace ? SettingKind.FACE : SettingKind.OPTION, symbol));
      }
    }
  }
}
