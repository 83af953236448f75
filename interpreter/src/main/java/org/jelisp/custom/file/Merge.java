package org.jelisp.custom.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Brings this interpreter's changes of one kind into the arguments that a file has now. */
final class Merge {
  private final Interpreter lisp;
  private final SettingKind kind;
  private final EntryPrinter printer;
  private final List<Argument> arguments;

  /** Where the arguments about each setting are. The last one is in force. */
  private final Map<Symbol, List<Integer>> places = new HashMap<>();

  private final TreeMap<String, Argument> added = new TreeMap<>();
  private boolean changed;

  Merge(Interpreter lisp, SettingKind kind, EntryPrinter printer, List<Argument> found) {
    this.lisp = lisp;
    this.kind = kind;
    this.printer = printer;
    this.arguments = new ArrayList<>(found);
    for (int i = 0; i < found.size(); i++) {
      Symbol name = found.get(i).name();
      if (name != null) {
        places.computeIfAbsent(kind.resolve(lisp, name), unused -> new ArrayList<>()).add(i);
      }
    }
  }

  /** Returns what the file says about a setting, if it says it as plain data. */
  @Nullable Entry found(Symbol setting) {
    List<Integer> at = places.get(setting);
    return at == null ? null : arguments.get(at.get(at.size() - 1)).entry();
  }

  void put(Symbol setting, Entry entry) {
    List<Integer> at = places.get(setting);
    if (at == null) {
      added.put(entry.name().name(), Argument.of(entry, printer.print(entry)));
      changed = true;
      return;
    }
    Entry older = found(setting);
    boolean declared = lisp.part(SavedSettings.class).isDeclared(kind, setting);
    Entry newer = older == null ? entry : entry.succeeding(older, declared);
    if (older == null || !newer.saysTheSameAs(older)) {
      int last = at.get(at.size() - 1);
      arguments.set(last, arguments.get(last).replacedBy(newer, printer.print(newer)));
      removeAt(at.subList(0, at.size() - 1));
      changed = true;
    }
  }

  void remove(Symbol setting) {
    removeAt(places.getOrDefault(setting, List.of()));
  }

  boolean hasChanges() {
    return changed;
  }

  /** Returns the arguments, with new ones in their alphabetical places among the old. */
  List<Argument> result() {
    int lastOpaque = arguments.size() - 1;
    while (lastOpaque >= 0 && !arguments.get(lastOpaque).isOpaque()) {
      lastOpaque--;
    }
    // New entries follow any code, which could otherwise override them.
    List<Argument> result = new ArrayList<>(arguments.subList(0, lastOpaque + 1));
    TreeMap<String, Argument> waiting = new TreeMap<>(added);
    for (Argument argument : arguments.subList(lastOpaque + 1, arguments.size())) {
      Symbol name = argument.name();
      if (name != null) {
        Map<String, Argument> earlier = waiting.headMap(name.name());
        result.addAll(earlier.values());
        earlier.clear();
      }
      result.add(argument);
    }
    result.addAll(waiting.values());
    return result;
  }

  private void removeAt(List<Integer> indexes) {
    for (int index : indexes) {
      arguments.set(index, arguments.get(index).removed());
      changed = true;
    }
  }
}
