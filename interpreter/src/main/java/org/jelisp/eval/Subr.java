package org.jelisp.eval;

import org.jelisp.data.Opaque;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.host.Budget;
import org.jelisp.eval.nodes.Node;
import org.jspecify.annotations.Nullable;

/** A function or special form written in Java. */
public final class Subr implements Opaque {
  /** How a primitive is applied. */
  public enum Kind {
    FUNCTION,
    /** Its arguments are forms, and so is its result. */
    MACRO,
    /** Its arguments are an {@link Analyzer} and forms, and its result is a {@link Node}. */
    SPECIAL_FORM
  }

  /** What the annotation processor notes of a primitive; {@code maxArgs} may be {@link #MANY}. */
  public record Spec(
      String name, Kind kind, int minArgs, int maxArgs, String table, int id, String doc) {}

  /** What other code a primitive exists to run. */
  private enum Runs {
    NOTHING,
    FUNCTIONS,
    PROGRAMS
  }

  public static final int MANY = Integer.MAX_VALUE;

  /** The most arguments that are passed with no array. */
  public static final int MAX_DIRECT = 4;

  private final Interpreter lisp;
  private final Budget budget;
  private final Spec spec;
  private final int id;
  private final Runs runs;

  /** Bit N tells whether N arguments go straight to the table. None is set until it is linked. */
  private int directCounts;

  private @Nullable SubrTable table;

  public Subr(Interpreter lisp, Spec spec) {
    this.lisp = lisp;
    this.budget = lisp.budget();
    this.spec = spec;
    this.id = spec.id;
    this.runs =
        switch (spec.name) {
          case "load", "require", "eval", "eval-buffer", "eval-region", "macroexpand-all" ->
              Runs.PROGRAMS;
          case "apply",
              "mapc",
              "mapcan",
              "mapcar",
              "mapconcat",
              "maphash",
              "sort",
              "run-hooks",
              "run-hook-with-args",
              "run-hook-with-args-until-success",
              "run-hook-with-args-until-failure",
              "run-hook-wrapped",
              "handler-bind-1" ->
              Runs.FUNCTIONS;
          default -> Runs.NOTHING;
        };
  }

  /** Makes a primitive that is in no generated table, such as a function of the host. */
  public Subr(Interpreter lisp, Spec spec, SubrTable table) {
    this(lisp, spec);
    this.table = table;
  }

  public static Subr from(Object value) {
    if (value instanceof Subr subr) {
      return subr;
    }
    throw Signals.wrongType("subrp", value);
  }

  public Spec spec() {
    return spec;
  }

  public boolean isSpecialForm() {
    return spec.kind == Kind.SPECIAL_FORM;
  }

  /** Tells whether the {@link CallStack} notes its calls for backtraces. */
  public boolean isNoted() {
    return runs != Runs.NOTHING && (runs == Runs.PROGRAMS || lisp.stack().notesAllCalls());
  }

  boolean accepts(int count) {
    return count >= spec.minArgs && count <= spec.maxArgs;
  }

  /** Calls it with the first {@code count} of four arguments, the others being nil. */
  Object call(int count, Object a, Object b, Object c, Object d) {
    SubrTable linked = table;
    if ((directCounts >> count & 1) != 0 && linked != null) {
      budget.step();
      return linked.call(id, a, b, c, d);
    }
    return call(Calls.array(count, a, b, c, d));
  }

  Object call(Object[] arguments) {
    if (isSpecialForm()) {
      throw Signals.invalidFunction(this);
    }
    if (!accepts(arguments.length)) {
      throw Signals.wrongNumberOfArguments(this, arguments.length);
    }
    budget.step();
    if (spec.maxArgs > MAX_DIRECT) {
      return table().call(id, arguments);
    }
    return table()
        .call(
            id,
            SubrTable.at(arguments, 0),
            SubrTable.at(arguments, 1),
            SubrTable.at(arguments, 2),
            SubrTable.at(arguments, 3));
  }

  /** Applies a special form. */
  Node analyze(Analyzer analyzer, Object[] operands) {
    Object[] arguments = new Object[operands.length + 1];
    arguments[0] = analyzer;
    System.arraycopy(operands, 0, arguments, 1, operands.length);
    return (Node) table().call(id, arguments);
  }

  public SubrTable table() {
    if (table == null) {
      try {
        table = lisp.part(Class.forName(spec.table).asSubclass(SubrTable.class));
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("The image names a missing class", e);
      }
      if (!isSpecialForm() && spec.maxArgs <= MAX_DIRECT) {
        directCounts = (2 << spec.maxArgs) - (1 << spec.minArgs);
      }
    }
    return table;
  }

  @Override
  public String typeName() {
    return "subr";
  }

  @Override
  public String describe() {
    return "subr " + spec.name;
  }
}
