package org.jelisp.inspect.survey;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jelisp.catalog.FunctionEntry;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Editor;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.usepackage.Expansion;
import org.jelisp.inspect.usepackage.UsePackage;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** Tells macros from functions once all is loaded, and expands them under containment. */
final class Expander {
  enum Kind {
    /** A function, or a special form that evaluates its operands. */
    FUNCTION,
    STANDARD_MACRO,
    /** A macro of the user or of a package. */
    OWN_MACRO,
    UNKNOWN
  }

  private static final Pattern SETTER = Pattern.compile("(set|custom|face-).*|.*-hook|use-package");

  final Dialects dialects;
  private final Interpreter lisp;
  private final Inspector inspector;
  private final Map<Symbol, Kind> kinds = new HashMap<>();
  private final Map<Symbol, Boolean> setters = new HashMap<>();

  Expander(Interpreter lisp) {
    this.lisp = lisp;
    this.dialects = new Dialects(lisp);
    this.inspector = lisp.part(Inspector.class);
  }

  Kind kindOf(Cons call) {
    if (call.car instanceof Symbol name) {
      return kinds.computeIfAbsent(
          name, each -> inspector.computeOr(Kind.UNKNOWN, () -> kindOf(each)));
    }
    return Forms.isLambda(call.car) ? Kind.FUNCTION : Kind.UNKNOWN;
  }

  private Kind kindOf(Symbol name) {
    Editor editor = inspector.editor();
    if (name.name().equals("use-package")) {
      return Kind.OWN_MACRO;
    }
    if (name.functionCell() == NIL || editor.standsIn(name)) {
      FunctionEntry entry = editor.catalog().function(name.name());
      return entry == null || entry.isMacro() ? Kind.UNKNOWN : Kind.FUNCTION;
    }
    if (!lisp.macros().isMacro(name)) {
      return Kind.FUNCTION;
    }
    Object definition = lisp.calls().indirect(name);
    boolean isOwn =
        lisp.calls().isAutoload(definition)
            ? !lisp.library().contains(Printer.princ(Forms.operand(definition, 0)))
            : Forms.find(definition, part -> part instanceof Cons cell && cell.position != 0)
                != null;
    return isOwn ? Kind.OWN_MACRO : Kind.STANDARD_MACRO;
  }

  /** Expanding takes time, and most calls of the standard macros hold nothing of interest. */
  boolean mayHoldSettings(Cons call) {
    return Forms.find(
            call.cdr,
            part ->
                Lists.carSafe(part) instanceof Symbol head
                    && setters.computeIfAbsent(head, this::maySet))
        != null;
  }

  private boolean maySet(Symbol head) {
    return SETTER.matcher(head.name()).matches()
        || (head.functionCell() instanceof Cons && kindOf(new Cons(head, NIL)) == Kind.OWN_MACRO);
  }

  /** Returns null if the macro fails. */
  @Nullable Object expand(Cons call) {
    Object expansion =
        inspector.computeOr(
            call,
            () -> {
              try (var unused = lisp.bind(lisp.names().lexicalBinding, T)) {
                return UsePackage.isOne(call)
                    ? Expansion.of(lisp, call)
                    : lisp.macros().expandOnce(call, NIL);
              }
            });
    return expansion == call ? null : expansion;
  }
}
