package org.jelisp.custom.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Brings this interpreter's changes of one kind into the arguments that a file has now. It goes
 * through those once to find the settings concerned and once to write, and keeps no others.
 */
final class Merge {
  private static final Argument HEADING =
      Argument.comments(
          List.of(
              ";; Saved settings.  You may edit them; keep one form of this kind in the file."));

  /** An argument, and how many come before it. */
  private record Numbered(int index, Argument argument) {}

  private final Interpreter lisp;
  private final SettingKind kind;
  private final EntryPrinter printer;
  private final SettingsText settings;

  /** The arguments about each setting concerned. The last one is in force. */
  private final Map<Symbol, List<Numbered>> places = new HashMap<>();

  private final Map<Integer, Argument> replaced = new HashMap<>();
  private final TreeMap<String, Argument> added = new TreeMap<>();
  private int lastOpaque = -1;

  Merge(
      Interpreter lisp,
      SettingKind kind,
      EntryPrinter printer,
      SettingsText settings,
      Set<Symbol> concerned) {
    this.lisp = lisp;
    this.kind = kind;
    this.printer = printer;
    this.settings = settings;
    forEachArgument(
        (argument, index) -> {
          Symbol name = argument.name();
          Symbol setting = name == null ? null : kind.resolve(lisp, name);
          if (setting != null && concerned.contains(setting)) {
            places
                .computeIfAbsent(setting, unused -> new ArrayList<>(1))
                .add(new Numbered(index, argument));
          } else if (argument.isOpaque()) {
            lastOpaque = index;
          }
        });
  }

  /** Returns what the file says about a setting, if it says it as plain data. */
  @Nullable Entry found(Symbol setting) {
    List<Numbered> at = places.get(setting);
    if (at == null) {
      return null;
    }
    String text = at.get(at.size() - 1).argument.text();
    return Entry.quotedIn(lisp, kind, new Reader(lisp.obarray(), text, 0, 0).nextRequired());
  }

  /** {@code older} is what {@link #found} gives for the setting. */
  void put(Symbol setting, Entry entry, @Nullable Entry older) {
    List<Numbered> at = places.get(setting);
    if (at == null) {
      added.put(entry.name().name(), Argument.of(entry, printer.print(entry)));
      return;
    }
    boolean declared = lisp.part(SavedSettings.class).isDeclared(kind, setting);
    Entry newer = older == null ? entry : entry.succeeding(older, declared);
    if (older == null || !newer.saysTheSameAs(older)) {
      Numbered last = at.get(at.size() - 1);
      remove(setting);
      replaced.put(last.index, last.argument.replacedBy(newer, printer.print(newer)));
    }
  }

  void remove(Symbol setting) {
    for (Numbered place : places.getOrDefault(setting, List.of())) {
      replaced.put(place.index, place.argument.removed());
    }
  }

  boolean hasChanges() {
    return !added.isEmpty() || !replaced.isEmpty();
  }

  /** Writes the form, with new arguments in their alphabetical places among the old. */
  void writeTo(EncodedText out) {
    FormWriter form = new FormWriter(out, kind);
    forEachArgument(
        (old, index) -> {
          Argument argument = replaced.getOrDefault(index, old);
          Symbol name = argument.name();
          // New entries follow any code, which could otherwise override them.
          if (name != null && index > lastOpaque) {
            Map<String, Argument> earlier = added.headMap(name.name());
            earlier.values().forEach(form::add);
            earlier.clear();
          }
          form.add(argument);
        });
    added.values().forEach(form::add);
    form.end();
  }

  private void forEachArgument(ObjIntConsumer<Argument> action) {
    List<SettingsText.Form> forms = settings.forms(kind);
    if (forms.isEmpty()) {
      action.accept(HEADING, 0);
    }
    int[] count = {0};
    for (SettingsText.Form form : forms) {
      settings.arguments(form).forEach(argument -> action.accept(argument, count[0]++));
    }
  }
}
