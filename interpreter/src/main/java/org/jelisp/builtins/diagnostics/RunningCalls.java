package org.jelisp.builtins.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.LispSignal.Frame;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.CallStack;
import org.jelisp.eval.Exits;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Shows Lisp code, such as a test runner, the calls that are under way. */
final class RunningCalls {
  private RunningCalls() {}

  /** Have backtraces show all calls from now on, also those of functions that run often. */
  @Primitive("jelisp--note-all-calls")
  static void noteAll(Interpreter lisp) {
    lisp.stack().noteAllCalls();
  }

  /**
   * Return a list (FUNCTION ARGUMENTS POSITION EVALUATED) for each call under way, innermost first.
   * If EVALUATED is nil, it is a form that has not got its arguments' values yet.
   */
  @Primitive("jelisp--calls")
  static Object calls(Interpreter lisp) {
    List<Object> calls = new ArrayList<>();
    for (CallStack.Step step : lisp.stack().steps()) {
      calls.add(toLisp(step.frame(), step.isEvaluated()));
    }
    return Lists.copyOf(calls);
  }

  /**
   * Call FUNCTION, and return nil. If an error leaves it, which the debugger may see first, return
   * (ERROR . CALLS) with the calls that it left, as `jelisp--calls' would give them.
   */
  @Primitive("jelisp--catch-with-calls")
  static Object catchWithCalls(Interpreter lisp, Object function) {
    try (var level = lisp.handlers().catchAfterDebugger()) {
      lisp.call(function);
      return Symbol.NIL;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      LispSignal signal = Exits.asSignal(failure);
      List<Object> calls = new ArrayList<>();
      for (Frame call : signal.frames()) {
        calls.add(toLisp(call, true));
      }
      return new Cons(signal.error(lisp.obarray()), Lists.copyOf(calls));
    }
  }

  private static Object toLisp(Frame call, boolean isEvaluated) {
    return Lists.of(
        call.function(), call.arguments(), (long) call.position(), Symbol.of(isEvaluated));
  }

  /** Return the text of a backtrace, with places, for CALLS as `jelisp--calls' gives them. */
  @Primitive("jelisp--describe-calls")
  static String describe(Interpreter lisp, Object calls) {
    List<Frame> frames = new ArrayList<>();
    for (Object call : Lists.elements(calls)) {
      int position = Lists.nth(2, call) instanceof Long known ? known.intValue() : 0;
      frames.add(new Frame(Lists.car(call), Lists.nth(1, call), position));
    }
    return new Backtrace(lisp, frames, 0, 0).lines();
  }
}
