package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import org.jelisp.data.Cons;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.nodes.Constant;
import org.jelisp.eval.nodes.HotRoots;
import org.jelisp.eval.nodes.Node;

/**
 * The code that all closures of one lambda expression share. It is analysed at the first call, and
 * again if a macro has since been redefined, or a variable that code binds lexically become
 * special.
 *
 * <p>A frame holds the closure, then the parameters, then the local variables.
 */
public final class Lambda {
  final Calls calls;
  final CallStack stack;
  private final Interpreter lisp;
  private final Cons definition;
  private final Object parameterList;
  private final Object forms;
  private final Analyzer.Mode mode;
  private final int position;

  /** Indexes into the environment. They are only appended to, since older code may be running. */
  private int[] capturedIndexes = {};

  private int analyzedEpoch;
  private Object declarations = NIL;

  int required;
  int positional;
  public int parameterCount;
  private int frameSize;
  private int heat;

  /** Whether the {@link CallStack} notes its calls for backtraces. */
  public boolean isNoted;

  public Node body = Constant.NIL_NODE;

  /** Takes (ARGS . BODY). */
  Lambda(Interpreter lisp, Cons definition) {
    this(lisp, definition, Analyzer.Mode.FUNCTION, 0);
  }

  /** Makes a function of no arguments that evaluates one form. */
  Lambda(Interpreter lisp, Object form, Analyzer.Mode mode, int position) {
    this(lisp, new Cons(NIL, Lists.of(form)), mode, position);
  }

  private Lambda(Interpreter lisp, Cons definition, Analyzer.Mode mode, int position) {
    this.lisp = lisp;
    this.calls = lisp.calls();
    this.stack = lisp.stack();
    this.definition = definition;
    this.parameterList = definition.car;
    this.forms = definition.cdr;
    this.mode = mode;
    this.position = position;
  }

  /** Returns a frame with room for at least three arguments, so callers may store three always. */
  public Object[] newFrame(Closure closure) {
    if (heat < HotRoots.THRESHOLD && ++heat == HotRoots.THRESHOLD) {
      body = HotRoots.rootOf(body);
      isNoted = stack.notesAllCalls;
    }
    // The JIT compiler allocates an array of constant length much faster.
    Object[] frame =
        frameSize <= 4 ? new Object[4] : frameSize <= 12 ? new Object[12] : new Object[frameSize];
    frame[0] = closure;
    return frame;
  }

  boolean isMadeOf(Cons list) {
    return list == definition && list.car == parameterList && list.cdr == forms;
  }

  /** Returns a closure that Lisp never sees, for code made of one form. */
  public Closure closeOver(Object environment) {
    return new Closure(NIL, NIL, this, environment);
  }

  /** Returns the variables that the body declares special for the code that follows it. */
  Object declarations() {
    return declarations;
  }

  /** Makes the code ready, and returns the entries of a closure's environment that it uses. */
  Cons[] link(Closure closure) {
    int epoch = calls.epoch;
    if (analyzedEpoch != epoch) {
      analyze(closure);
      analyzedEpoch = epoch;
    }
    Cons[] captured = new Cons[capturedIndexes.length];
    for (int i = 0; i < captured.length; i++) {
      captured[i] = (Cons) Lists.nth(capturedIndexes[i], closure.environment);
    }
    return captured;
  }

  /** Returns where closures keep the entry that has this index in their environment. */
  int capture(int environmentIndex) {
    int count = capturedIndexes.length;
    for (int i = 0; i < count; i++) {
      if (capturedIndexes[i] == environmentIndex) {
        return i;
      }
    }
    capturedIndexes = Arrays.copyOf(capturedIndexes, count + 1);
    capturedIndexes[count] = environmentIndex;
    return count;
  }

  private void analyze(Closure closure) {
    Parameters parameters = Parameters.parse(parameterList, lisp.names(), closure);
    Analyzer analyzer = new Analyzer(lisp, this, closure.environment, mode, position);
    Node root = analyzer.function(parameters.symbols(), forms);
    declarations = analyzer.declarations();
    required = parameters.required();
    positional = parameters.positional();
    parameterCount = parameters.symbols().size();
    frameSize = analyzer.frameSize();
    body = root;
    heat = 0;
    isNoted = true;
  }
}
