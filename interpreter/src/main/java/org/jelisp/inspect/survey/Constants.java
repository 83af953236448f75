package org.jelisp.inspect.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;
import org.jspecify.annotations.Nullable;

/** Works out the values of expressions that depend on nothing. */
public final class Constants {
  /** One value that an expression can have, and the cons whose car gives it. */
  public record Outcome(Cons cell, Object value) {}

  private static final Set<String> PURE =
      Set.of(
          "list",
          "cons",
          "vector",
          "append",
          "+",
          "-",
          "*",
          "/",
          "concat",
          "kbd",
          "regexp-opt",
          "regexp-quote",
          "expand-file-name",
          "locate-user-emacs-file",
          "make-string",
          "expt");
  private static final int MAX_DEPTH = 100;

  private final Interpreter lisp;

  public Constants(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns the constant values of the car of a cons: one for each branch that has one. */
  public List<Outcome> outcomes(Cons cell) {
    List<Outcome> outcomes = new ArrayList<>();
    addOutcomes(cell, 0, outcomes);
    return outcomes;
  }

  private void addOutcomes(Cons cell, int depth, List<Outcome> outcomes) {
    Object value = valueOf(cell.car);
    if (value != null) {
      outcomes.add(new Outcome(cell, value));
    } else if (depth < MAX_DEPTH) {
      branches(cell.car).forEach(branch -> addOutcomes(branch, depth + 1, outcomes));
    }
  }

  private static List<Cons> branches(Object form) {
    List<Cons> cells = Forms.cells(Lists.cdrSafe(form));
    int last = cells.size() - 1;
    return switch (last < 1 ? "" : Forms.head(form)) {
      case "if" -> last == 1 ? List.of(cells.get(1)) : List.of(cells.get(1), cells.get(last));
      case "when", "unless", "and", "or", "progn" -> List.of(cells.get(last));
      case "cond" -> lastOfEach(cells);
      case "pcase", "cl-case" -> lastOfEach(cells.subList(1, cells.size()));
      default -> List.of();
    };
  }

  private static List<Cons> lastOfEach(List<Cons> clauses) {
    return clauses.stream()
        .map(clause -> Forms.cells(clause.car))
        .filter(parts -> parts.size() > 1)
        .map(parts -> parts.get(parts.size() - 1))
        .toList();
  }

  /** Returns null for an expression that is no constant. A lambda stands for itself. */
  public @Nullable Object valueOf(Object expression) {
    if (expression instanceof LispVector && Forms.find(expression, Forms::isUnquoting) != null) {
      // It stands in an entry that is backquoted as a whole.
      return null;
    }
    if (!(expression instanceof Cons)) {
      return expression instanceof Symbol name
          ? name.has(Symbol.CONSTANT) ? lisp.variables().find(name) : null
          : expression;
    }
    if (Forms.isLambda(expression)) {
      return expression;
    }
    Object literal = Forms.literal(expression);
    if (literal != null) {
      return Forms.find(literal, Forms::isUnquoting) == null ? literal : null;
    }
    return isPureCall(expression, 0)
        ? lisp.part(Inspector.class)
            .computeOr(Optional.empty(), () -> Optional.of(lisp.eval(expression)))
            .orElse(null)
        : null;
  }

  private boolean isPureCall(Object form, int depth) {
    return depth < MAX_DEPTH
        && PURE.contains(Forms.head(form))
        && Forms.operands(form).stream()
            .allMatch(
                operand ->
                    PURE.contains(Forms.head(operand))
                        ? isPureCall(operand, depth + 1)
                        : operand == lisp.intern("user-emacs-directory")
                            || valueOf(operand) != null);
  }
}
