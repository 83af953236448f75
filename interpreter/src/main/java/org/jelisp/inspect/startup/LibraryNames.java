package org.jelisp.inspect.startup;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jelisp.builtins.load.Loader;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.data.Cons;
import org.jelisp.data.Lazy;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Interceptor;
import org.jelisp.inspect.setup.Library;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;

/**
 * Makes the names of a library usable without loading it. The form that defines a variable runs
 * when that is first read, and the form of a function when that is first called.
 */
final class LibraryNames {
  private static final class Pending extends Lazy {
    private final Supplier<Object> content;

    Pending(Supplier<Object> content) {
      this.content = content;
    }

    @Override
    public Object fetch() {
      return content.get();
    }
  }

  private static final List<String> VARIABLE_WORDS = List.of("custom", "option", "var", "const");

  /** The errors that come of a missing structure, method or table. */
  private static final Set<String> OF_MISSING_PARTS =
      Set.of("void-function", "void-variable", "wrong-type-argument", "cl-no-applicable-method");

  private final Interpreter lisp;
  private final NameIndex index;
  private final Consumer<Library> loadWhole;

  /** Has an entry for each file that has been introduced or withdrawn. */
  private final Map<String, List<Symbol>> offeredFunctions = new HashMap<>();

  private final Map<String, String> texts = new HashMap<>();

  private final Set<Object> stubs = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The forms that have run, each as its file and offset. */
  private final Set<List<Object>> evaluated = new HashSet<>();

  LibraryNames(Interpreter lisp, Consumer<Library> loadWhole) {
    this.lisp = lisp;
    this.index = lisp.part(NameIndex.class);
    this.loadWhole = loadWhole;
  }

  /**
   * Gives each name of a library that has no definition one that stands for the real one. With
   * {@code realModes} false, a minor mode only sets its variable and runs its hook.
   */
  void introduce(Library library, boolean realModes) {
    if (offeredFunctions.putIfAbsent(library.file(), new ArrayList<>()) != null) {
      return;
    }
    Set<Integer> modeForms = new HashSet<>();
    for (Occurrence name : library.occurrences()) {
      Symbol symbol = lisp.intern(name.name());
      switch (name.role()) {
        case MODE -> {
          modeForms.add(name.offset());
          offerFunction(name, () -> realModes ? stub(name) : mode(name));
        }
        case FUNCTION, MACRO -> offerFunction(name, () -> stub(name));
        case OPTION, VARIABLE -> offerVariable(name, modeForms.contains(name.offset()));
        case OTHER -> {
          if (looksLikeVariable(name)) {
            offerVariable(name, false);
          } else {
            offerFunction(name, () -> stub(name));
          }
        }
        case FACE -> lisp.call("make-face", symbol);
        default -> {}
      }
    }
    library.all(NameRole.AUTOLOADED).forEach(name -> autoload(name, false));
    library.all(NameRole.AUTOLOADED_MACRO).forEach(name -> autoload(name, true));
    library.all(NameRole.VARIABLE_ALIAS).forEach(this::makeAlias);
    library.all(NameRole.OBSOLETE).forEach(this::markObsolete);
    library.all(NameRole.FACE_ALIAS).forEach(this::evaluate);
  }

  /** Takes back the functions, and the values that nobody has read, before the real loading. */
  void withdraw(Library library) {
    for (Occurrence name : library.occurrences()) {
      if (name.role().isDeclaration()) {
        withdrawValue(lisp.intern(name.name()));
        evaluated.add(List.of(name.file(), name.offset()));
      }
    }
    offeredFunctions.getOrDefault(library.file(), List.of()).forEach(each -> each.setFunction(NIL));
    offeredFunctions.put(library.file(), List.of());
  }

  /** Evaluates the top-level form in which a name is declared, once. */
  void evaluate(Occurrence name) {
    if (!evaluated.add(List.of(name.file(), name.offset()))) {
      return;
    }
    withdrawValue(lisp.intern(name.name()));
    lisp.part(Inspector.class)
        .computeOr(
            NIL,
            () -> {
              String text =
                  texts.computeIfAbsent(
                      name.file(), file -> lisp.part(SourceFiles.class).read(file).text());
              lisp.part(Loader.class).loadForm(name.file(), text, name.offset());
              return NIL;
            });
  }

  /** Only the name of a package's own macro tells what it defines. */
  static boolean looksLikeVariable(Occurrence name) {
    return VARIABLE_WORDS.stream().anyMatch(name.related()::contains);
  }

  /** Its own form is needed only to hand over a value, and would have the target computed. */
  private void makeAlias(Occurrence name) {
    Symbol alias = lisp.intern(name.name());
    Symbol target = lisp.intern(name.related());
    if (alias.valueCell() != null
        || alias.has(Symbol.LOCAL | Symbol.WATCHED)
        || lisp.get(alias, lisp.intern("saved-value")) != NIL
        || name.related().isEmpty()
        || lisp.variables().isAliasOf(target, alias)) {
      if (alias.valueCell() != null) {
        withdrawValue(target);
      }
      evaluate(name);
    } else {
      lisp.variables().makeSpecial(alias);
      alias.addFlags(Symbol.ALIAS);
      alias.setValueCell(target);
    }
  }

  private void markObsolete(Occurrence name) {
    Symbol alias = lisp.intern(name.name());
    Object since = name.related().isEmpty() ? NIL : LispString.of(name.related());
    lisp.call("make-obsolete-variable", alias, lisp.variables().base(alias), since);
  }

  /** A global mode that Customize turns on has its library loaded first. */
  private void autoload(Occurrence name, boolean isMacro) {
    Symbol symbol = lisp.intern(name.name());
    LispString library = LispString.of(name.related());
    lisp.call("autoload", symbol, library, NIL, Symbol.of(!isMacro), Symbol.of(isMacro));
    if (name.name().endsWith("-mode") && symbol.valueCell() instanceof Pending) {
      lisp.call("custom-autoload", symbol, library);
      lisp.put(symbol, lisp.intern("custom-set"), lisp.intern("custom-set-minor-mode"));
    }
  }

  private void offerFunction(Occurrence name, Supplier<Object> definition) {
    Symbol symbol = lisp.intern(name.name());
    Object present = symbol.functionCell();
    if (present == NIL || lisp.calls().isAutoload(present)) {
      symbol.setFunction(new Pending(definition));
      Objects.requireNonNull(offeredFunctions.get(name.file())).add(symbol);
    }
  }

  /** The form of a mode would define the real function too, which is dear to call. */
  private void offerVariable(Occurrence name, boolean ofMode) {
    Symbol symbol = lisp.intern(name.name());
    lisp.variables().makeSpecial(symbol);
    boolean startsEmpty = ofMode && !name.name().endsWith("-map");
    offerValue(symbol, startsEmpty ? () -> {} : () -> evaluate(name));
  }

  private void offerValue(Symbol symbol, Runnable definition) {
    if (symbol.valueCell() != null || symbol.isShared()) {
      return;
    }
    symbol.addFlags(Symbol.LAZY_VALUE);
    symbol.setValueCell(
        new Pending(
            () -> {
              withdrawValue(symbol);
              definition.run();
              return Objects.requireNonNullElse(symbol.valueCell(), NIL);
            }));
  }

  private static void withdrawValue(Symbol symbol) {
    if (symbol.valueCell() instanceof Pending) {
      symbol.clearFlags(Symbol.LAZY_VALUE);
      symbol.setValueCell(null);
    }
  }

  private Object mode(Occurrence mode) {
    Symbol symbol = lisp.intern(mode.name());
    boolean hasVariable = index.first(mode.name(), NameRole.OPTION, NameRole.VARIABLE) != null;
    lisp.call("require", lisp.intern("jelisp-startup"));
    return lisp.call("jelisp-startup--mode", symbol, hasVariable ? symbol : NIL);
  }

  /**
   * Returns a definition that puts the real one in its place when it is first called. If that call
   * fails, the function may need more of its library, which is then loaded for a second try.
   */
  private Object stub(Occurrence name) {
    Symbol symbol = lisp.intern(name.name());
    boolean isMacro = name.role() == NameRole.MACRO;
    Object function =
        lisp.part(Interceptor.class)
            .function(
                arguments -> {
                  Supplier<Object> call =
                      () ->
                          isMacro
                              ? lisp.call(
                                  "macroexpand-1", new Cons(symbol, Lists.copyOf(arguments)))
                              : lisp.apply(symbol, arguments.toArray());
                  if (stubs.remove(symbol.functionCell())) {
                    symbol.setFunction(NIL);
                  }
                  evaluate(name);
                  return withSecondTry(call, index.libraryOf(name));
                });
    Object stub = isMacro ? new Cons(lisp.names().macro, function) : function;
    stubs.add(stub);
    return stub;
  }

  private Object withSecondTry(Supplier<Object> call, Library library) {
    try (var unused = lisp.handlers().catchInJava()) {
      return call.get();
    } catch (LispSignal failure) {
      if (!OF_MISSING_PARTS.contains(failure.name())
          || lisp.part(Inspector.class).editor().explains(failure)) {
        throw failure;
      }
    }
    loadWhole.accept(library);
    return call.get();
  }
}
