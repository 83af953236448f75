package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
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

  /** Tells whether it is linked, and has a positional parameter for each of so many arguments. */
  public boolean isReadyFor(int count) {
    return linkedEpoch == code.calls.epoch && count >= code.required && count <= code.positional;
  }

  /** Calls it with the first {@code count} of four arguments, the others being nil. */
  Object enter(
      @Nullable Object function, int position, int count, Object a, Object b, Object c, Object d) {
    Lambda lambda = linkedCode();
    if (count < lambda.required || count > lambda.positional) {
      return enter(function, position, Calls.array(count, a, b, c, d));
    }
    Object[] frame = lambda.newFrame(this);
    frame[1] = a;
    frame[2] = b;
    frame[3] = c;
    for (int slot = 4; slot <= lambda.parameterCount; slot++) {
      frame[slot] = slot == 4 ? d : NIL;
    }
    return lambda.stack.run(function, lambda.body, lambda.isNoted, frame, count, position);
  }

  Object enter(@Nullable Object function, int position, Object[] arguments) {
    Lambda lambda = linkedCode();
    int positional = lambda.positional;
    boolean hasRest = lambda.parameterCount > positional;
    if (arguments.length < lambda.required || (arguments.length > positional && !hasRest)) {
      // Emacs names a closure without its leading symbol here.
      throw Signals.wrongNumberOfArguments(environment == NIL ? this : cdr, arguments.length);
    }
    Object[] frame = lambda.newFrame(this);
    for (int i = 0; i < positional; i++) {
      frame[i + 1] = i < arguments.length ? arguments[i] : NIL;
    }
    if (hasRest) {
      frame[positional + 1] = Lists.ofRange(arguments, positional, NIL);
    }
    return lambda.stack.run(
        function, lambda.body, lambda.isNoted, frame, arguments.length, position);
  }

  /** Runs code with no parameters as part of the function that is running, not as a call. */
  public Object enterInline() {
    Lambda lambda = linkedCode();
    Object[] frame = lambda.newFrame(this);
    return lambda.body.exec(frame);
  }

  private Lambda linkedCode() {
    if (linkedEpoch != code.calls.epoch) {
      int epoch = code.calls.epoch;
      captured = code.link(this);
      linkedEpoch = epoch;
    }
    return code;
  }
}
