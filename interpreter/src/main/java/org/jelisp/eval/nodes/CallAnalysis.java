package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Analyzer;
import org.jelisp.eval.Names;
import org.jelisp.eval.Subr;

/** Chooses the node for a function call. */
public final class CallAnalysis {
  private CallAnalysis() {}

  public static Node analyze(Analyzer analyzer, Cons form, Object definition, Object[] operands) {
    Node call = call(analyzer, form, definition, operands);
    return form.car instanceof Symbol function && evaluates(function)
        ? analyzer.amongLexicals(call)
        : call;
  }

  private static boolean evaluates(Symbol function) {
    return switch (function.name()) {
      case "require", "load", "load-file", "load-library", "eval", "eval-buffer" -> true;
      default -> false;
    };
  }

  private static Node call(Analyzer analyzer, Cons form, Object definition, Object[] operands) {
    Names names = analyzer.lisp.names();
    if (!(form.car instanceof Symbol symbol)) {
      if (!(form.car instanceof Cons head && analyzer.lisp.calls().isLambdaList(head))) {
        throw Signals.invalidFunction(form.car);
      }
      return analyzer.statement(
          new Cons(
              analyzer.lisp.intern("funcall"), new Cons(Lists.of(names.function, head), form.cdr)));
    }
    CallSite site = CallSite.of(analyzer.lisp, symbol, analyzer.position(), analyzer.mayUnwind());
    Node late = definition == NIL ? analyzer.defer(form) : null;
    Node[] arguments = analyzer.values(operands);
    if (defines(symbol)) {
      analyzer.noteDefinition();
    }
    if (!(site.expected() instanceof Subr subr) || subr.isNoted()) {
      return new CallNodes.Named(site, Operands.of(arguments), late);
    }
    if (site.primitiveName().equals("funcall")) {
      return new CallNodes.Funcall(
          site, arguments[0], Operands.of(Arrays.copyOfRange(arguments, 1, arguments.length)));
    }
    Node inlined = Inlining.of(site, arguments);
    if (inlined != null) {
      return inlined;
    }
    return subr.spec().maxArgs() > Subr.MAX_DIRECT
        ? new CallNodes.Spread(site, subr.table(), subr.spec().id(), Operands.of(arguments))
        : new CallNodes.Direct(site, subr.table(), subr.spec().id(), Operands.of(arguments));
  }

  private static boolean defines(Symbol function) {
    return switch (function.name()) {
      case "require", "load", "custom-declare-variable", "defvaralias" -> true;
      default -> false;
    };
  }
}
