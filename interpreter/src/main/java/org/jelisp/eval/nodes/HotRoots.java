package org.jelisp.eval.nodes;

import java.lang.invoke.MethodHandles;
import org.jelisp.data.Resources;

/**
 * Gives a tree that runs often a class of its own, which holds the tree in a static final field.
 *
 * <p>Walking a tree is slow mainly because the JIT compiler cannot tell which node a call reaches.
 * From a constant root it can, and so it inlines the whole walk. Nothing is generated: each class
 * is a copy of {@link HotRoot} or {@link HotLoop}.
 */
public final class HotRoots {
  /** A class of their own, so that a host that hides class files costs only speed. */
  private static final class Templates {
    static final byte[] ROOT = Resources.read("org/jelisp/eval/nodes/HotRoot.class");
    static final byte[] LOOP = Resources.read("org/jelisp/eval/nodes/HotLoop.class");
  }

  private HotRoots() {}

  /** Returns a node that does what {@code tree} does. */
  public static Node rootOf(Node tree) {
    return copy(tree, false);
  }

  /** Returns a node that does one or more turns of a loop, and has the value of the last. */
  static Node loopOf(Node turn) {
    return copy(turn, true);
  }

  private static Node copy(Node tree, boolean repeats) {
    try {
      byte[] template = repeats ? Templates.LOOP : Templates.ROOT;
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClassWithClassData(template, tree, true).lookupClass();
      return (Node) copy.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      // The tree gives the same results, only more slowly.
      return tree;
    }
  }

  static Node treeOf(MethodHandles.Lookup copy) {
    try {
      return MethodHandles.classData(copy, "_", Node.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
