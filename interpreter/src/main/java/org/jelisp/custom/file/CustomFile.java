package org.jelisp.custom.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.FileErrors;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.builtins.system.Environment;
import org.jelisp.custom.disk.SafeFile;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;

/** A file of saved settings. Its callers decide whether Lisp code may reach it. */
public final class CustomFile {
  /** Beyond this many characters, the entries of a file could fill a small heap. */
  private static final int LARGE = 1 << 20;

  /** The time allowed for going through a file; far more than that takes. */
  private static final long NANOS_PER_BYTE = 5000;

  private final Interpreter lisp;

  /** Warnings go to the host of whoever chose the file, even while inspected code is silenced. */
  private final Host host;

  private final Path path;
  private final String name;
  private final Ledger ledger;

  public CustomFile(Interpreter lisp, Path path) {
    this.lisp = lisp;
    this.host = lisp.host();
    this.path = path.toAbsolutePath();
    this.name = FileAccess.nameOf(path);
    this.ledger = lisp.part(Ledger.class);
  }

  /** Returns the name of the file that is used when the user names none. */
  public static String defaultName(Interpreter lisp) {
    return lisp.part(Environment.class).ownDirectory("XDG_CONFIG_HOME", "~/.config") + "/custom.el";
  }

  public Path path() {
    return path;
  }

  /**
   * Applies the saving forms, if the file exists, and runs nothing else in it. An argument that
   * cannot be evaluated is reported and passed over.
   */
  public void load() {
    load(Integer.MAX_VALUE);
  }

  /**
   * Like {@link #load}, for a caller that will declare nothing more: in a very large file, entries
   * whose name no code has used are left out.
   */
  public void loadKnown() {
    load(LARGE);
  }

  private void load(int longestLoadedWhole) {
    SettingsText settings;
    try {
      settings =
          new SettingsText(
              lisp, new FileText(path, allowingTimeFor(new SafeFile(lisp, path).read())));
    } catch (IOException failure) {
      throw FileErrors.signal("Cannot read settings", failure, name);
    }
    try (var bound = lisp.bind(lisp.intern("load-file-name"), LispString.of(name))) {
      for (SettingsText.Form form : settings.forms()) {
        Object known =
            settings.text().length() > longestLoadedWhole ? settings.arguments(form).known() : null;
        lisp.apply(
            form.kind().savingFunction(), evaluate(known != null ? known : settings.read(form)));
      }
    }
  }

  /** Writes the given settings, or removes those that are not saved, and touches no others. */
  public void save(Map<SettingKind, Set<Symbol>> settings) {
    write(settings, List.of());
  }

  /** Like {@link #save}, but also writes all that has changed here since the file was last seen. */
  public void saveAll(Map<SettingKind, Set<Symbol>> settings) {
    Map<SettingKind, Set<Symbol>> decided = new HashMap<>();
    for (SettingKind kind : SettingKind.values()) {
      Set<Symbol> symbols = new HashSet<>(settings.getOrDefault(kind, Set.of()));
      symbols.addAll(ledger.decided(kind));
      decided.put(kind, symbols);
    }
    write(decided, lisp.obarray().all());
  }

  /** Returns {@code text}, taken for this file's, with all saved settings of one kind in it. */
  public String withSettings(SettingKind kind, String text) {
    Changes changes = new Changes(lisp, kind, path, ledger.decided(kind), lisp.obarray().all());
    // The byte-order mark outranks any coding cookie in the text.
    byte[] content = ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8);
    return TextFile.decode(edited(content, List.of(changes)).finish(), name).text();
  }

  private Object[] evaluate(Object arguments) {
    List<Object> entries = new ArrayList<>();
    for (Object argument : Lists.elements(arguments)) {
      try (var caught = lisp.handlers().catchInJava()) {
        entries.add(lisp.eval(argument));
      } catch (LispSignal failure) {
        lisp.part(OptionValues.class).requireError(failure);
        Object cause = lisp.call("error-message-string", failure.error(lisp.obarray()));
        host.printError(name + ": passing over an entry: " + cause + "\n");
      }
    }
    return entries.toArray();
  }

  private void write(Map<SettingKind, Set<Symbol>> decided, List<Symbol> others) {
    List<Changes> changes = new ArrayList<>();
    for (SettingKind kind : SettingKind.values()) {
      changes.add(new Changes(lisp, kind, path, decided.getOrDefault(kind, Set.of()), others));
    }
    new SafeFile(lisp, path)
        .update(
            "Cannot save settings", content -> edited(allowingTimeFor(content), changes).finish());
    changes.forEach(Changes::noteSaved);
  }

  /** A time limit is for loaded code, which a large file must not make look endless. */
  private byte[] allowingTimeFor(byte[] content) {
    lisp.budget().extend(content.length * NANOS_PER_BYTE);
    return content;
  }

  /** The result does not hold on to the old text, which leaves room for finishing it. */
  private EncodedText edited(byte[] content, List<Changes> allChanges) {
    FileText file = new FileText(path, content);
    SettingsText settings = new SettingsText(lisp, file);
    EntryPrinter printer = new EntryPrinter(lisp, file);
    Map<SettingKind, Merge> newForms = new HashMap<>();
    for (Changes changes : allChanges) {
      Merge merge = changes.mergeInto(settings, printer);
      if (merge.hasChanges() || settings.forms(changes.kind()).size() != 1) {
        newForms.put(changes.kind(), merge);
      }
    }
    EncodedText text = file.newVersion();
    Rewrite.write(settings, newForms, text);
    return text;
  }
}
