package org.jelisp.eval.nodes;

import static org.jelisp.data.Symbol.NIL;

import org.jspecify.annotations.Nullable;

/**
 * The arguments of a call from the one at {@code index} on. Unlike the elements of an array, fields
 * are constants in a hot root. Its value is an array with room for all arguments.
 */
record Operands(
    int index, int count, Node first, Node second, Node third, Node fourth, @Nullable Node more)
    implements CallNodes.Call {
  private static final int WIDTH = 4;

  static Operands of(Node[] nodes) {
    int index = Math.max(0, nodes.length - 1) / WIDTH * WIDTH;
    Operands operands = from(nodes, index, null);
    while ((index -= WIDTH) >= 0) {
      operands = from(nodes, index, operands);
    }
    return operands;
  }

  private static Operands from(Node[] nodes, int index, @Nullable Node more) {
    return new Operands(
        index,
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

  @Override
  public Object[] exec(Object[] frame) {
    return exec(frame, index + count, 0);
  }

  /** Evaluates them into a new array of so many elements, leaving the first few free. */
  Object[] exec(Object[] frame, int size, int free) {
    Object a = count > 0 ? first.exec(frame) : NIL;
    Object b = count > 1 ? second.exec(frame) : NIL;
    Object c = count > 2 ? third.exec(frame) : NIL;
    Object d = count > 3 ? fourth.exec(frame) : NIL;
    Object[] values =
        more == null ? new Object[size] : moved((Object[]) more.exec(frame), size, free);
    int start = free + index;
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

  private static Object[] moved(Object[] values, int size, int free) {
    if (free == 0) {
      return values;
    }
    Object[] moved = new Object[size];
    System.arraycopy(values, 0, moved, free, values.length);
    return moved;
  }

  @Override
  public Operands specialize(Specializer hot) {
    return new Operands(
        index,
        count,
        hot.of(first),
        hot.of(second),
        hot.of(third),
        hot.of(fourth),
        hot.ofOptional(more));
  }
}
