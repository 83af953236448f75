package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;
import static org.jelisp.eval.Subr.Kind.SPECIAL_FORM;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.handlers.Handlers;
import org.jelisp.eval.nodes.Constant;
import org.jelisp.eval.nodes.ControlNodes;
import org.jelisp.eval.nodes.ExitNodes;
import org.jelisp.eval.nodes.Node;
import org.jelisp.eval.nodes.VariableNodes;
import org.jelisp.eval.nodes.While;
import org.jelisp.syntax.Printer;

/** The special forms for quoting, sequencing, conditions, loops and non-local exits. */
final class ControlForms {
  private ControlForms() {}

  /** Return ARG as it stands, unevaluated. */
  @Primitive(value = "quote", kind = SPECIAL_FORM)
  static Node quote(Analyzer analyzer, Object arg) {
    return new Constant(arg);
  }

  /** Return ARG unevaluated, or a closure if it is a lambda expression. */
  @Primitive(value = "function", kind = SPECIAL_FORM)
  static Node function(Analyzer analyzer, Object arg) {
    Names names = analyzer.lisp.names();
    if (!(arg instanceof Cons lambda
        && lambda.car == names.lambda
        && lambda.cdr instanceof Cons definition)) {
      return new Constant(arg);
    }
    if (Lists.carSafe(definition.cdr) instanceof Cons first
        && first.car == analyzer.lisp.intern(":documentation")) {
      // The docstring is computed, and becomes part of the closure.
      Object plain = new Cons(names.lambda, new Cons(definition.car, Lists.cdr(definition.cdr)));
      Symbol document = analyzer.lisp.intern("jelisp--add-docstring");
      return analyzer.value(
          Lists.of(document, Lists.of(names.function, plain), Lists.nth(1, first)));
    }
    Lambda code = new Lambda(analyzer.lisp, definition);
    return analyzer.isLexical()
        ? new VariableNodes.MakeClosure(names.closure, definition, code, analyzer.scopeToCapture())
        : new Constant(new Closure(names.lambda, definition, code, NIL));
  }

  /** Say how a command gets its arguments. Evaluating the form does nothing. */
  @Primitive(value = "interactive", kind = SPECIAL_FORM)
  static Node interactive(Analyzer analyzer, Object... args) {
    return Constant.NIL_NODE;
  }

  /** Evaluate the forms of BODY in turn, and return the value of the last. */
  @Primitive(value = "progn", kind = SPECIAL_FORM)
  static Node progn(Analyzer analyzer, Object... body) {
    return analyzer.body(body);
  }

  /** Evaluate FIRST and then BODY, and return the value of FIRST. */
  @Primitive(value = "prog1", kind = SPECIAL_FORM)
  static Node prog1(Analyzer analyzer, Object first, Object... body) {
    return new ControlNodes.Prog1(analyzer.statement(first), analyzer.body(body));
  }

  /** Evaluate THEN if TEST is non-nil, and the forms of OTHERWISE if it is nil. */
  @Primitive(value = "if", kind = SPECIAL_FORM)
  static Node conditional(Analyzer analyzer, Object test, Object then, Object... otherwise) {
    return new ControlNodes.If(
        analyzer.statement(test), analyzer.statement(then), analyzer.body(otherwise));
  }

  /**
   * Run the first of CLAUSES, each (TEST BODY...), whose test is non-nil. A clause with no body
   * returns the value of its test.
   */
  @Primitive(value = "cond", kind = SPECIAL_FORM)
  static Node cond(Analyzer analyzer, Object... clauses) {
    return clausesFrom(analyzer, clauses, 0);
  }

  private static Node clausesFrom(Analyzer analyzer, Object[] clauses, int index) {
    if (index == clauses.length) {
      return Constant.NIL_NODE;
    }
    Object clause = clauses[index];
    if (!Lists.isList(clause)) {
      // The clauses before a malformed one still work.
      return analyzer.statement(
          Lists.of(analyzer.lisp.intern("car"), analyzer.lisp.names().quoted(clause)));
    }
    Node test = analyzer.statement(Lists.car(clause));
    if (Lists.cdr(clause) == NIL) {
      return new ControlNodes.Or(test, clausesFrom(analyzer, clauses, index + 1));
    }
    Node body = analyzer.body(Lists.toArray(Lists.cdr(clause)));
    return Lists.car(clause) == T
        ? body
        : new ControlNodes.If(test, body, clausesFrom(analyzer, clauses, index + 1));
  }

  /** Evaluate CONDITIONS until one is nil, and return the last value; t if there are none. */
  @Primitive(value = "and", kind = SPECIAL_FORM)
  static Node and(Analyzer analyzer, Object... conditions) {
    return conditions.length == 0 ? new Constant(T) : chain(analyzer, conditions, 0, true);
  }

  /** Evaluate CONDITIONS until one is non-nil, and return its value; else nil. */
  @Primitive(value = "or", kind = SPECIAL_FORM)
  static Node or(Analyzer analyzer, Object... conditions) {
    return conditions.length == 0 ? Constant.NIL_NODE : chain(analyzer, conditions, 0, false);
  }

  private static Node chain(Analyzer analyzer, Object[] conditions, int index, boolean all) {
    Node first = analyzer.statement(conditions[index]);
    if (index == conditions.length - 1) {
      return first;
    }
    Node rest = chain(analyzer, conditions, index + 1, all);
    return all
        ? new ControlNodes.If(first, rest, Constant.NIL_NODE)
        : new ControlNodes.Or(first, rest);
  }

  /** Evaluate BODY again and again while TEST is non-nil, and return nil. */
  @Primitive(value = "while", kind = SPECIAL_FORM)
  static Node loop(Analyzer analyzer, Object test, Object... body) {
    boolean once = analyzer.setRunsOnce(false);
    try {
      return new While(analyzer, analyzer.statement(test), analyzer.body(body));
    } finally {
      analyzer.setRunsOnce(once);
    }
  }

  /** Evaluate BODY, which may end early by throwing a value to TAG. */
  @Primitive(value = "catch", kind = SPECIAL_FORM)
  static Node catchForm(Analyzer analyzer, Object tag, Object... body) {
    return new ExitNodes.Catch(
        analyzer.lisp, analyzer.value(tag), analyzer.body(body, true), analyzer.mayUnwind());
  }

  /** Return the value of FORM, and evaluate CLEANUP however FORM ends. */
  @Primitive(value = "unwind-protect", kind = SPECIAL_FORM)
  static Node unwindProtect(Analyzer analyzer, Object form, Object... cleanup) {
    return new ExitNodes.UnwindProtect(
        analyzer.lisp, analyzer.guarded(form), analyzer.body(cleanup, false), analyzer.mayUnwind());
  }

  /**
   * Evaluate FORM, and if it signals, the first of HANDLERS that applies. A handler is (CONDITIONS
   * BODY...), and runs with VARIABLE bound to the error. A (:success BODY...) handler runs with
   * VARIABLE bound to the value when there is no error.
   */
  @Primitive(value = "condition-case", kind = SPECIAL_FORM)
  static Node conditionCase(Analyzer analyzer, Symbol variable, Object form, Object... handlers) {
    Node body = analyzer.guarded(form);
    try (var block = analyzer.block()) {
      int slot = analyzer.newSlot();
      Node success = new VariableNodes.Local(slot);
      if (variable != NIL && analyzer.isLexical()) {
        analyzer.declare(variable, slot);
      }
      List<Object> caught = new ArrayList<>();
      List<Node> clauses = new ArrayList<>();
      for (Object handler : handlers) {
        Object conditions = Lists.carSafe(handler);
        if (!Lists.isList(handler)
            || !(conditions instanceof Symbol || conditions instanceof Cons)) {
          throw Signals.error("Invalid condition handler: " + Printer.princ(handler));
        }
        Node clause = analyzer.body(Lists.toArray(Lists.cdr(handler)));
        if (variable != NIL && !analyzer.isLexical()) {
          clause = analyzer.bindDynamically(variable, new VariableNodes.Local(slot), clause);
        }
        if (conditions == analyzer.lisp.intern(":success")) {
          success = clause;
        } else {
          caught.add(conditions);
          clauses.add(clause);
        }
      }
      return new ExitNodes.ConditionCase(
          analyzer.lisp,
          body,
          success,
          new Handlers.Clauses(caught),
          clauses,
          slot,
          analyzer.mayUnwind());
    }
  }

  /** Evaluate BODY, then make the buffer that was current before current again, if it is live. */
  @Primitive(value = "save-current-buffer", kind = SPECIAL_FORM)
  static Node saveCurrentBuffer(Analyzer analyzer, Object... body) {
    Interpreter lisp = analyzer.lisp;
    return analyzer.scoped(
        new ScopedForm() {
          @Override
          public Runnable enter() {
            Buffer saved = lisp.currentBuffer();
            return new Runnable() {
              @Override
              public void run() {
                if (saved.isLive()) {
                  lisp.setCurrentBuffer(saved);
                }
              }
            };
          }
        },
        body);
  }
}
