package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;
import static org.jelisp.eval.Subr.Kind.SPECIAL_FORM;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.nodes.Constant;
import org.jelisp.eval.nodes.ControlNodes;
import org.jelisp.eval.nodes.Node;
import org.jelisp.eval.nodes.VariableNodes;

/** The special forms that bind, set and define variables. */
final class VariableForms {
  private VariableForms() {}

  /** Set each variable of PAIRS, written VARIABLE VALUE..., and return the last value. */
  @Primitive(value = "setq", kind = SPECIAL_FORM)
  static Node setq(Analyzer analyzer, Object... pairs) {
    if (pairs.length % 2 != 0) {
      throw Signals.wrongNumberOfArguments(Signals.symbol("setq"), pairs.length);
    }
    Node[] assignments = new Node[pairs.length / 2];
    for (int i = 0; i < assignments.length; i++) {
      Node assignment = analyzer.assignment(Symbol.from(pairs[2 * i]), pairs[2 * i + 1]);
      assignments[i] =
          i < assignments.length - 1
              ? analyzer.discarding(assignment, pairs[2 * i + 1])
              : assignment;
    }
    return ControlNodes.sequence(assignments, 0, assignments.length);
  }

  /** Compute all values of BINDINGS, each (VARIABLE VALUE), then bind them and evaluate BODY. */
  @Primitive(value = "let", kind = SPECIAL_FORM)
  static Node let(Analyzer analyzer, Object bindings, Object... body) {
    Object[] specs = Lists.toArray(bindings);
    if (specs.length <= 1) {
      return letInTurn(analyzer, bindings, body);
    }
    try (var block = analyzer.block()) {
      // A special variable's value waits in a slot too, until all values are known.
      int[] slots = new int[specs.length];
      Node[] values = new Node[specs.length];
      for (int i = 0; i < specs.length; i++) {
        values[i] = analyzer.statement(valueForm(specs[i]));
        slots[i] = analyzer.newSlot();
      }
      boolean[] lexical = new boolean[specs.length];
      for (int i = 0; i < specs.length; i++) {
        lexical[i] = analyzer.bindsLexically(variable(specs[i]));
        if (lexical[i]) {
          analyzer.declare(variable(specs[i]), slots[i]);
        }
      }
      Node node = analyzer.body(body);
      for (int i = specs.length - 1; i >= 0; i--) {
        if (!lexical[i]) {
          node =
              analyzer.bindDynamically(variable(specs[i]), new VariableNodes.Local(slots[i]), node);
        }
      }
      for (int i = specs.length - 1; i >= 0; i--) {
        node = ControlNodes.before(new VariableNodes.Store(slots[i], values[i]), node);
      }
      return node;
    }
  }

  /** Bind BINDINGS, each (VARIABLE VALUE), one after the other, and evaluate BODY. */
  @Primitive(value = "let*", kind = SPECIAL_FORM)
  static Node letInTurn(Analyzer analyzer, Object bindings, Object... body) {
    try (var block = analyzer.block()) {
      return bindFrom(analyzer, Lists.toArray(bindings), 0, body);
    }
  }

  private static Node bindFrom(Analyzer analyzer, Object[] specs, int index, Object[] body) {
    if (index == specs.length) {
      return analyzer.body(body);
    }
    Symbol symbol = variable(specs[index]);
    Node value = analyzer.statement(valueForm(specs[index]));
    if (!analyzer.bindsLexically(symbol)) {
      return analyzer.bindDynamically(symbol, value, bindFrom(analyzer, specs, index + 1, body));
    }
    int slot = analyzer.newSlot();
    analyzer.declare(symbol, slot);
    return ControlNodes.before(
        new VariableNodes.Store(slot, value), bindFrom(analyzer, specs, index + 1, body));
  }

  private static Symbol variable(Object binding) {
    return binding instanceof Symbol symbol ? symbol : Symbol.from(Lists.car(binding));
  }

  private static Object valueForm(Object binding) {
    if (binding instanceof Symbol) {
      return NIL;
    }
    if (Lists.cdr(Lists.cdr(binding)) != NIL) {
      Object message = LispString.of("`let' bindings can have only one value-form");
      throw new LispSignal(Signals.symbol("error"), new Cons(message, binding));
    }
    return Lists.nth(1, binding);
  }

  /**
   * Define SYMBOL as a special variable; VALUE-AND-DOCSTRING gives the value, which is computed
   * only if it has none yet. With no value, SYMBOL is special only in the rest of this scope.
   */
  @Primitive(value = "defvar", kind = SPECIAL_FORM)
  static Node defvar(Analyzer analyzer, Symbol symbol, Object... valueAndDocstring) {
    if (valueAndDocstring.length > 0) {
      return definition(
          analyzer, symbol, false, valueAndDocstring[0], SubrTable.from(valueAndDocstring, 1));
    }
    if (analyzer.isLexical() && !symbol.has(Symbol.SPECIAL)) {
      analyzer.declare(symbol, Scope.NO_SLOT);
    }
    return new Constant(symbol);
  }

  /** Define SYMBOL as a special variable that is not meant to change, and set it to VALUE. */
  @Primitive(value = "defconst", kind = SPECIAL_FORM)
  static Node defconst(Analyzer analyzer, Symbol symbol, Object value, Object... docstring) {
    return definition(analyzer, symbol, true, value, docstring);
  }

  private static Node definition(
      Analyzer analyzer, Symbol symbol, boolean constant, Object value, Object[] docstring) {
    if (docstring.length > 1) {
      throw Signals.error("Too many arguments");
    }
    Node node =
        new Definition(
            analyzer.lisp, symbol, constant, analyzer.value(value), SubrTable.at(docstring, 0));
    analyzer.noteDefinition();
    return node;
  }

  private record Definition(
      Interpreter lisp, Symbol symbol, boolean constant, Node value, Object docstring)
      implements Node {
    @Override
    public Object exec(Object[] frame) {
      Variables variables = lisp.variables();
      variables.declareSpecial(symbol);
      lisp.noteDefinition(symbol);
      if (constant || variables.findDefault(symbol) == null) {
        variables.setDefault(symbol, value.exec(frame));
      } else if (variables.findToplevel(symbol) == null) {
        variables.setToplevel(symbol, value.exec(frame));
      }
      if (docstring != NIL) {
        lisp.put(symbol, lisp.intern("variable-documentation"), docstring);
      }
      if (constant) {
        lisp.put(symbol, lisp.intern("risky-local-variable"), T);
      }
      return symbol;
    }
  }
}
