package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.nodes.CallAnalysis;
import org.jelisp.eval.nodes.Constant;
import org.jelisp.eval.nodes.ControlNodes;
import org.jelisp.eval.nodes.Deferred;
import org.jelisp.eval.nodes.ExitNodes;
import org.jelisp.eval.nodes.Node;
import org.jelisp.eval.nodes.Probed;
import org.jelisp.eval.nodes.Specializer;
import org.jelisp.eval.nodes.VariableNodes;
import org.jspecify.annotations.Nullable;

/** Turns the forms of one function into nodes: expands macros and gives variables their slots. */
public final class Analyzer {
  /** What kind of code is analysed. */
  enum Mode {
    /** The body of a function. */
    FUNCTION,
    /** One form, which may be evaluated many times. */
    FORM,
    /** One form that is evaluated once: its parts are analysed as they are reached. */
    ONCE
  }

  public final Interpreter lisp;
  private final Lambda lambda;
  private final Object environment;
  private final Mode mode;
  private final Specializer specializer = new Specializer();
  private Scope scope = Scope.EMPTY;
  private int nextSlot = 1;
  private int frameSize = 1;
  private Object form = NIL;
  private int position;
  private boolean mayUnwind = true;
  private boolean runsOnce;
  private boolean followsDefinition;

  Analyzer(Interpreter lisp, Lambda lambda, Object environment, Mode mode, int position) {
    this.lisp = lisp;
    this.lambda = lambda;
    this.environment = environment;
    this.mode = mode;
    this.position = position;
    this.runsOnce = mode == Mode.ONCE;
  }

  /** Lets a special form declare an analyzer as its first parameter. */
  public static Analyzer from(Object value) {
    return (Analyzer) value;
  }

  int frameSize() {
    return frameSize;
  }

  public int position() {
    return position;
  }

  public boolean mayUnwind() {
    return mayUnwind;
  }

  boolean isLexical() {
    return environment != NIL;
  }

  public Specializer specializer() {
    return specializer;
  }

  /** Returns the visible variables, for a node that may capture them. */
  Scope scopeToCapture() {
    for (Scope entry = scope; entry.parent != null; entry = entry.parent) {
      specializer.noteCaptured(entry.slot);
    }
    return scope;
  }

  Node function(List<Symbol> parameters, Object forms) {
    if (mode != Mode.FUNCTION) {
      try {
        return analyzeNow(Lists.car(forms));
      } catch (LispSignal signal) {
        throw signal.at(position);
      }
    }
    if (isLexical()) {
      for (Symbol parameter : parameters) {
        scope = new Scope(parameter, newSlot(), scope);
      }
      return body(Lists.toArray(forms));
    }
    int[] slots = new int[parameters.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = newSlot();
    }
    Node body = body(Lists.toArray(forms));
    for (int i = slots.length - 1; i >= 0; i--) {
      body = bindDynamically(parameters.get(i), new VariableNodes.Local(slots[i]), body);
    }
    return body;
  }

  /** Analyses a form whose value the parent uses. */
  Node value(Object operand) {
    return analyze(operand, false);
  }

  public Node[] values(Object[] operands) {
    Node[] nodes = new Node[operands.length];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = value(operands[i]);
    }
    return nodes;
  }

  /** Analyses a form whose parent returns {@link Exits#UNWINDING} at once if the form does. */
  public Node statement(Object operand) {
    return analyze(operand, mayUnwind);
  }

  /** Analyses a form whose parent deals with {@link Exits#UNWINDING} itself. */
  Node guarded(Object operand) {
    return analyze(operand, true);
  }

  /** Analyses statements that run in turn. */
  Node body(Object[] forms) {
    return body(forms, mayUnwind);
  }

  Node body(Object[] forms, boolean unwinds) {
    Node[] statements = new Node[forms.length];
    for (int i = 0; i < forms.length; i++) {
      Node statement = analyze(forms[i], unwinds);
      statements[i] = i < forms.length - 1 ? discarding(statement, forms[i]) : statement;
    }
    return ControlNodes.sequence(statements, 0, statements.length);
  }

  /** Notes that the value of a node, which was made of {@code source}, is thrown away. */
  Node discarding(Node node, Object source) {
    Instrumentation tool = lisp.instrumentation();
    if (tool == null) {
      return node;
    }
    int place = source instanceof Cons list && list.position != 0 ? list.position : position;
    return place == 0 ? node : probed(tool.statement(source, place), node);
  }

  private Node probed(Instrumentation.@Nullable Probe probe, Node node) {
    return probe == null ? node : new Probed(probe, node, lisp.exits());
  }

  /** Analyses a body that runs between the two steps of a {@link ScopedForm}. */
  public Node scoped(ScopedForm around, Object[] forms) {
    return new ExitNodes.Scoped(lisp.handlers(), around, body(forms));
  }

  /** Has a call that evaluates other code note the lexical variables that wait for it. */
  public Node amongLexicals(Node call) {
    Set<Symbol> names = new HashSet<>();
    for (Scope entry = scope; entry.parent != null; entry = entry.parent) {
      if (entry.slot != Scope.NO_SLOT) {
        names.add(entry.symbol);
      }
    }
    for (var walk = new ListWalker(environment); walk.nextCons(); ) {
      if (walk.car() instanceof Cons binding && binding.car instanceof Symbol name) {
        names.add(name);
      }
    }
    // Bundled code has no positions. It stands for compiled code, whose variables have no names.
    return names.isEmpty() || position == 0
        ? call
        : new ExitNodes.Scoped(lisp.handlers(), lisp.variables().waitingScopes.around(names), call);
  }

  /** Tells whether the code around runs once, and says so for the code that comes next. */
  boolean setRunsOnce(boolean once) {
    boolean before = runsOnce;
    runsOnce = once;
    return before;
  }

  /** Notes a form that may define macros or special variables for the forms after it. */
  public void noteDefinition() {
    followsDefinition = true;
  }

  private Node analyze(Object operand, boolean unwinds) {
    if (!(operand instanceof Cons list)) {
      return atom(operand);
    }
    Object outerForm = form;
    int outerPosition = position;
    boolean outerUnwinds = mayUnwind;
    Scope outerScope = scope;
    mayUnwind = unwinds;
    position = list.position == 0 ? position : list.position;
    try (var caught = lisp.handlers().catchInJava()) {
      return (runsOnce || followsDefinition) && dependsOnDefinitions(list)
          ? defer(list)
          : analyzeNow(list);
    } catch (LispSignal signal) {
      if (signal.name().equals("quit")) {
        throw signal;
      }
      // A malformed form is an error only if it is reached.
      scope = outerScope;
      return defer(list);
    } finally {
      form = outerForm;
      position = outerPosition;
      mayUnwind = outerUnwinds;
    }
  }

  private boolean dependsOnDefinitions(Cons list) {
    return list.car instanceof Symbol head
        && head != lisp.names().lambda
        && (head.name().equals("let")
            || head.name().equals("let*")
            || lisp.macros().isExpanded(head));
  }

  public Deferred defer(Object operand) {
    Lambda code = new Lambda(lisp, operand, runsOnce ? Mode.ONCE : Mode.FORM, position);
    return new Deferred(code, scopeToCapture(), lisp.exits(), mayUnwind);
  }

  private Node analyzeNow(Object operand) {
    Object expanded = lisp.macros().expandForEvaluation(operand, isLexical());
    if (!(expanded instanceof Cons list)) {
      return atom(expanded);
    }
    lisp.budget().step();
    form = list;
    position = list.position == 0 ? position : list.position;
    Object[] operands = Lists.toArray(list.cdr);
    Object definition = list.car instanceof Symbol head ? lisp.calls().peek(head) : NIL;
    if (definition instanceof Subr subr && !subr.accepts(operands.length)) {
      throw Signals.wrongNumberOfArguments(list.car, operands.length);
    }
    Node node =
        definition instanceof Subr subr && subr.isSpecialForm()
            ? subr.analyze(this, operands)
            : CallAnalysis.analyze(this, list, definition, operands);
    Instrumentation tool = lisp.instrumentation();
    return tool == null || position == 0 ? node : probed(tool.call(list, position), node);
  }

  private Node atom(Object operand) {
    if (!(operand instanceof Symbol symbol) || symbol.isShared() || symbol.isKeyword()) {
      return operand == NIL ? Constant.NIL_NODE : new Constant(operand);
    }
    int slot = slotOf(symbol);
    if (slot != Scope.NO_SLOT) {
      return new VariableNodes.Local(slot);
    }
    int index = capturedIndexOf(symbol);
    return index >= 0
        ? new VariableNodes.Captured(index)
        : new VariableNodes.Global(lisp.variables(), symbol, positionOf(symbol));
  }

  Node assignment(Symbol symbol, Object expression) {
    Node node = store(symbol, statement(expression));
    Instrumentation tool = lisp.instrumentation();
    if (tool == null || position == 0) {
      return node;
    }
    boolean lexical = !(node instanceof VariableNodes.SetGlobal);
    return probed(tool.assignment(symbol, expression, lexical, position), node);
  }

  private Node store(Symbol symbol, Node value) {
    int slot = slotOf(symbol);
    if (slot != Scope.NO_SLOT) {
      return new VariableNodes.SetLocal(slot, value);
    }
    int index = capturedIndexOf(symbol);
    return index >= 0
        ? new VariableNodes.SetCaptured(index, value)
        : new VariableNodes.SetGlobal(lisp.variables(), symbol, value, position);
  }

  private int positionOf(Symbol symbol) {
    return Lists.memq(symbol, Lists.cdrSafe(form)) instanceof Cons cell && cell.position != 0
        ? cell.position
        : position;
  }

  private int slotOf(Symbol symbol) {
    for (Scope entry = scope; entry != null; entry = entry.parent) {
      if (entry.symbol == symbol && entry.slot != Scope.NO_SLOT) {
        return entry.slot;
      }
    }
    return Scope.NO_SLOT;
  }

  private int capturedIndexOf(Symbol symbol) {
    int index = 0;
    for (var walk = new ListWalker(environment); walk.next(); index++) {
      if (walk.car() instanceof Cons binding && binding.car == symbol) {
        return lambda.capture(index);
      }
    }
    return -1;
  }

  /** Tells whether {@code let} binds a variable lexically here. */
  boolean bindsLexically(Symbol symbol) {
    if (!isLexical() || symbol.has(Symbol.SPECIAL) || Lists.memq(symbol, environment) != NIL) {
      return false;
    }
    for (Scope entry = scope; entry != null; entry = entry.parent) {
      if (entry.symbol == symbol && entry.slot == Scope.NO_SLOT) {
        return false;
      }
    }
    symbol.addFlags(Symbol.BOUND_LEXICALLY);
    return true;
  }

  Node bindDynamically(Symbol symbol, Node value, Node body) {
    return new VariableNodes.DynamicLet(lisp, symbol, value, body, position);
  }

  int newSlot() {
    frameSize = Math.max(frameSize, nextSlot + 1);
    return nextSlot++;
  }

  /** Makes a variable visible, or with {@link Scope#NO_SLOT} special, until the block ends. */
  void declare(Symbol symbol, int slot) {
    scope = new Scope(symbol, slot, scope);
  }

  /** Returns the variables that are declared special outside any block. */
  Object declarations() {
    Object symbols = NIL;
    for (Scope entry = scope; entry.parent != null; entry = entry.parent) {
      symbols = entry.slot == Scope.NO_SLOT ? new Cons(entry.symbol, symbols) : symbols;
    }
    return symbols;
  }

  /** Starts a block: closing it frees the slots and hides the variables made since. */
  Block block() {
    return new Block();
  }

  /** The extent of some variables. */
  final class Block implements AutoCloseable {
    private final Scope outerScope = scope;
    private final int firstSlot = nextSlot;

    @Override
    public void close() {
      scope = outerScope;
      nextSlot = firstSlot;
    }
  }
}
