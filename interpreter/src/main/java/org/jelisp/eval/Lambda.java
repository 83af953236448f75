package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import java.util.Objects;
import org.jelisp.data.Cons;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.nodes.Constant;
import org.jelisp.eval.nodes.ControlNodes;
import org.jelisp.eval.nodes.HotRoots;
import org.jelisp.eval.nodes.Node;
import org.jelisp.eval.nodes.Specializer;
import org.jspecify.annotations.Nullable;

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

  private @Nullable Parameters parameters;
  private int required = Integer.MAX_VALUE;
  private int positional;
  private int parameterCount;
  private int frameSize;
  private @Nullable Specializer specializer;
  private int heat;
  private Node body = Constant.NIL_NODE;

  /** The body once it is hot, if it needs no help from the {@link CallStack} to run. */
  private @Nullable Node hotBody;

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

  Object forms() {
    return forms;
  }

  /** Counts one more run of the code, and returns its body. */
  public Node bodyToRun() {
    if (heat < Specializer.THRESHOLD && ++heat == Specializer.THRESHOLD) {
      makeHot();
    }
    return body;
  }

  private void makeHot() {
    Node tree = Objects.requireNonNull(specializer).tree(body);
    boolean countsItself = mode == Analyzer.Mode.FUNCTION && !stack.notesAllCalls();
    body = HotRoots.rootOf(countsItself ? new ControlNodes.Counted(stack, tree) : tree);
    hotBody = countsItself ? body : null;
  }

  /** Tells whether the body must be run by the {@link CallStack}, which notes it for backtraces. */
  public boolean isNoted() {
    return hotBody == null;
  }

  /** Returns the body if it is hot, is not noted, and needs no more than so many slots. */
  public @Nullable Node hotBody(int slots) {
    return frameSize <= slots ? hotBody : null;
  }

  int positional() {
    return positional;
  }

  /** Tells whether it takes so many arguments. The answer is no until it has been analysed. */
  public boolean accepts(int count) {
    return count >= required && (count <= positional || parameterCount > positional);
  }

  public boolean takesExactly(int count) {
    return count == parameterCount && count == positional;
  }

  /** Returns the length of a frame in which so many arguments fit, from slot 1 on. */
  public int frameSizeFor(int count) {
    return count < frameSize ? frameSize : count + 1;
  }

  /** Makes a frame that holds only arguments ready to run, and returns it. */
  public Object[] complete(Object[] frame, Closure closure, int count) {
    frame[0] = closure;
    if (!takesExactly(count)) {
      fitArguments(frame, count);
    }
    return frame;
  }

  private void fitArguments(Object[] frame, int count) {
    for (int slot = count + 1; slot <= positional; slot++) {
      frame[slot] = NIL;
    }
    if (parameterCount > positional) {
      Object rest = NIL;
      for (int slot = count; slot > positional; slot--) {
        rest = new Cons(frame[slot], rest);
      }
      frame[parameterCount] = rest;
    }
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
    if (parameters == null) {
      parameters = Parameters.parse(parameterList, lisp.names(), closure);
    }
    Analyzer analyzer = new Analyzer(lisp, this, closure.environment, mode, position);
    Node root = analyzer.function(parameters.symbols(), forms);
    declarations = analyzer.declarations();
    required = parameters.required();
    positional = parameters.positional();
    parameterCount = parameters.symbols().size();
    frameSize = analyzer.frameSize();
    body = root;
    heat = 0;
    hotBody = null;
    specializer = analyzer.specializer();
  }
}
