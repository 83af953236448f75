package org.jelisp.custom.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** The settings of one kind that a save is about, and the rule for which side wins. */
final class Changes {
  private final Interpreter lisp;
  private final SettingKind kind;
  private final Path file;
  private final Set<Symbol> decided;
  private final Map<Symbol, Entry> saved;
  private final Map<Symbol, Choice> lastKnown;
  private final Set<Symbol> insisted = new HashSet<>();
  private final Set<Symbol> concerned = new HashSet<>();

  /** The {@code decided} settings win over the file; {@code others} only if they changed here. */
  Changes(Interpreter lisp, SettingKind kind, Path file, Set<Symbol> decided, List<Symbol> others) {
    this.lisp = lisp;
    this.kind = kind;
    this.file = file;
    this.decided = decided;
    List<Symbol> candidates = new ArrayList<>(decided);
    candidates.addAll(others);
    this.saved = lisp.part(SavedSettings.class).among(kind, candidates, decided);
    this.lastKnown = lisp.part(Ledger.class).lastKnown(kind, file);
    decided.forEach(symbol -> insisted.add(kind.resolve(lisp, symbol)));
    concerned.addAll(insisted);
    concerned.addAll(saved.keySet());
    others.stream().filter(lastKnown::containsKey).forEach(concerned::add);
  }

  SettingKind kind() {
    return kind;
  }

  Merge mergeInto(SettingsText settings, EntryPrinter printer) {
    Merge merge = new Merge(lisp, kind, printer, settings, concerned);
    // A file that has lost its whole form has erased nothing on purpose.
    boolean formIsMissing = settings.forms(kind).isEmpty();
    for (Symbol setting : concerned) {
      lisp.budget().step();
      Entry mine = saved.get(setting);
      Entry theirs = merge.found(setting);
      Choice before = lastKnown.get(setting);
      boolean changedHere = insisted.contains(setting) || !Choice.same(choice(mine), before);
      boolean changedThere = !formIsMissing && !Choice.same(choice(theirs), before);
      if (changedThere && !changedHere) {
        continue;
      }
      if (mine == null) {
        merge.remove(setting);
      } else {
        merge.put(setting, mine, theirs);
      }
    }
    return merge;
  }

  void noteSaved() {
    for (Symbol setting : concerned) {
      lastKnown.compute(setting, (unused, before) -> choice(saved.get(setting)));
    }
    Ledger ledger = lisp.part(Ledger.class);
    ledger.noteSaved(kind, file, lastKnown);
    ledger.decided(kind).removeAll(decided);
  }

  private static @Nullable Choice choice(@Nullable Entry entry) {
    return entry == null ? null : entry.choice();
  }
}
