package org.jelisp.data.buffers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Anchors in order, as a treap. Each holds its position relative to its parent, so that moving all
 * those beyond a place takes logarithmic time. At one position, those that advance come last.
 */
final class AnchorTree {
  private @Nullable Anchor root;
  private int size;
  private int lastPriority = 1;

  /** Returns the rank of a place in the order. */
  static long key(int position, boolean advances) {
    return 2L * position + (advances ? 1 : 0);
  }

  int size() {
    return size;
  }

  /** Adds an anchor that is in no tree. */
  void add(Anchor anchor, int position) {
    long key = key(position, anchor.advances);
    Anchor parent = null;
    int base = 0;
    boolean goesLeft = false;
    for (Anchor at = root; at != null; at = goesLeft ? at.left : at.right) {
      parent = at;
      base += at.offset;
      goesLeft = key < key(base, at.advances);
    }
    anchor.offset = position - base;
    anchor.priority = nextPriority();
    attach(anchor, parent, goesLeft);
    while (anchor.parent != null && anchor.parent.priority < anchor.priority) {
      rotate(anchor, anchor.parent);
    }
    size++;
  }

  /** Takes an anchor out, if it is in; it keeps its position. */
  void remove(Anchor anchor) {
    if (anchor.priority == 0) {
      return;
    }
    for (Anchor child = higherChild(anchor); child != null; child = higherChild(anchor)) {
      rotate(child, anchor);
    }
    anchor.offset = anchor.position();
    attach(null, anchor.parent, isLeftChild(anchor));
    anchor.parent = null;
    anchor.priority = 0;
    size--;
  }

  /** Moves all anchors from a key on, which must not take them past any other. */
  void shift(long fromKey, int distance) {
    int base = 0;
    boolean parentMoved = false;
    for (Anchor at = root; at != null; at = parentMoved ? at.left : at.right) {
      base += at.offset;
      boolean moves = key(base, at.advances) >= fromKey;
      if (moves != parentMoved) {
        at.offset += moves ? distance : -distance;
      }
      parentMoved = moves;
    }
  }

  /** Returns in order the anchors from {@code start} to {@code end}, both included. */
  List<Anchor> between(int start, int end) {
    return betweenKeys(key(start, false), key(end, true));
  }

  List<Anchor> betweenKeys(long first, long last) {
    List<Anchor> found = new ArrayList<>();
    collect(root, 0, first, last, found);
    return found;
  }

  /** Returns the first position of an anchor after {@code from} on the way to {@code limit}. */
  int nearest(int from, int limit, boolean forward) {
    int nearest = limit;
    int base = 0;
    for (Anchor at = root; at != null; ) {
      base += at.offset;
      boolean beyond = forward ? base > from : base < from;
      if (beyond) {
        nearest = forward ? Math.min(nearest, base) : Math.max(nearest, base);
      }
      at = beyond == forward ? at.left : at.right;
    }
    return nearest;
  }

  private static void collect(
      @Nullable Anchor top, int base, long first, long last, List<Anchor> found) {
    if (top == null) {
      return;
    }
    int position = base + top.offset;
    long key = key(position, top.advances);
    if (key >= first) {
      collect(top.left, position, first, last, found);
    }
    if (key >= first && key <= last) {
      found.add(top);
    }
    if (key <= last) {
      collect(top.right, position, first, last, found);
    }
  }

  /** Lifts a child above its parent, and keeps all positions. */
  private void rotate(Anchor child, Anchor parent) {
    boolean wasLeft = parent.left == child;
    Anchor inner = wasLeft ? child.right : child.left;
    int distance = child.offset;
    attach(child, parent.parent, isLeftChild(parent));
    attach(inner, parent, wasLeft);
    attach(parent, child, !wasLeft);
    child.offset += parent.offset;
    parent.offset = -distance;
    if (inner != null) {
      inner.offset += distance;
    }
  }

  private void attach(@Nullable Anchor child, @Nullable Anchor parent, boolean onLeft) {
    if (parent == null) {
      root = child;
    } else if (onLeft) {
      parent.left = child;
    } else {
      parent.right = child;
    }
    if (child != null) {
      child.parent = parent;
    }
  }

  private static boolean isLeftChild(Anchor anchor) {
    return anchor.parent != null && anchor.parent.left == anchor;
  }

  private static @Nullable Anchor higherChild(Anchor anchor) {
    Anchor left = anchor.left;
    Anchor right = anchor.right;
    return left == null || (right != null && right.priority > left.priority) ? right : left;
  }

  /** Marsaglia's xorshift, which never yields 0. */
  private int nextPriority() {
    lastPriority ^= lastPriority << 13;
    lastPriority ^= lastPriority >>> 17;
    lastPriority ^= lastPriority << 5;
    return lastPriority;
  }
}
