package org.jelisp.check;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.TopForm;

/** Finds the calls that forms may make when they run, directly or through inspected functions. */
final class CallSearch {
  /** Forms whose contents do not run when they do. */
  private static final Set<String> INERT =
      Set.of(
          "quote",
          "function",
          "lambda",
          "defun",
          "defsubst",
          "defmacro",
          "cl-defun",
          "cl-defmacro",
          "cl-defgeneric",
          "cl-defmethod",
          "define-minor-mode",
          "define-globalized-minor-mode",
          "define-derived-mode");

  private static final Set<String> CALLERS =
      Set.of("funcall", "apply", "mapc", "mapcar", "call-interactively");

  /** Hooks that run once, as soon as the init file is done. */
  private static final Set<String> STARTUP_HOOKS = Set.of("after-init-hook", "emacs-startup-hook");

  private final Set<Symbol> inspectedFunctions = new HashSet<>();

  CallSearch(Inspection facts) {
    facts.forms().stream()
        .map(TopForm::file)
        .distinct()
        .forEach(file -> inspectedFunctions.addAll(functionsOf(facts, file)));
  }

  static Set<Symbol> functionsOf(Inspection facts, String file) {
    Set<Symbol> functions = new HashSet<>();
    for (Object entry : facts.definitionsIn(file)) {
      if (Forms.head(entry).equals("defun") && Lists.cdr(entry) instanceof Symbol name) {
        functions.add(name);
      }
    }
    return functions;
  }

  boolean anyCall(List<Object> forms, Predicate<Cons> wanted) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(forms);
    while (!pending.isEmpty()) {
      if (!(pending.pop() instanceof Cons form)
          || INERT.contains(Forms.head(form))
          || !seen.add(form)) {
        continue;
      }
      if (wanted.test(form)) {
        return true;
      }
      pending.add(form.car);
      pending.addAll(Forms.operands(form));
      pending.add(indirectCall(form));
      if (form.car instanceof Symbol name && inspectedFunctions.contains(name) && seen.add(name)) {
        pending.addAll(Forms.operands(name.function()));
      }
    }
    return false;
  }

  /** Returns code that stands for a call of the function that a form is given, or nil. */
  private static Object indirectCall(Cons form) {
    boolean atStartup =
        Forms.head(form).equals("add-hook")
            && Forms.unquote(Forms.operand(form, 0)) instanceof Symbol hook
            && STARTUP_HOOKS.contains(hook.name());
    if (!atStartup && !CALLERS.contains(Forms.head(form))) {
      return NIL;
    }
    Object function = Forms.unquote(Forms.operand(form, atStartup ? 1 : 0));
    return Forms.head(function).equals("lambda") ? Lists.cdr(function) : Lists.of(function);
  }
}
