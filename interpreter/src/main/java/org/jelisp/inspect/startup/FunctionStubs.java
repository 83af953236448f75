package org.jelisp.inspect.startup;

import static org.jelisp.data.Symbol.NIL;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jelisp.builtins.load.Features;
import org.jelisp.data.Cons;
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

/** Makes the definitions that stand for the functions of a library that is not loaded. */
final class FunctionStubs {
  /** The errors that come of a missing structure, method or table. */
  private static final Set<String> OF_MISSING_PARTS =
      Set.of("void-function", "void-variable", "wrong-type-argument", "cl-no-applicable-method");

  private final Interpreter lisp;
  private final NameIndex index;
  private final LibraryForms forms;
  private final Consumer<Library> introduce;
  private final Consumer<Library> loadWhole;
  private final Set<Object> stubs = Collections.newSetFromMap(new IdentityHashMap<>());

  FunctionStubs(
      Interpreter lisp,
      LibraryForms forms,
      Consumer<Library> introduce,
      Consumer<Library> loadWhole) {
    this.lisp = lisp;
    this.index = lisp.part(NameIndex.class);
    this.forms = forms;
    this.introduce = introduce;
    this.loadWhole = loadWhole;
  }

  /** Returns a minor mode that only sets its variable and runs its hook. */
  Object ofMode(Occurrence mode) {
    Symbol symbol = lisp.intern(mode.name());
    boolean hasVariable = index.first(mode.name(), NameRole.OPTION, NameRole.VARIABLE) != null;
    lisp.call("require", lisp.intern("jelisp-startup"));
    return lisp.call("jelisp-startup--mode", symbol, hasVariable ? symbol : NIL);
  }

  /**
   * Returns a definition that puts the real one in its place when it is first called. If that call
   * fails, the function may need more of its library, which is then loaded for a second try.
   */
  Object of(Occurrence name) {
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
                  offerMacros(index.libraryOf(name));
                  forms.evaluate(name);
                  return withSecondTry(call, index.libraryOf(name));
                });
    Object stub = isMacro ? new Cons(lisp.names().macro, function) : function;
    stubs.add(stub);
    return stub;
  }

  /** The compiled library does without these, but its source does not. */
  private void offerMacros(Library library) {
    for (Occurrence needed : library.all(NameRole.MAYBE_REQUIRED)) {
      Library other = index.library(needed.name());
      if (lisp.library().contains(needed.name())) {
        lisp.part(Features.class).require(lisp.intern(needed.name()), null, true);
      } else if (other != null && lisp.call("featurep", lisp.intern(other.name())) == NIL) {
        introduce.accept(other);
      }
    }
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
