package org.jelisp.eval.nodes;

import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import org.jelisp.data.Resources;

/**
 * Gives a tree that runs often a class of its own, which holds the tree in a static final field.
 *
 * <p>Walking a tree is slow mainly because the JIT compiler cannot tell which node a call reaches.
 * From a constant root it can, if it trusts final fields (see etc/jvm.options), and so it inlines
 * the whole walk. Nothing is generated: each class is a copy of {@link HotRoot}.
 */
public final class HotRoots {
  /** How many calls or turns of a loop make a tree hot. */
  public static final int THRESHOLD = 2000;

  private HotRoots() {}

  /** Returns a node that does what {@code tree} does. */
  public static Node rootOf(Node tree) {
    try {
      byte[] template = Resources.read("org/jelisp/eval/nodes/HotRoot.class");
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClassWithClassData(template, tree, true).lookupClass();
      return (Node) copy.getDeclaredConstructor().newInstance();
    } catch (UncheckedIOException
        | IllegalStateException
        | ReflectiveOperationException
        | LinkageError unavailable) {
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
