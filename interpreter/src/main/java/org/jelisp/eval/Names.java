package org.jelisp.eval;

import org.jelisp.data.Obarray;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;

/** The symbols that the evaluator itself refers to. */
public final class Names {
  public final Symbol quote;
  public final Symbol function;
  public final Symbol lambda;
  public final Symbol closure;
  public final Symbol macro;
  public final Symbol autoload;
  public final Symbol progn;
  public final Symbol optional;
  public final Symbol rest;
  public final Symbol error;
  public final Symbol compilerMacro;
  public final Symbol lexicalBinding;
  public final Symbol maxLispEvalDepth;
  public final Symbol currentLoadList;
  public final Symbol debugOnError;
  public final Symbol debugOnQuit;
  public final Symbol signalHookFunction;

  Names(Obarray obarray) {
    quote = obarray.intern("quote");
    function = obarray.intern("function");
    lambda = obarray.intern("lambda");
    closure = obarray.intern("closure");
    macro = obarray.intern("macro");
    autoload = obarray.intern("autoload");
    progn = obarray.intern("progn");
    optional = obarray.intern("&optional");
    rest = obarray.intern("&rest");
    error = obarray.intern("error");
    compilerMacro = obarray.intern("compiler-macro");
    lexicalBinding = obarray.intern("lexical-binding");
    maxLispEvalDepth = obarray.intern("max-lisp-eval-depth");
    currentLoadList = obarray.intern("current-load-list");
    debugOnError = obarray.intern("debug-on-error");
    debugOnQuit = obarray.intern("debug-on-quit");
    signalHookFunction = obarray.intern("signal-hook-function");
  }

  /** Returns (quote VALUE). */
  public Object quoted(Object value) {
    return Lists.of(quote, value);
  }
}
