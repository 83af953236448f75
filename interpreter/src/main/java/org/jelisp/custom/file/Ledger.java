package org.jelisp.custom.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;

/**
 * Remembers what this interpreter took from each file and what it has decided since, so that a save
 * can tell its own changes from those of other processes.
 */
public final class Ledger {
  private final Interpreter lisp;

  /** For each kind and file, the settings as they were when last loaded or saved. */
  private final Map<SettingKind, Map<String, Map<Symbol, Choice>>> known = new HashMap<>();

  private final Map<SettingKind, Set<Symbol>> decided = new HashMap<>();

  public Ledger(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Notes an entry given to {@code custom-set-variables} or {@code custom-set-faces}. */
  public void noteGiven(SettingKind kind, Symbol symbol, Object value, Object comment) {
    if (!(lisp.valueOrNil(lisp.intern("load-file-name")) instanceof LispString file)) {
      decided(kind).add(symbol);
      return;
    }
    decided(kind).remove(symbol);
    // The files stay in the order of their last use, so that the latest word counts.
    Map<Symbol, Choice> settings = files(kind).remove(file.toString());
    if (settings == null) {
      settings = new HashMap<>();
    }
    settings.put(symbol, new Choice(value, comment));
    files(kind).put(file.toString(), settings);
  }

  /** Returns the settings given since the last save other than by loading a file. */
  Set<Symbol> decided(SettingKind kind) {
    Set<Symbol> symbols = decided.get(kind);
    if (symbols == null) {
      symbols = new HashSet<>();
      decided.put(kind, symbols);
    }
    return symbols;
  }

  /** Returns the settings last exchanged with a file, under any of its names. */
  Map<Symbol, Choice> lastKnown(SettingKind kind, Path file) {
    Map<Symbol, Choice> settings = new HashMap<>();
    files(kind)
        .forEach(
            (name, exchanged) -> {
              if (isSameFile(name, file)) {
                exchanged.forEach(
                    (symbol, choice) -> settings.put(kind.resolve(lisp, symbol), choice));
              }
            });
    return settings;
  }

  void noteSaved(SettingKind kind, Path file, Map<Symbol, Choice> settings) {
    files(kind).keySet().removeIf(name -> isSameFile(name, file));
    files(kind).put(FileAccess.nameOf(file), settings);
  }

  private Map<String, Map<Symbol, Choice>> files(SettingKind kind) {
    Map<String, Map<Symbol, Choice>> files = known.get(kind);
    if (files == null) {
      files = new LinkedHashMap<>();
      known.put(kind, files);
    }
    return files;
  }

  private static boolean isSameFile(String name, Path file) {
    try {
      return FileAccess.isOnDisk(file)
          ? Files.isSameFile(FileAccess.pathOf(name), file)
          : name.equals(FileAccess.nameOf(file));
    } catch (IOException | IllegalArgumentException gone) {
      return false;
    }
  }
}
