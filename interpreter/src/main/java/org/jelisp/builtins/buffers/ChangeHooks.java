package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Overlay;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.TextProperties;
import org.jelisp.eval.Interpreter;

/** Runs the hooks around a change: the buffer's, and those of the text and overlays it touches. */
public final class ChangeHooks {
  private final Interpreter lisp;
  private final PropertyLookup lookup;
  private final Symbol inhibit;
  private final Symbol firstChange;
  private final Symbol beforeChange;
  private final Symbol afterChange;
  private final Symbol modification;
  private final Symbol inFront;
  private final Symbol behind;

  public ChangeHooks(Interpreter lisp) {
    this.lisp = lisp;
    lookup = lisp.part(PropertyLookup.class);
    inhibit = lisp.intern("inhibit-modification-hooks");
    firstChange = lisp.intern("first-change-hook");
    beforeChange = lisp.intern("before-change-functions");
    afterChange = lisp.intern("after-change-functions");
    modification = lisp.intern("modification-hooks");
    inFront = lisp.intern("insert-in-front-hooks");
    behind = lisp.intern("insert-behind-hooks");
  }

  /**
   * Announces a change to the current buffer. Returns who else must hear of it afterwards: a list
   * of (FUNCTION . OVERLAY), with nil for a function from a text property.
   */
  Object before(int start, int end) {
    if (lisp.valueOrNil(inhibit) != NIL) {
      return NIL;
    }
    Buffer buffer = lisp.currentBuffer();
    Object watchers = PropertyLookup.hasAny(buffer) ? watchers(buffer, start, end) : NIL;
    boolean first = !buffer.text().isModified() && lisp.valueOrNil(firstChange) != NIL;
    if (watchers == NIL && !first && lisp.valueOrNil(beforeChange) == NIL) {
      return NIL;
    }
    ListBuilder later = new ListBuilder();
    try (var unused = lisp.bind(inhibit, T)) {
      for (Object watcher : Lists.toArray(watchers)) {
        if (start < end && Lists.cdr(watcher) == NIL) {
          lisp.call(Lists.car(watcher), (long) start, (long) end);
        } else {
          later.add(watcher);
        }
      }
      if (first) {
        lisp.call("run-hooks", firstChange);
      }
      runOrClear(beforeChange, (long) start, (long) end);
      for (Object watcher : Lists.toArray(watchers)) {
        if (Lists.cdr(watcher) instanceof Overlay overlay) {
          lisp.call(Lists.car(watcher), overlay, NIL, (long) start, (long) end);
        }
      }
    } finally {
      if (buffer.isLive()) {
        lisp.setCurrentBuffer(buffer);
      }
    }
    return later.build();
  }

  /** Reports that {@code oldLength} characters have become the text of a range. */
  void after(Object watchers, int start, int end, int oldLength) {
    if ((watchers == NIL && lisp.valueOrNil(afterChange) == NIL)
        || lisp.valueOrNil(inhibit) != NIL) {
      return;
    }
    try (var unused = lisp.bind(inhibit, T)) {
      runOrClear(afterChange, (long) start, (long) end, (long) oldLength);
      for (Object watcher : Lists.toArray(watchers)) {
        if (!(Lists.cdr(watcher) instanceof Overlay overlay)) {
          lisp.call(Lists.car(watcher), (long) start, (long) end);
        } else if (overlay.buffer() != null) {
          lisp.call(Lists.car(watcher), overlay, T, (long) start, (long) end, (long) oldLength);
        }
      }
    }
  }

  /** Runs a hook, and empties it if it fails, so that editing stays possible. */
  private void runOrClear(Symbol hook, Object... arguments) {
    if (lisp.valueOrNil(hook) == NIL) {
      return;
    }
    try {
      lisp.call("apply", lisp.intern("run-hook-with-args"), hook, Lists.of(arguments));
    } catch (NonLocalExit exit) {
      lisp.set(hook, NIL);
      throw exit;
    }
  }

  private Object watchers(Buffer buffer, int start, int end) {
    ListBuilder watchers = new ListBuilder();
    boolean insertion = start == end;
    for (Overlay overlay : buffer.overlays().touching(start, end)) {
      if (insertion && start == overlay.start()) {
        add(watchers, lookup.of(overlay, inFront), overlay);
      }
      if (insertion && start == overlay.end()) {
        add(watchers, lookup.of(overlay, behind), overlay);
      }
      if (end > overlay.start() && start < overlay.end()) {
        add(watchers, lookup.of(overlay, modification), overlay);
      }
    }
    TextProperties properties = buffer.text().properties();
    if (properties != null && insertion) {
      Object previous = start > buffer.pointMin() ? lookup.ofText(buffer, start - 1, behind) : NIL;
      Object next = lookup.ofText(buffer, start, inFront);
      add(watchers, previous, NIL);
      add(watchers, next == previous ? NIL : next, NIL);
    } else if (properties != null) {
      Object previous = NIL;
      for (TextProperties.Run run : properties.runs(start - 1, end - 1)) {
        Object functions = lookup.in(run.plist(), modification);
        add(watchers, functions == previous ? NIL : functions, NIL);
        previous = functions == NIL ? previous : functions;
      }
    }
    return watchers.build();
  }

  private static void add(ListBuilder watchers, Object functions, Object overlay) {
    for (var walk = new ListWalker(functions); walk.nextCons(); ) {
      watchers.add(new Cons(walk.car(), overlay));
    }
  }
}
