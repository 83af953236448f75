package org.jelisp.check.settings;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jelisp.catalog.FunctionEntry;
import org.jelisp.catalog.Presence;
import org.jelisp.check.Evidence;
import org.jelisp.check.hooks.HookUse;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.setup.Library;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;

/** Knows which functions the forms of the checked files may call, directly or through others. */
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
  private static final Set<String> CUSTOMIZERS =
      Set.of(
          "setopt", "customize-set-variable", "custom-set-variables", "custom-reevaluate-setting");

  /** Hooks that run once, as soon as the init file is done. */
  private static final Set<String> STARTUP_HOOKS = Set.of("after-init-hook", "emacs-startup-hook");

  private final Evidence evidence;

  /** The library of each function that inspected files define. */
  private final Map<Symbol, String> libraries = new HashMap<>();

  /**
   * For each library, and each option that is set through Customize, the last form that uses it.
   */
  private final Map<Object, Integer> lastUses = new HashMap<>();

  private final Set<Object> startupUses = new HashSet<>();

  CallSearch(Evidence evidence) {
    this.evidence = evidence;
    List<TopForm> forms = evidence.facts.forms();
    forms.stream().map(TopForm::file).distinct().forEach(this::noteFunctionsOf);
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = forms.size() - 1; i >= 0; i--) {
      int index = i;
      if (evidence.isChecked(forms.get(i).file())) {
        visit(List.of(forms.get(i).code()), seen, use -> lastUses.putIfAbsent(use, index));
      }
    }
    for (HookUse use : HookUse.allIn(evidence.survey())) {
      Symbol hook = use.hook();
      if (hook != null && STARTUP_HOOKS.contains(hook.name())) {
        startupUses.addAll(usesOf(List.of(callOf(use.function()))));
      }
    }
  }

  private void noteFunctionsOf(String file) {
    for (Object entry : evidence.facts.definitionsIn(file)) {
      if (Forms.head(entry).equals("defun") && Lists.cdr(entry) instanceof Symbol name) {
        libraries.put(name, Library.nameOf(file));
      }
    }
  }

  /**
   * Tells whether a form from {@code order} on, or a start-up hook, may put an option into effect.
   */
  boolean refreshesFrom(int order, KnownOption option) {
    return Stream.of(option.library(), option.name())
        .anyMatch(use -> lastUses.getOrDefault(use, -1) >= order || startupUses.contains(use));
  }

  boolean refreshes(List<Object> code, KnownOption option) {
    Set<Object> uses = usesOf(code);
    return uses.contains(option.library()) || uses.contains(option.name());
  }

  private Set<Object> usesOf(List<Object> code) {
    Set<Object> uses = new HashSet<>();
    visit(code, Collections.newSetFromMap(new IdentityHashMap<>()), uses::add);
    return uses;
  }

  private void visit(List<Object> forms, Set<Object> seen, Consumer<Object> used) {
    Deque<Object> pending = new ArrayDeque<>(forms);
    while (!pending.isEmpty()) {
      if (!(pending.pop() instanceof Cons form)
          || INERT.contains(Forms.head(form))
          || !seen.add(form)) {
        continue;
      }
      pending.add(form.car);
      pending.addAll(Forms.operands(form));
      if (CALLERS.contains(Forms.head(form))) {
        pending.add(callOf(Forms.operand(form, 0)));
      } else if (CUSTOMIZERS.contains(Forms.head(form))) {
        Forms.all(form, Symbol.class::isInstance).forEach(used);
      }
      if (form.car instanceof Symbol name && seen.add(name)) {
        libraryOf(name).ifPresent(used);
        pending.addAll(libraries.containsKey(name) ? Forms.operands(name.function()) : List.of());
      }
    }
  }

  /** What is built in or preloaded says little: nearly every form calls some of it. */
  private Optional<String> libraryOf(Symbol function) {
    if (libraries.containsKey(function)) {
      return Optional.of(libraries.get(function));
    }
    Occurrence packaged =
        evidence.names().index.first(function.name(), NameRole.MODE, NameRole.FUNCTION);
    if (packaged != null) {
      return Optional.of(Library.nameOf(packaged.file()));
    }
    return Optional.ofNullable(evidence.catalog.function(function.name()))
        .filter(entry -> entry.presence() != Presence.START || entry.isCommand())
        .map(FunctionEntry::library);
  }

  /** Returns code that stands for a call of the function that some code gives. */
  private static Object callOf(Object designator) {
    Object function = Forms.unquote(designator);
    return Forms.isLambda(function) ? Lists.cdr(function) : Lists.of(function);
  }
}
