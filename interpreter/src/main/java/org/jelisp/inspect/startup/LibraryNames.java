package org.jelisp.inspect.startup;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jelisp.builtins.load.Loader;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.data.Cons;
import org.jelisp.data.Lazy;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Interceptor;
import org.jelisp.inspect.setup.Library;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;

/**
 * Makes the names of a library usable without loading it. A variable gets its value from its own
 * form when it is first read, and a function has the library loaded when it is first called.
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

  private final Interpreter lisp;
  private final NameIndex index;
  private final Consumer<Library> loadWhole;

  /** Has an entry for each file that has been introduced or withdrawn. */
  private final Map<String, List<Symbol>> offeredFunctions = new HashMap<>();

  private final Map<String, String> texts = new HashMap<>();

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
          offerFunction(name, () -> realModes ? stub(symbol, library) : mode(name));
        }
        case FUNCTION -> offerFunction(name, () -> stub(symbol, library));
        case MACRO -> offerFunction(name, () -> macroStub(symbol, library));
        case OPTION, VARIABLE -> offerVariable(name, modeForms.contains(name.offset()));
        case OTHER -> {
          offerFunction(name, () -> stub(symbol, library));
          offerValue(symbol, () -> loadWhole.accept(library));
        }
        case AUTOLOADED -> autoload(name, false);
        case AUTOLOADED_MACRO -> autoload(name, true);
        case FACE -> lisp.call("make-face", symbol);
        default -> {}
      }
    }
    // An alias takes the value of its target, which must be on offer by now.
    library.all(NameRole.VARIABLE_ALIAS).forEach(this::evaluate);
    library.all(NameRole.FACE_ALIAS).forEach(this::evaluate);
  }

  /** Takes back the functions, and the values that nobody has read, before the real loading. */
  void withdraw(Library library) {
    for (Occurrence name : library.occurrences()) {
      if (name.role().isDeclaration()) {
        withdrawValue(lisp.intern(name.name()));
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

  private Object stub(Symbol function, Library library) {
    return loadingFirst(library, arguments -> lisp.apply(function, arguments.toArray()));
  }

  private Object macroStub(Symbol macro, Library library) {
    Object expander =
        loadingFirst(
            library,
            arguments -> lisp.call("macroexpand-1", new Cons(macro, Lists.copyOf(arguments))));
    return new Cons(lisp.names().macro, expander);
  }

  private Object loadingFirst(Library library, Function<List<Object>, Object> call) {
    return lisp.part(Interceptor.class)
        .function(
            arguments -> {
              loadWhole.accept(library);
              return call.apply(arguments);
            });
  }
}
