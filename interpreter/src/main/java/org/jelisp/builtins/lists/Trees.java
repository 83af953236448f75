package org.jelisp.builtins.lists;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.LispRecord;
import org.jelisp.data.LispVector;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Operations on nested lists. */
public final class Trees {
  private static final int MAX_DEPTH = 20_000;

  private final Interpreter lisp;

  public Trees(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return a copy of all conses in TREE; with VECTORS-AND-RECORDS, of those too. */
  @Primitive("copy-tree")
  Object copyTree(Object tree, @Opt boolean vectorsAndRecords) {
    return copy(tree, vectorsAndRecords, 0);
  }

  private Object copy(Object tree, boolean arrays, int depth) {
    enter(depth);
    if (tree instanceof Cons) {
      ListBuilder copy = new ListBuilder();
      var walk = new ListWalker(tree);
      while (walk.nextCons()) {
        copy.add(copy(walk.car(), arrays, depth + 1));
      }
      return copy.build(copy(walk.rest(), arrays, depth + 1));
    }
    if (arrays && tree instanceof LispVector vector) {
      return new LispVector(copyItems(vector.items, 0, depth));
    }
    if (arrays && tree instanceof LispRecord record) {
      // The type is shared: it may be a class, which is known by identity.
      return new LispRecord(copyItems(record.items, 1, depth));
    }
    return tree;
  }

  private Object[] copyItems(Object[] items, int first, int depth) {
    Object[] copy = items.clone();
    for (int i = first; i < copy.length; i++) {
      copy[i] = copy(items[i], true, depth + 1);
    }
    return copy;
  }

  /** Return a list of the atoms in TREE other than nil, in order. */
  @Primitive("flatten-tree")
  Object flattenTree(Object tree) {
    ListBuilder leaves = new ListBuilder();
    collectLeaves(tree, leaves, 0);
    return leaves.build();
  }

  private void collectLeaves(Object tree, ListBuilder leaves, int depth) {
    enter(depth);
    var walk = new ListWalker(tree);
    while (walk.nextCons()) {
      collectLeaves(walk.car(), leaves, depth + 1);
    }
    if (walk.rest() != NIL) {
      leaves.add(walk.rest());
    }
  }

  private void enter(int depth) {
    lisp.budget().step();
    if (depth > MAX_DEPTH) {
      throw Signals.excessiveNesting();
    }
  }
}
