package org.jelisp.builtins.load;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.builtins.load.LoadPath.Suffix;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Functions whose library is loaded when they are first called. */
public final class Autoloads {
  private final Interpreter lisp;

  public Autoloads(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Have FILE loaded when FUNCTION is first needed, unless it is defined already. Until then
   * DOCSTRING describes it, INTERACTIVE makes it a command, and TYPE says that it is a `macro' or a
   * `keymap'.
   */
  @Primitive("autoload")
  Object autoload(
      Symbol function, LispString file, @Opt Object docstring, Object interactive, Object type) {
    if (function.function() != NIL && !isAutoload(function.function())) {
      return NIL;
    }
    Object stub = Lists.of(lisp.names().autoload, file, docstring, interactive, type);
    Object setter = lisp.get(function, lisp.intern("defalias-fset-function"));
    if (setter == NIL) {
      function.setFunction(stub);
    } else {
      lisp.call(setter, function, stub);
    }
    lisp.noteDefinition(new Cons(lisp.names().autoload, function));
    return function;
  }

  /** Return t if OBJECT is a definition that `autoload' has made. */
  @Primitive("autoloadp")
  boolean isAutoload(Object object) {
    return lisp.calls().isAutoload(object);
  }

  /**
   * If FUNDEF is an autoload, load its file and return the new definition of FUNNAME; otherwise
   * return FUNDEF. With MACRO-ONLY `macro', load only a macro.
   */
  @Primitive("autoload-do-load")
  Object resolve(Object fundef, @Opt Symbol funname, Object macroOnly) {
    if (!isAutoload(fundef)) {
      return fundef;
    }
    Object type = Lists.nth(4, fundef);
    boolean isMacro = type == T || type == lisp.names().macro;
    if (macroOnly == lisp.names().macro && !isMacro) {
      return fundef;
    }
    boolean optional = macroOnly != NIL && !isMacro;
    Object before = funname.function();
    String file;
    try {
      file = loadKeepingMatchData(LispString.from(Lists.nth(1, fundef)).toString(), optional);
    } catch (LispSignal failure) {
      // The rest of the file never ran, so the next call must try it again.
      funname.setFunction(before);
      throw failure;
    }
    if (funname == NIL || optional) {
      return NIL;
    }
    Object definition = lisp.calls().indirect(funname);
    if (Equality.equal(definition, fundef)) {
      throw file != null && LoadPath.isBundled(file)
          ? Signals.voidFunction(funname)
          : Signals.error("Autoloading file " + file + " failed to define function " + funname);
    }
    return definition;
  }

  private @Nullable String loadKeepingMatchData(String name, boolean optional) {
    Object matchData = lisp.call("match-data");
    try {
      return lisp.part(Loader.class).loadLibrary(name, Suffix.REQUIRED, optional, true);
    } finally {
      lisp.call("set-match-data", matchData, T);
    }
  }
}
