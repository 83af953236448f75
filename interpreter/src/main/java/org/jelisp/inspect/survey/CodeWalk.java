package org.jelisp.inspect.survey;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.OrgBlocks;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.survey.Surroundings.Trait;
import org.jelisp.syntax.Printer;

/** Finds the calls in one top-level form, and knows code from data and locals from globals. */
final class CodeWalk {
  /** Deeper than this, code is circular or comes from a macro that never ends. */
  private static final int MAX_DEPTH = 400;

  private final Expander expander;
  private final Guards guards;
  private final TopForm form;
  private final Set<Object> seen;
  private final Consumer<Call> found;
  private int position;
  private int depth;

  /** {@code seen} is shared, since a macro's template stands again in each of its expansions. */
  CodeWalk(Expander expander, Guards guards, TopForm form, Set<Object> seen, Consumer<Call> found) {
    this.expander = expander;
    this.guards = guards;
    this.form = form;
    this.seen = seen;
    this.found = found;
    this.position = form.position();
  }

  void walk(Object code, Surroundings around) {
    if (!(code instanceof Cons list) || depth >= MAX_DEPTH || !seen.add(list)) {
      return;
    }
    int outer = position;
    position = list.position == 0 ? position : list.position;
    depth++;
    List<Object> operands = Forms.operands(list);
    if (list.position != 0 || around.has(Trait.GENERATED)) {
      boolean isPartial = operands.stream().anyMatch(OrgBlocks::isReference);
      found.accept(
          new Call(form, list, position, isPartial ? around.with(Trait.UNKNOWN_MACRO) : around));
    }
    walkParts(list, operands, around);
    depth--;
    position = outer;
  }

  private void walkParts(Cons list, List<Object> operands, Surroundings around) {
    Object first = operands.isEmpty() ? NIL : operands.get(0);
    switch (Forms.head(list)) {
      case "quote", "function" -> walk(Forms.isLambda(first) ? first : NIL, around);
      case "declare", "declare-function", "interactive", ",", ",@" -> {}
      case "`" -> walkUnquoted(first, around);
      case "lambda" -> walkFunction(operands, around);
      case "defun", "defsubst", "cl-defun", "cl-defsubst" ->
          walkFunction(from(1, operands), around);
      case "cl-defmethod" ->
          walkFunction(
              from(1, operands).stream().dropWhile(part -> !Lists.isList(part)).toList(), around);
      case "defmacro" -> {
        walkTemplates(list, around.with(Trait.FUNCTION).with(Trait.UNKNOWN_MACRO));
        walkFunction(from(1, operands), around);
      }
      case "let", "let*", "dlet", "letrec" -> walkAll(from(1, operands), bind(first, around));
      case "dolist", "dotimes" -> {
        walkAll(Forms.operands(first), around);
        walkAll(from(1, operands), around.binding(Lists.carSafe(first)).with(Trait.CONDITIONAL));
      }
      case "if", "when", "unless", "while", "and", "or" -> walkTested(operands, around);
      case "pcase", "cl-case", "if-let", "if-let*", "when-let", "when-let*", "and-let*" ->
          walkCall(list, operands, tested(first, around));
      // These expand all the macros in them, and so lose the places of what is written.
      case "cl-block",
          "cl-flet",
          "cl-flet*",
          "cl-labels",
          "cl-macrolet",
          "cl-symbol-macrolet",
          "named-let" ->
          walkUnknown(list, around);
      case "cond" -> walkClauses(operands, around);
      case "condition-case", "condition-case-unless-debug" -> {
        Surroundings guarded = around.binding(first).with(Trait.GUARDED);
        walk(Forms.operand(list, 1), guarded);
        from(2, operands).forEach(handler -> walkAll(Forms.operands(handler), guarded));
      }
      case "ignore-errors", "with-no-warnings", "with-demoted-errors" ->
          walkAll(operands, around.with(Trait.GUARDED));
      case "ignore-error", "with-suppressed-warnings" ->
          walkAll(from(1, operands), around.with(Trait.GUARDED));
      case "with-current-buffer", "with-temp-buffer", "save-current-buffer", "save-excursion" ->
          walkAll(operands, around.with(Trait.OTHER_BUFFER));
      case "with-eval-after-load" -> walkAll(from(1, operands), waiting(first, around));
      case "eval-after-load" -> {
        Object given = Forms.operand(list, 1);
        Object action = Objects.requireNonNullElse(Forms.literal(given), given);
        walkAll(
            Forms.isLambda(action) ? from(1, Forms.operands(action)) : List.of(action),
            waiting(first, around));
      }
      case "setq-default",
          "setq-local",
          "setopt",
          "setf",
          "eval-when-compile",
          "eval-and-compile" ->
          walkAll(operands, around);
      default -> walkCall(list, operands, around);
    }
  }

  private void walkCall(Cons list, List<Object> operands, Surroundings around) {
    switch (expander.kindOf(list)) {
      case FUNCTION -> {
        walk(Forms.isLambda(list.car) ? list.car : NIL, around);
        walkAll(operands, around);
      }
      case UNKNOWN -> {
        Cons standard = expander.dialects.standardFormOf(list);
        if (standard == null) {
          walkUnknown(list, around);
        } else {
          walk(standard, around);
        }
      }
      case STANDARD_MACRO -> {
        if (expander.mayHoldSettings(list)) {
          walkExpansion(list, around, around);
        }
      }
      case OWN_MACRO -> walkExpansion(list, around, around.with(Trait.GENERATED));
    }
  }

  private void walkExpansion(Cons list, Surroundings around, Surroundings inside) {
    Object expansion = expander.expand(list);
    if (expansion == null) {
      walkUnknown(list, around);
    } else {
      walk(expansion, inside);
    }
  }

  /**
   * A name that stands bare, or first in a list like those of {@code let}, may be bound by it. So
   * may the parameters of local functions.
   */
  private void walkUnknown(Cons list, Surroundings around) {
    Surroundings inside = around.with(Trait.UNKNOWN_MACRO);
    for (Object operand : Forms.operands(list)) {
      inside = operand instanceof Symbol ? inside.binding(operand) : inside;
    }
    for (Cons binding : Forms.cells(Forms.operand(list, 0))) {
      if (binding.car instanceof Cons pair) {
        inside = withParameters(Forms.operand(pair, 0), inside.binding(pair.car));
      }
    }
    for (Cons cell : Forms.cells(list)) {
      walk(cell.car, inside);
    }
  }

  private void walkAll(List<Object> forms, Surroundings around) {
    forms.forEach(code -> walk(code, around));
  }

  private void walkFunction(List<Object> definition, Surroundings around) {
    Object parameters = definition.isEmpty() ? NIL : definition.get(0);
    walkAll(from(1, definition), withParameters(parameters, around.with(Trait.FUNCTION)));
  }

  private static Surroundings withParameters(Object parameters, Surroundings around) {
    Surroundings inside = around;
    for (Cons cell : Forms.cells(parameters)) {
      inside = inside.binding(cell.car instanceof Cons withDefault ? withDefault.car : cell.car);
    }
    return inside;
  }

  private Surroundings bind(Object bindings, Surroundings around) {
    Surroundings inside = around;
    for (Cons cell : Forms.cells(bindings)) {
      walkAll(Forms.operands(cell.car), inside);
      inside = inside.binding(cell.car instanceof Cons binding ? binding.car : cell.car);
    }
    return inside;
  }

  /** Each form runs only if those before it allow. */
  private void walkTested(List<Object> forms, Surroundings around) {
    Surroundings inside = around;
    for (int i = 0; i < forms.size(); i++) {
      walk(forms.get(i), inside);
      inside =
          i == 0 || Forms.operands(forms.get(i)).size() <= 2
              ? tested(forms.get(i), inside)
              : inside;
    }
  }

  private void walkClauses(List<Object> clauses, Surroundings around) {
    Surroundings inside = around;
    for (Object clause : clauses) {
      walk(Lists.carSafe(clause), inside);
      inside = tested(Lists.carSafe(clause), inside);
      walkAll(Forms.operands(clause), inside);
    }
  }

  private Surroundings tested(Object test, Surroundings around) {
    boolean guarded = around.has(Trait.GUARDED) || guards.isGuard(test);
    return (guarded ? around.with(Trait.GUARDED) : around).with(Trait.CONDITIONAL);
  }

  private static Surroundings waiting(Object library, Surroundings around) {
    return around.waitingFor(Printer.princ(Forms.unquote(library)));
  }

  private void walkUnquoted(Object template, Surroundings around) {
    for (Object part : Forms.all(template, Forms::isUnquoting)) {
      walk(Forms.operand(part, 0), around);
    }
  }

  private void walkTemplates(Cons macro, Surroundings around) {
    for (Object template : Forms.all(macro, part -> Forms.head(part).equals("`"))) {
      walk(Forms.operand(template, 0), around);
    }
  }

  private static List<Object> from(int start, List<Object> forms) {
    return forms.subList(Math.min(start, forms.size()), forms.size());
  }
}
