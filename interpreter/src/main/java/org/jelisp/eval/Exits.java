package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import java.util.Objects;
import org.jelisp.data.Equality;
import org.jelisp.data.errors.Heap;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.NonLocalExit;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.host.Halt;
import org.jspecify.annotations.Nullable;

/**
 * The active {@code catch} tags, and the non-local exit that is under way.
 *
 * <p>A Java exception costs about a microsecond for each frame that it leaves. So where the parent
 * node is prepared for it, a node leaves by returning {@link #UNWINDING} with the exit noted here.
 */
public final class Exits {
  public static final Object UNWINDING = new Object();

  /** A {@code throw} on its way to its {@code catch}. */
  public static final class Throw extends NonLocalExit {
    public final int catchIndex;
    public final Object value;

    Throw(int catchIndex, Object value) {
      this.catchIndex = catchIndex;
      this.value = value;
    }
  }

  private Object[] tags = new Object[16];
  private int tagCount;
  private @Nullable NonLocalExit pending;

  /** Returns the Lisp error that stands for a failure in Java, and passes halts and throws on. */
  public static LispSignal asSignal(Throwable failure) {
    if (asExit(failure) instanceof LispSignal signal) {
      return signal;
    }
    throw (Throw) failure;
  }

  public static NonLocalExit asExit(Throwable failure) {
    if (failure instanceof NonLocalExit exit) {
      return exit;
    } else if (failure instanceof Halt halt) {
      throw halt;
    } else if (failure instanceof StackOverflowError) {
      return Signals.excessiveNesting();
    } else if (failure instanceof OutOfMemoryError) {
      return Heap.exhausted();
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String place =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    return Signals.of("internal-error", failure + place);
  }

  /** Returns what {@code throw} throws: a {@code no-catch} error if the tag is not active. */
  public NonLocalExit exitTo(Object tag, Object value) {
    for (int i = tagCount - 1; i >= 0 && tag != NIL; i--) {
      if (Equality.eq(tags[i], tag)) {
        return new Throw(i, value);
      }
    }
    return Signals.of("no-catch", tag, value);
  }

  public int enterCatch(Object tag) {
    if (tagCount == tags.length) {
      tags = Arrays.copyOf(tags, tagCount * 2);
    }
    tags[tagCount] = tag;
    return tagCount++;
  }

  public void leaveCatch(int index) {
    tagCount = index;
  }

  /** Goes on with an exit: by the returned value if the parent allows it, else by throwing. */
  public Object leave(NonLocalExit exit, boolean mayUnwind) {
    if (!mayUnwind) {
      throw exit;
    }
    pending = exit;
    return UNWINDING;
  }

  /** Returns the exit for which a node has just returned {@link #UNWINDING}. */
  public NonLocalExit pending() {
    return Objects.requireNonNull(pending);
  }

  /** Protects the exit that is under way from Lisp code that runs until the result is closed. */
  Kept keepPending() {
    return new Kept();
  }

  final class Kept implements AutoCloseable {
    private final @Nullable NonLocalExit exit = pending;

    @Override
    public void close() {
      pending = exit;
    }
  }

  /** Returns a node's value, or throws the exit that it stands for. */
  public Object settle(Object result) {
    if (result == UNWINDING) {
      throw pending();
    }
    return result;
  }
}
