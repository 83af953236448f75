package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.nodes.Node;
import org.jspecify.annotations.Nullable;

/**
 * A function made by evaluating a lambda expression. Lisp sees the list (closure ENV ARGS . BODY),
 * or (lambda ARGS . BODY) under dynamic binding; the extra fields only make calling it fast.
 */
public final class Closure extends Cons {
  private static final Cons[] NOTHING_CAPTURED = {};

  public final Lambda code;

  /** The visible lexical variables as an alist, or nil under dynamic binding. */
  final Object environment;

  /** The entries of the environment that the code uses. */
  public Cons[] captured = NOTHING_CAPTURED;

  private int linkedEpoch;

  public Closure(Object car, Object cdr, Lambda code, Object environment) {
    super(car, cdr);
    this.code = code;
    this.environment = environment;
  }

  public boolean isLinked() {
    return linkedEpoch == code.calls.epoch;
  }

  /** Tells whether it is linked, and takes so many arguments. */
  public boolean isReadyFor(int count) {
    return isLinked() && code.accepts(count);
  }

  /** Calls it with the first {@code count} of four arguments. */
  Object enter(
      @Nullable Object function, int position, int count, Object a, Object b, Object c, Object d) {
    Object[] frame = frameFor(count);
    if (count > 0) {
      frame[1] = a;
    }
    if (count > 1) {
      frame[2] = b;
    }
    if (count > 2) {
      frame[3] = c;
    }
    if (count > 3) {
      frame[4] = d;
    }
    return run(function, position, frame, count);
  }

  Object enter(@Nullable Object function, int position, Object[] arguments) {
    Object[] frame = frameFor(arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      frame[i + 1] = arguments[i];
    }
    return run(function, position, frame, arguments.length);
  }

  /** Runs code with no parameters as part of the function that is running, not as a call. */
  public Object enterInline() {
    Object[] frame = code.complete(frameFor(0), this, 0);
    return code.bodyToRun().exec(frame);
  }

  private Object[] frameFor(int count) {
    if (!isLinked()) {
      link();
    }
    if (!code.accepts(count)) {
      // Emacs names a closure without its leading symbol here.
      throw Signals.wrongNumberOfArguments(environment == NIL ? this : cdr, count);
    }
    int size = code.frameSizeFor(count);
    // The JIT compiler allocates an array of constant length much faster.
    return size <= 4 ? new Object[4] : size <= 12 ? new Object[12] : new Object[size];
  }

  private Object run(@Nullable Object function, int position, Object[] frame, int count) {
    Node body = code.bodyToRun();
    code.complete(frame, this, count);
    return code.isNoted()
        ? code.stack.run(function, body, frame, count, position)
        : body.exec(frame);
  }

  private void link() {
    int epoch = code.calls.epoch;
    captured = code.link(this);
    linkedEpoch = epoch;
  }
}
