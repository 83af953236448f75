package org.jelisp.inspect.history;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jelisp.builtins.load.Loader;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.Entry;
import org.jelisp.catalog.FaceEntry;
import org.jelisp.catalog.Presence;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.setup.Library;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;
import org.jelisp.inspect.startup.PackageLoader;
import org.jelisp.inspect.survey.Survey;
import org.jspecify.annotations.Nullable;

/** A question about one name, which is put before a configuration is loaded and answered after. */
public final class Inquiry {
  private final Interpreter lisp;
  private final Inspector inspector;
  private final NameIndex index;
  private final Symbol name;
  private final Set<String> names = new HashSet<>();
  private final VariableTrace variable;
  private final FaceTrace face;
  private @Nullable String lateLibrary;

  /** Begins to follow the name. The packages must be on `load-path' already. */
  public Inquiry(Interpreter lisp, String asked) {
    this.lisp = lisp;
    this.inspector = lisp.part(Inspector.class);
    this.index = lisp.part(NameIndex.class);
    Occurrence alias = index.first(asked, NameRole.VARIABLE_ALIAS, NameRole.FACE_ALIAS);
    this.name = lisp.intern(alias == null || alias.related().isEmpty() ? asked : alias.related());
    names.addAll(List.of(asked, name.name()));
    index.all(NameRole.VARIABLE_ALIAS).stream()
        .filter(other -> other.related().equals(name.name()))
        .forEach(other -> names.add(other.name()));
    inspector.editor().meet(name);
    takeStandardOfEmacs();
    this.variable = new VariableTrace(lisp, name, names);
    this.face = new FaceTrace(lisp, name, names);
  }

  /** Jelisp has some of the editor's names too, but not always with that Emacs's values. */
  private void takeStandardOfEmacs() {
    Catalog catalog = inspector.editor().catalog();
    Symbol base = lisp.variables().base(name);
    VariableEntry ofVariable = catalog.variable(base.name());
    String value =
        ofVariable == null || ofVariable.isConstant() ? null : ofVariable.standardValue();
    if (value != null && lisp.variables().findDefault(base) != null) {
      lisp.variables().setDefault(base, lisp.call("read", LispString.of(value)));
    }
    FaceEntry ofFace = catalog.face(name.name());
    String spec = ofFace == null ? null : ofFace.spec();
    if (spec != null && lisp.call("facep", name) != NIL) {
      lisp.put(name, lisp.intern("face-defface-spec"), lisp.call("read", LispString.of(spec)));
    }
  }

  /** Returns the name with its aliases. */
  public Set<String> names() {
    return Set.copyOf(names);
  }

  /**
   * Loads the library that declares the name, if nothing has: only then does it mean anything, and
   * some settings wait for that.
   */
  public void loadItsLibrary() {
    Occurrence declaration = declarationInPackage();
    Entry entry = entry();
    if (declaration != null) {
      loadUnlessLoaded(index.libraryOf(declaration).name());
    } else if (entry == null) {
      loadByPrefix();
    } else if (entry.presence() != Presence.START) {
      String library = entry.library();
      loadUnlessLoaded(library);
      inspector.computeOr(false, () -> library != null && inspector.editor().load(library));
    }
    inspector.contain(() -> lisp.call("custom-load-symbol", name));
    // An old name may be kept in a library of its own.
    for (String other : names) {
      Occurrence alias = index.first(other, NameRole.VARIABLE_ALIAS);
      if (alias != null && !lisp.intern(other).has(Symbol.ALIAS)) {
        lisp.part(PackageLoader.class).declare(lisp.intern(other), SettingKind.OPTION);
      }
    }
  }

  /** A package's macro may make up the name, which no scan then finds. */
  private void loadByPrefix() {
    String text = name.name();
    for (int end = text.lastIndexOf('-'); end > 0; end = text.lastIndexOf('-', end - 1)) {
      Library library = index.library(text.substring(0, end));
      if (library != null && !name.has(Symbol.SPECIAL) && lisp.call("facep", name) == NIL) {
        if (lisp.call("featurep", lisp.intern(library.name())) == NIL) {
          lateLibrary = library.name();
        }
        inspector.computeOr(
            NIL,
            () -> {
              lisp.part(PackageLoader.class).loadWhole(library);
              return NIL;
            });
      }
    }
  }

  /** Emacs's own names count before those that a package only gives a value, as compat does. */
  private @Nullable Occurrence declarationInPackage() {
    PackageLoader packages = lisp.part(PackageLoader.class);
    return Stream.of(SettingKind.values())
        .map(kind -> packages.declarationOf(name.name(), kind))
        .filter(Objects::nonNull)
        .filter(
            found ->
                entry() == null || found.role() == NameRole.OPTION || found.role() == NameRole.FACE)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Entry entry() {
    Catalog catalog = inspector.editor().catalog();
    Entry ofVariable = catalog.variable(name.name());
    return ofVariable != null ? ofVariable : catalog.face(name.name());
  }

  private void loadUnlessLoaded(@Nullable String library) {
    if (library != null
        && inspector.inspection().option(name) == null
        && lisp.call("featurep", lisp.intern(library)) == NIL
        && lisp.call("custom--loaded-file-p", LispString.of(library)) == NIL) {
      lateLibrary = library;
      inspector.computeOr(
          false, () -> lisp.part(Loader.class).load(library, true, true, false, false));
    }
  }

  /** Tells whether this is the name asked about, and some inspected code has it. */
  public boolean isMentioned(Setting setting) {
    return setting.symbol() == name
        && setting.kind() == SettingKind.OPTION
        && lisp.call("facep", name) == NIL
        && inspector.inspection().forms().stream()
            .anyMatch(form -> Forms.find(form.code(), part -> part == name) != null);
  }

  /** Returns the answer, with the settings that are written in the user's {@code own} files. */
  public History answer(SettingKind kind, Predicate<String> own) {
    Trace trace = kind == SettingKind.FACE ? face : variable;
    variable.conclude();
    Object attributes = face.conclude();
    WrittenSteps.complete(lisp, trace, new Survey(lisp, own));
    Conclusion conclusion = new Conclusion(lisp, lateLibrary);
    return kind == SettingKind.OPTION ? conclusion.of(variable) : conclusion.of(face, attributes);
  }
}
