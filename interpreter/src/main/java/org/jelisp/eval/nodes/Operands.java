package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

import org.jspecify.annotations.Nullable;

/** The arguments of a call. Unlike the elements of an array, fields are constants in a hot root. */
record Operands(
    int count, Node first, Node second, Node third, Node fourth, @Nullable Operands more) {
  private static final int WIDTH = 4;

  static Operands of(Node[] nodes, int start) {
    int last = start + Math.max(0, nodes.length - start - 1) / WIDTH * WIDTH;
    Operands operands = from(nodes, last, null);
    for (int index = last - WIDTH; index >= start; index -= WIDTH) {
      operands = from(nodes, index, operands);
    }
    return operands;
  }

  private static Operands from(Node[] nodes, int index, @Nullable Operands more) {
    return new Operands(
        nodes.length - index,
        at(nodes, index),
        at(nodes, index + 1),
        at(nodes, index + 2),
        at(nodes, index + 3),
        more);
  }

  private static Node at(Node[] nodes, int index) {
    return index < nodes.length ? nodes[index] : Constant.NIL_NODE;
  }

  /** Evaluates them into a new array of so many elements, from {@code start} on. */
  Object[] exec(Object[] frame, int size, int start) {
    Object a = count > 0 ? first.exec(frame) : NIL;
    Object b = count > 1 ? second.exec(frame) : NIL;
    Object c = count > 2 ? third.exec(frame) : NIL;
    Object d = count > 3 ? fourth.exec(frame) : NIL;
    Object[] values = more == null ? new Object[size] : more.exec(frame, size, start + WIDTH);
    if (count > 0) {
      values[start] = a;
    }
    if (count > 1) {
      values[start + 1] = b;
    }
    if (count > 2) {
      values[start + 2] = c;
    }
    if (count > 3) {
      values[start + 3] = d;
    }
    return values;
  }

  Operands specialize(Specializer hot) {
    return new Operands(
        count,
        hot.of(first),
        hot.of(second),
        hot.of(third),
        hot.of(fourth),
        more == null ? null : more.specialize(hot));
  }
}
