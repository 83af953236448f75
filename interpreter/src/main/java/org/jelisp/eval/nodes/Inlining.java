package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses the nodes that do the common cases of a primitive themselves. */
final class Inlining {
  private Inlining() {}

  /** A call of a primitive with one argument. What the node cannot do goes to the site. */
  interface Unary extends Node {
    CallSite site();

    Node operand();

    @Override
    default Node specialize(Specializer hot) {
      return Objects.requireNonNull(unary(site().assumingIntact(), hot.of(operand())));
    }
  }

  /** The same with two arguments. */
  interface Binary extends Node {
    CallSite site();

    Node left();

    Node right();

    @Override
    default Node specialize(Specializer hot) {
      return Objects.requireNonNull(
          binary(site().assumingIntact(), hot.of(left()), hot.of(right())));
    }
  }

  /** The same with three arguments. */
  interface Ternary extends Node {
    CallSite site();

    Node first();

    Node second();

    Node third();

    @Override
    default Node specialize(Specializer hot) {
      return Objects.requireNonNull(
          ternary(site().assumingIntact(), hot.of(first()), hot.of(second()), hot.of(third())));
    }
  }

  /** Returns the node for a call of the site's primitive, if it has one of its own. */
  static @Nullable Node of(CallSite site, Node[] operands) {
    return switch (operands.length) {
      case 1 -> unary(site, operands[0]);
      case 2 -> binary(site, operands[0], operands[1]);
      case 3 -> ternary(site, operands[0], operands[1], operands[2]);
      default -> null;
    };
  }

  private static @Nullable Node unary(CallSite site, Node a) {
    return switch (site.primitiveName()) {
      case "car" -> new DataNodes.Car(site, a);
      case "cdr" -> new DataNodes.Cdr(site, a);
      case "car-safe" -> new DataNodes.CarSafe(site, a);
      case "null" -> new DataNodes.Not(site, a);
      case "consp" -> new DataNodes.IsCons(site, a, T, NIL);
      case "atom" -> new DataNodes.IsCons(site, a, NIL, T);
      case "1+" -> new NumberNodes.Step(site, a, 1);
      case "1-" -> new NumberNodes.Step(site, a, -1);
      default -> null;
    };
  }

  private static @Nullable Node binary(CallSite site, Node a, Node b) {
    return switch (site.primitiveName()) {
      case "cons" -> new DataNodes.MakeCons(site, a, b);
      case "eq" -> new DataNodes.Eq(site, a, b);
      case "aref" -> new DataNodes.Aref(site, a, b);
      case "throw" -> new ExitNodes.Throw(site, a, b);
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

  private static @Nullable Node ternary(CallSite site, Node a, Node b, Node c) {
    return switch (site.primitiveName()) {
      case "aset" -> new DataNodes.Aset(site, a, b, c);
      case "cl--struct-ref" -> new DataNodes.StructRef(site, a, b, c);
      case "+" -> new NumberNodes.Triple(site, a, b, c, true);
      case "*" -> new NumberNodes.Triple(site, a, b, c, false);
      default -> null;
    };
  }
}
