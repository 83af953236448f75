package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal.Frame;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.host.Budget;
import org.jelisp.eval.nodes.Node;
import org.jspecify.annotations.Nullable;

/**
 * The Lisp functions that are running.
 *
 * <p>Noting a call for backtraces doubles the time of the shortest functions. So a hot function is
 * only counted, until a program shows that it {@link #noteAllCalls looks at backtraces}. Of the
 * primitives, only those that {@link Subr#isNoted run other code} are noted, and a call that fails
 * is put back while its handlers run.
 */
public final class CallStack {
  /** Emacs never enforces a lower depth limit than this. */
  private static final int LEAST_DEPTH_LIMIT = 100;

  /** How far beyond the limit handlers may go, so that they can run on an overflow too. */
  private static final int ROOM_FOR_HANDLERS = 200;

  /** One running function. Entries are reused, so a call allocates nothing here. */
  private static final class Entry {
    /** What the caller named, or null for a top-level form. */
    @Nullable Object function;

    Object @Nullable [] frame;
    int count;
    int position;
  }

  /** A call without an entry, made when so many functions were running. */
  private record Extra(Frame call, int depth) {}

  /** A call, or a form whose operands are yet to be evaluated. */
  public record Step(Frame frame, boolean isEvaluated) {}

  private final Interpreter lisp;
  private final Budget budget;
  private final Symbol maxDepth;
  private final List<Extra> extras = new ArrayList<>(0);
  private Entry[] entries = {};
  private int depth;
  private int room;
  private boolean notesAllCalls;

  CallStack(Interpreter lisp) {
    this.lisp = lisp;
    this.budget = lisp.budget();
    this.maxDepth = lisp.names().maxLispEvalDepth;
  }

  /** Returns how many Lisp functions are running. */
  public int depth() {
    return depth;
  }

  public boolean notesAllCalls() {
    return notesAllCalls;
  }

  /** From now on, notes the calls of hot functions too. */
  public void noteAllCalls() {
    if (!notesAllCalls) {
      notesAllCalls = true;
      // Analysing anew makes every function cold again.
      lisp.calls().epoch++;
    }
  }

  /** Runs a function's body, in a frame that holds its closure and {@code count} arguments. */
  public Object run(@Nullable Object function, Node body, Object[] frame, int count, int position) {
    if (depth >= entries.length) {
      grow();
    }
    int outer = deepen();
    Entry entry = entries[outer];
    entry.function = function;
    entry.frame = frame;
    entry.count = count;
    entry.position = position;
    try {
      return body.exec(frame);
    } finally {
      depth = outer;
      entry.frame = null;
    }
  }

  /** Counts one more level of nesting, and returns the depth before. */
  public int deepen() {
    budget.step();
    if (depth >= LEAST_DEPTH_LIMIT) {
      checkDepth();
    }
    return depth++;
  }

  public void returnTo(int outerDepth) {
    depth = outerDepth;
  }

  private void checkDepth() {
    if (lisp.valueOrNil(maxDepth) instanceof Long limit
        && depth - room >= Math.max(limit, LEAST_DEPTH_LIMIT)) {
      throw Signals.excessiveNesting();
    }
  }

  private void grow() {
    Entry[] larger = Arrays.copyOf(entries, depth * 2 + 32);
    for (int i = entries.length; i < larger.length; i++) {
      larger[i] = new Entry();
    }
    entries = larger;
  }

  /** Calls a primitive that backtraces show. */
  Object run(Object function, Subr subr, Object[] arguments, int position) {
    int outer = extras.size();
    Frame call = new Frame(lisp.calls().designated(function), Lists.of(arguments), position);
    extras.add(new Extra(call, depth));
    try {
      return subr.call(arguments);
    } finally {
      dropExtrasFrom(outer);
    }
  }

  private void dropExtrasFrom(int index) {
    while (extras.size() > index) {
      extras.remove(extras.size() - 1);
    }
  }

  /**
   * Makes room for handlers until the result is closed, and shows them the call that failed. An
   * error that is no call's, such as a void variable, has nil for its function.
   */
  public Pause pauseAt(Frame failed) {
    return new Pause(failed);
  }

  public final class Pause implements AutoCloseable {
    private final int outerRoom = room;
    private final int outerExtras = extras.size();

    private Pause(Frame failed) {
      room = ROOM_FOR_HANDLERS;
      extras.add(new Extra(failed, depth));
    }

    @Override
    public void close() {
      room = outerRoom;
      dropExtrasFrom(outerExtras);
    }
  }

  /** Returns the calls that are under way and the forms around them, innermost first. */
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    // Recursion asks for the same forms again and again.
    Map<List<Object>, List<Cons>> known = new HashMap<>();
    int extra = extras.size() - 1;
    for (int level = depth; level >= 0; level--) {
      for (; extra >= 0 && extras.get(extra).depth == level; extra--) {
        steps.add(new Step(extras.get(extra).call, true));
      }
      Entry entry = level == 0 || level > entries.length ? null : entries[level - 1];
      if (entry == null || entry.frame == null) {
        continue;
      }
      if (!steps.isEmpty()) {
        addFormsAround(steps, ((Closure) entry.frame[0]).code, known);
      }
      if (entry.function != null) {
        Object function = lisp.calls().designated(entry.function);
        Object arguments = argumentsIn(entry.frame, entry.count);
        steps.add(new Step(new Frame(function, arguments, entry.position), true));
      }
    }
    steps.removeIf(step -> step.frame.function() == NIL);
    return steps;
  }

  /** Adds the forms of {@code caller} that enclose the last step. */
  private static void addFormsAround(
      List<Step> steps, Lambda caller, Map<List<Object>, List<Cons>> known) {
    Frame call = steps.get(steps.size() - 1).frame;
    if (call.position() != 0) {
      // A record as the key would cost a short run tens of milliseconds to set up.
      List<Object> site = List.of(caller, call.position());
      for (Cons form :
          known.computeIfAbsent(
              site,
              absent -> EnclosingForms.of(caller.forms(), call.position(), call.function()))) {
        steps.add(new Step(new Frame(form.car, form.cdr, 0), false));
      }
    }
  }

  /** Returns the list of the present values of the first {@code count} arguments in a frame. */
  public static Object argumentsIn(Object[] frame, int count) {
    int positional = ((Closure) frame[0]).code.positional();
    Object[] arguments = new Object[Math.min(count, positional)];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Scope.valueIn(frame[i + 1]);
    }
    Object rest = count > positional ? Scope.valueIn(frame[positional + 1]) : NIL;
    return Lists.ofRange(arguments, 0, rest);
  }
}
