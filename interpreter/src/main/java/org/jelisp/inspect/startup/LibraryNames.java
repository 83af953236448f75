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
import java.util.function.Supplier;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.setup.Library;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;

/**
 * Makes the names of a library usable without loading it. The form that defines a variable runs
 * when that is first read, and the form of a function when that is first called.
 */
final class LibraryNames {
  private static final List<String> VARIABLE_WORDS = List.of("custom", "option", "var", "const");

  private final Interpreter lisp;
  private final LibraryForms forms;
  private final FunctionStubs stubs;

  /** Has an entry for each file that has been introduced or withdrawn. */
  private final Map<String, List<Symbol>> offeredFunctions = new HashMap<>();

  LibraryNames(Interpreter lisp, LibraryForms forms, Consumer<Library> loadWhole) {
    this.lisp = lisp;
    this.forms = forms;
    this.stubs = new FunctionStubs(lisp, forms, library -> introduce(library, false), loadWhole);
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
          offerFunction(name, () -> realModes ? stubs.of(name) : stubs.ofMode(name));
        }
        case FUNCTION, MACRO -> offerFunction(name, () -> stubs.of(name));
        case OPTION, VARIABLE -> offerVariable(name, modeForms.contains(name.offset()));
        case OTHER -> {
          if (looksLikeVariable(name)) {
            offerVariable(name, false);
          } else {
            offerFunction(name, () -> stubs.of(name));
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
    library.all(NameRole.FACE_ALIAS).forEach(forms::evaluate);
  }

  /** Takes back the functions, and the values that nobody has read, before the real loading. */
  void withdraw(Library library) {
    for (Occurrence name : library.occurrences()) {
      if (name.role().isDeclaration()) {
        Pending.withdrawFrom(lisp.intern(name.name()));
        forms.passOver(name);
      }
    }
    offeredFunctions.getOrDefault(library.file(), List.of()).forEach(each -> each.setFunction(NIL));
    offeredFunctions.put(library.file(), List.of());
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
        Pending.withdrawFrom(target);
      }
      forms.evaluate(name);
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
    offerValue(symbol, startsEmpty ? () -> {} : () -> forms.evaluate(name));
  }

  private void offerValue(Symbol symbol, Runnable definition) {
    if (symbol.valueCell() != null || symbol.isShared()) {
      return;
    }
    symbol.addFlags(Symbol.LAZY_VALUE);
    symbol.setValueCell(
        new Pending(
            () -> {
              Pending.withdrawFrom(symbol);
              definition.run();
              return Objects.requireNonNullElse(symbol.valueCell(), NIL);
            }));
  }
}
