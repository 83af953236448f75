package org.jelisp.eval.nodes;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds the trees of one function for the JIT compiler once they are hot, using what is known by
 * then: which variables no closure captures, which functions are called, which branches are taken.
 */
public final class Specializer {
  /** How many calls or turns of a loop make a tree hot. */
  public static final int THRESHOLD = 2000;

  /**
   * The compilers inline only so much, and take long over that. Once a tree has this weight, each
   * further subtree becomes a root of its own, unless it is too light to be worth a call.
   */
  private static final int FULL_WEIGHT = 50;

  private static final int LEAST_WEIGHT_APART = 8;

  /** The weight of a function call; other inner nodes weigh 1. */
  private static final int CALL_WEIGHT = 4;

  /**
   * Unless the JVM has the flags of etc/jvm.options, it inlines about so many nested nodes, and two
   * of a kind. What lies deeper must be a root of its own.
   */
  private static final int USUAL_DEPTH = 8;

  private static final boolean INLINES_DEEPLY = Boolean.getBoolean("jelisp.inlinesDeeply");

  /** The kinds of the nodes from one up to its root. */
  private record Path(Class<?> kind, int depth, @Nullable Path parent) {
    int count(Class<?> wanted) {
      return (kind == wanted ? 1 : 0) + (parent == null ? 0 : parent.count(wanted));
    }
  }

  private long capturedSlots;
  private int weight;
  private boolean isWeighing;
  private @Nullable Path path;

  /** Notes that a slot may come to hold a {@link Scope.Cell}. Shifts wrap, which is harmless. */
  public void noteCaptured(int slot) {
    capturedSlots |= 1L << slot;
  }

  boolean isCaptured(int slot) {
    return (capturedSlots & 1L << slot) != 0;
  }

  /** Returns the tree to put under a hot root in place of {@code cold}. */
  public Node tree(Node cold) {
    weight = 0;
    isWeighing = false;
    path = new Path(kindOf(cold), 1, null);
    return cold.specialize(this);
  }

  /** Returns what takes the place of a child. */
  Node of(Node cold) {
    if (isLeaf(cold)) {
      return cold.specialize(this);
    }
    Path parent = Objects.requireNonNull(path);
    Class<?> kind = kindOf(cold);
    if (!INLINES_DEEPLY && (parent.depth == USUAL_DEPTH || parent.count(kind) == 2)) {
      return apart(cold);
    }
    int before = weight;
    boolean isOnTrial = before >= FULL_WEIGHT && !isWeighing;
    isWeighing |= isOnTrial;
    weight += kind == CallNodes.Call.class || kind == CallNodes.Direct.class ? CALL_WEIGHT : 1;
    path = new Path(kind, parent.depth + 1, parent);
    Node hot = cold.specialize(this);
    path = parent;
    isWeighing &= !isOnTrial;
    if (isOnTrial && weight - before >= LEAST_WEIGHT_APART) {
      weight = before;
      return apart(cold);
    }
    return hot;
  }

  @Nullable Node ofOptional(@Nullable Node cold) {
    return cold == null ? null : of(cold);
  }

  /** Keeps a child out of the compiled code of this root, until it is hot in its own right. */
  Node apart(Node cold) {
    return isLeaf(cold) ? cold.specialize(this) : new ControlNodes.Apart(cold, this);
  }

  private static boolean isLeaf(Node node) {
    return node instanceof Constant || node instanceof VariableNodes.Read;
  }

  /** Calls are of one kind, since they share the code that evaluates operands. */
  private static Class<?> kindOf(Node node) {
    return node instanceof CallNodes.Call ? CallNodes.Call.class : node.getClass();
  }
}
