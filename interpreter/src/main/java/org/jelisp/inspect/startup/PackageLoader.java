package org.jelisp.inspect.startup;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jelisp.builtins.load.Loader;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.setup.Library;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;
import org.jspecify.annotations.Nullable;

/**
 * Loads no more of other people's packages than is needed: {@code lisp.part(PackageLoader.class)}.
 * A deferred library counts as loaded, and the code that waits for it runs, but each of its own
 * forms runs only when what it defines is used.
 */
public final class PackageLoader {
  private static final Set<String> LIST_TYPES = Set.of("alist", "plist", "repeat", "list");

  private final Interpreter lisp;
  private final NameIndex index;
  private final LibraryForms forms;
  private final LibraryNames names;
  private final Set<String> deferred = new HashSet<>();
  private final Set<String> whole = new HashSet<>();
  private final Set<String> introduced = new HashSet<>();
  private Predicate<Library> deferrable = library -> false;
  private Set<String> wanted = Set.of();
  private boolean loadingWhole;

  public PackageLoader(Interpreter lisp) {
    this.lisp = lisp;
    this.index = lisp.part(NameIndex.class);
    this.forms = new LibraryForms(lisp);
    this.names = new LibraryNames(lisp, forms, this::loadWhole);
  }

  /** Defers these libraries from now on, but for those that declare or change a wanted name. */
  void defer(Predicate<Library> libraries, Set<String> wantedNames) {
    deferrable = libraries;
    wanted = wantedNames;
  }

  /** Tells whether a library passes for loaded although its forms have not run. */
  public boolean isDeferred(Library library) {
    return deferred.contains(library.file()) && !whole.contains(library.file());
  }

  /** Tells whether a file's loading was put off, even if it has been made up for since. */
  public boolean wasDeferred(String file) {
    return deferred.contains(file);
  }

  /**
   * Declares a variable or face of a library along `load-path' by evaluating its own form alone. No
   * feature is provided. Ask only for a name that nothing has declared.
   *
   * @return the declaration, or null if no library has one
   */
  public @Nullable Occurrence declare(Symbol name, SettingKind kind) {
    Occurrence declaration = declarationOf(name.name(), kind);
    if (declaration != null) {
      declareAll(List.of(declaration));
      Symbol target = kind.resolve(lisp, name);
      if (target != name) {
        declare(target, kind);
      }
    }
    return declaration;
  }

  /** Evaluates the forms of declarations, and of the types that they name. */
  void declareAll(List<Occurrence> declarations) {
    for (Occurrence declaration : declarations) {
      if (!whole.contains(declaration.file())) {
        introduce(index.libraryOf(declaration));
        forms.evaluate(declaration);
        declareTypesIn(lisp.get(lisp.intern(declaration.name()), lisp.intern("custom-type")));
      }
    }
  }

  /** Does work in which each library that is loaded has its forms evaluated. */
  public void withoutDeferring(Runnable work) {
    boolean outer = loadingWhole;
    loadingWhole = true;
    try {
      work.run();
    } finally {
      loadingWhole = outer;
    }
  }

  /** Returns the form that declares a variable or a face, or one that may. */
  public @Nullable Occurrence declarationOf(String name, SettingKind kind) {
    return kind == SettingKind.FACE
        ? index.first(name, NameRole.FACE, NameRole.FACE_ALIAS)
        : index.first(
            name, NameRole.OPTION, NameRole.VARIABLE_ALIAS, NameRole.VARIABLE, NameRole.OTHER);
  }

  /** Returns the work that stands for loading a file, or null if its forms are to run. */
  @Nullable Runnable instead(String file) {
    Library library = index.libraryIn(file);
    if (library == null || whole.contains(file) || !deferrable.test(library)) {
      return null;
    }
    // What a package's autoloads say of its options decides when it is loaded.
    boolean isAutoloads = library.name().endsWith("-autoloads");
    boolean isTheme = library.name().endsWith("-theme");
    if (loadingWhole
        || isTheme
        || mayExtendWanted(library)
        || isWanted(each -> each == library)
        || (isAutoloads && (declaresWanted(library) || isWanted(each -> isNear(each, library))))) {
      beginWhole(library);
      return null;
    }
    return () -> takeAsLoaded(library);
  }

  private void takeAsLoaded(Library library) {
    deferred.add(library.file());
    for (Occurrence required : library.all(NameRole.REQUIRED)) {
      lisp.part(Inspector.class)
          .computeOr(NIL, () -> lisp.call("require", lisp.intern(required.name()), NIL, T));
    }
    names.introduce(library, isWanted(each -> isNear(each, library)));
    declareAll(wantedOptions().stream().filter(it -> it.file().equals(library.file())).toList());
    if (library.name().endsWith("-autoloads")) {
      lisp.call(
          "add-to-list",
          lisp.intern("custom-theme-load-path"),
          LispString.of(library.folder() + "/"));
    }
    for (Occurrence provided : library.all(NameRole.PROVIDED)) {
      lisp.call("provide", lisp.intern(provided.name()));
    }
  }

  /** Evaluates all of a library and of those that it requires, unless that has been done. */
  public void loadWhole(Library library) {
    boolean loaded = lisp.part(Inspector.class).inspection().isLoaded(library.file());
    if (whole.contains(library.file()) || (loaded && !isDeferred(library))) {
      return;
    }
    beginWhole(library);
    requiredBy(library).stream().filter(this::isDeferred).forEach(this::loadWhole);
    Runnable load = () -> lisp.part(Loader.class).load(library.file(), false, true, true, false);
    withoutDeferring(() -> lisp.part(Inspector.class).contain(load));
  }

  private void beginWhole(Library library) {
    if (isDeferred(library)) {
      List<Object> features =
          library.all(NameRole.PROVIDED).stream()
              .<Object>map(it -> lisp.intern(it.name()))
              .toList();
      lisp.call(
          "jelisp-startup--drop-waiting", LispString.of(library.file()), Lists.copyOf(features));
    }
    whole.add(library.file());
    names.withdraw(library);
  }

  /** A declaration may use the names of its library, and of those that this requires. */
  private void introduce(Library library) {
    if (introduced.add(library.file()) && !lisp.library().contains(library.name())) {
      requiredBy(library).forEach(this::introduce);
      if (lisp.call("featurep", lisp.intern(library.name())) == NIL) {
        names.introduce(library, false);
      }
    }
  }

  private void declareTypesIn(Object type) {
    Symbol definition = lisp.intern("widget-type");
    List<Object> named =
        Forms.all(type, part -> part instanceof Symbol name && lisp.get(name, definition) == NIL);
    for (Symbol name : named.stream().distinct().map(Symbol::from).toList()) {
      Occurrence declaration = index.first(name.name(), NameRole.TYPE);
      if (declaration != null) {
        forms.evaluate(declaration);
        declareTypesIn(lisp.get(name, definition));
      }
    }
  }

  private List<Library> requiredBy(Library library) {
    return library.all(NameRole.REQUIRED).stream()
        .map(required -> index.library(required.name()))
        .filter(Objects::nonNull)
        .toList();
  }

  private boolean isWanted(Predicate<Library> libraries) {
    for (String name : wanted) {
      for (Occurrence occurrence : index.find(name)) {
        // For an option that its library never changes, its own form is enough.
        NameRole role = occurrence.role();
        boolean formIsEnough = role == NameRole.OPTION && !name.endsWith("-hook");
        boolean bears = role == NameRole.CHANGED || (role.isDeclaration() && !formIsEnough);
        if (bears && libraries.test(index.libraryOf(occurrence))) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Occurrence> wantedOptions() {
    List<Occurrence> options = new ArrayList<>();
    wanted.forEach(name -> options.addAll(index.find(name)));
    options.removeIf(each -> each.role() != NameRole.OPTION);
    return options;
  }

  private boolean declaresWanted(Library ofPackage) {
    return wantedOptions().stream().anyMatch(each -> isNear(index.libraryOf(each), ofPackage));
  }

  /** A list is often added to by a function of its package, which that or another may call. */
  private boolean mayExtendWanted(Library library) {
    for (Occurrence option : wantedOptions()) {
      if (LIST_TYPES.contains(option.related())) {
        Library home = index.libraryOf(option);
        if (isNear(home, library)
            || requiredBy(library).stream().anyMatch(it -> isNear(home, it))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNear(Library one, Library other) {
    return one.folder().equals(other.folder());
  }
}
