package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.Arrays;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Analyzer;
import org.jelisp.eval.Names;
import org.jelisp.eval.Subr;
import org.jspecify.annotations.Nullable;

/** Chooses the node for a function call. */
public final class CallAnalysis {
  private CallAnalysis() {}

  public static Node analyze(Analyzer analyzer, Cons form, Object definition, Object[] operands) {
    Names names = analyzer.lisp.names();
    if (!(form.car instanceof Symbol symbol)) {
      if (!(form.car instanceof Cons head && analyzer.lisp.calls().isLambdaList(head))) {
        throw Signals.invalidFunction(form.car);
      }
      return analyzer.statement(
          new Cons(
              analyzer.lisp.intern("funcall"), new Cons(Lists.of(names.function, head), form.cdr)));
    }
    CallSite site = new CallSite(analyzer, symbol);
    Node late = definition == NIL ? analyzer.defer(form) : null;
    Node[] arguments = analyzer.values(operands);
    if (defines(symbol)) {
      analyzer.noteDefinition();
    }
    if (!(symbol.function() instanceof Subr subr)) {
      return new CallNodes.Named(site, arguments, late);
    }
    Node inlined = inline(subr, site, arguments);
    if (inlined != null) {
      return inlined;
    }
    return arguments.length > Subr.MAX_DIRECT
        ? new CallNodes.Named(site, arguments, null)
        : new CallNodes.Direct(site, subr, arguments);
  }

  private static boolean defines(Symbol function) {
    return switch (function.name()) {
      case "require", "load", "custom-declare-variable", "defvaralias" -> true;
      default -> false;
    };
  }

  static Node at(Node[] arguments, int index) {
    return index < arguments.length ? arguments[index] : Constant.NIL_NODE;
  }

  /** Returns a node that does a primitive's common cases itself, if there is one. */
  private static @Nullable Node inline(Subr subr, CallSite site, Node[] arguments) {
    String name = subr.spec().name();
    int count = arguments.length;
    Node a = at(arguments, 0);
    Node b = at(arguments, 1);
    if (name.equals("funcall")) {
      return new CallNodes.Funcall(site, a, Arrays.copyOfRange(arguments, 1, count));
    }
    if (count == 1) {
      return switch (name) {
        case "car" -> new DataNodes.Car(site, a);
        case "cdr" -> new DataNodes.Cdr(site, a);
        case "car-safe" -> new DataNodes.CarSafe(site, a);
        case "null", "not" -> new DataNodes.Not(site, a);
        case "consp" -> new DataNodes.Consp(site, a);
        case "1+" -> new NumberNodes.Step(site, a, 1);
        case "1-" -> new NumberNodes.Step(site, a, -1);
        default -> null;
      };
    }
    if (count == 2) {
      return switch (name) {
        case "cons" -> new DataNodes.MakeCons(site, a, b);
        case "eq" -> new DataNodes.Eq(site, a, b);
        case "aref" -> new DataNodes.Aref(site, a, b);
        case "throw" -> new CallNodes.Throw(site, a, b);
        case "+" -> new NumberNodes.Add(site, a, b);
        case "-" -> new NumberNodes.Subtract(site, a, b);
        case "*" -> new NumberNodes.Multiply(site, a, b);
        case "/" -> new NumberNodes.Divide(site, a, b);
        case "%" -> new NumberNodes.Remainder(site, a, b);
        case "<" -> new NumberNodes.Compare(site, a, b, T, NIL, NIL);
        case "<=" -> new NumberNodes.Compare(site, a, b, T, T, NIL);
        case "=" -> new NumberNodes.Compare(site, a, b, NIL, T, NIL);
        case "/=" -> new NumberNodes.Compare(site, a, b, T, NIL, T);
        case ">=" -> new NumberNodes.Compare(site, a, b, NIL, T, T);
        case ">" -> new NumberNodes.Compare(site, a, b, NIL, NIL, T);
        default -> null;
      };
    }
    if (count == 3) {
      return switch (name) {
        case "aset" -> new DataNodes.Aset(site, a, b, arguments[2]);
        case "+", "*" -> new NumberNodes.Triple(site, a, b, arguments[2], name.equals("+"));
        default -> null;
      };
    }
    return null;
  }
}
