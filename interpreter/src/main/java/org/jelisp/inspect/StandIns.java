package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.catalog.FunctionEntry;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;

/** Stands in for the functions of Emacs that jelisp lacks. A call signals that the name is void. */
final class StandIns {
  private final Interpreter lisp;
  private final Inspection facts;
  private final Editor editor;
  private final Map<Symbol, Object> definitions = new HashMap<>();

  StandIns(Interpreter lisp, Inspection facts, Editor editor) {
    this.lisp = lisp;
    this.facts = facts;
    this.editor = editor;
  }

  void define(Symbol name, FunctionEntry function) {
    name.setFunction(standInFor(name, function));
    definitions.put(name, name.functionCell());
  }

  boolean standsIn(Symbol function) {
    return definitions.get(function) == function.functionCell();
  }

  private Object standInFor(Symbol name, FunctionEntry function) {
    if (function.isKeymap()) {
      return lisp.call("make-sparse-keymap");
    }
    Interceptor interceptor = lisp.part(Interceptor.class);
    if (!function.isMacro() && !function.isSpecialForm()) {
      return interceptor.wrap(NIL, call -> call(name, function, call.argumentsFrom(0)));
    }
    Object body = interceptor.wrap(NIL, call -> call(name, function, List.of()));
    return new Cons(
        lisp.names().macro,
        interceptor.wrap(
            NIL, call -> Lists.of(lisp.intern("funcall"), Lists.of(lisp.names().quote, body))));
  }

  private Object call(Symbol name, FunctionEntry function, List<Object> arguments) {
    editor.loadLibraryOf(function);
    if (function.isMinorMode()) {
      return switchMode(name, arguments.isEmpty() ? NIL : arguments.get(0));
    }
    facts.editorCalls.putIfAbsent(function.name(), facts.forms.size());
    facts.guesses().note();
    throw Signals.voidFunction(name);
  }

  /** What a mode does is the editor's affair, but whether it is on is a setting. */
  private Object switchMode(Symbol mode, Object argument) {
    VariableEntry variable = editor.catalog().variable(mode.name());
    boolean on =
        argument == lisp.intern("toggle")
            ? lisp.valueOrNil(mode) == NIL
            : !(argument instanceof Number number) || number.doubleValue() >= 1;
    if (variable != null && variable.isLocalMode()) {
      lisp.variables().setLocal(mode, lisp.currentBuffer(), Symbol.of(on));
    } else if (variable != null) {
      lisp.variables().setDefault(mode, Symbol.of(on));
      facts.guesses().note(mode, false);
    }
    return Symbol.of(on);
  }
}
