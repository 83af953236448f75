package org.jelisp.inspect.usepackage;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.syntax.Printer;

/**
 * Rewrites a {@code use-package} form as the loading, settings and hooks that it asks for, in
 * use-package's order. It installs nothing and binds no key. Keywords of extensions are left out.
 */
public final class Expansion {
  /** The theme that holds the {@code :custom} settings. */
  public static final String THEME = "use-package";

  private static final List<String> BINDING_KEYWORDS =
      List.of(":bind", ":bind*", ":mode", ":interpreter", ":magic", ":magic-fallback");

  private final Interpreter lisp;
  private final UsePackage form;
  private final Symbol feature;
  private final List<UsePackage.Hook> hooks;

  private Expansion(Interpreter lisp, UsePackage form) {
    this.lisp = lisp;
    this.form = form;
    this.feature = lisp.intern(form.name());
    this.hooks =
        form.hooks(form.name().endsWith("-mode") ? feature : lisp.intern(form.name() + "-mode"));
  }

  public static Object of(Interpreter lisp, Cons form) {
    return new Expansion(lisp, new UsePackage(form)).whole();
  }

  private Object whole() {
    if (form.has(":disabled")) {
      return NIL;
    }
    List<Object> steps = new ArrayList<>();
    for (Object directory : flattened(":load-path")) {
      steps.add(
          call(
              "add-to-list",
              quoted(lisp.intern("load-path")),
              call("expand-file-name", directory, lisp.intern("user-emacs-directory"))));
    }
    steps.addAll(form.forms(":preface"));
    Object body = call("progn", setUp());
    for (Object awaited : form.forms(":after")) {
      body = after(awaited, body);
    }
    List<Object> tests = new ArrayList<>(form.forms(":if"));
    tests.addAll(form.forms(":when"));
    form.forms(":unless").forEach(test -> tests.add(call("not", test)));
    flattened(":requires").forEach(needed -> tests.add(call("featurep", quoted(needed))));
    steps.add(tests.isEmpty() ? body : call("if", call("and", tests), body));
    return call("progn", steps);
  }

  private List<Object> setUp() {
    List<Object> steps = new ArrayList<>();
    for (Cons entry : entries(":custom")) {
      steps.add(customize(entry));
    }
    for (Cons entry : entries(":custom-face")) {
      Object spec = call("`", Forms.operand(entry, 0));
      steps.add(placed(call("face-spec-set", quoted(entry), spec), entry.position));
    }
    Set<Object> commands = commands();
    Set<Object> autoloaded = new LinkedHashSet<>(commands);
    autoloaded.addAll(modesSwitchedEarly());
    for (Object command : autoloaded) {
      steps.add(call("autoload", quoted(command), LispString.of(form.name()), NIL, T));
    }
    hooks.forEach(hook -> steps.add(addHook(hook)));
    steps.addAll(form.lambdasInBindings());
    steps.addAll(form.forms(":init"));
    Object configure = call("progn", form.forms(":config"));
    if (isDeferred(commands)) {
      steps.add(after(feature, configure));
    } else {
      steps.add(form.isOn(":no-require") ? NIL : call("require", quoted((Object) feature)));
      steps.add(form.isOn(":no-require") ? configure : after(feature, configure));
    }
    return steps;
  }

  private List<Cons> entries(String keyword) {
    List<Cons> entries = new ArrayList<>();
    for (Cons cell : form.entryCells(keyword)) {
      if (cell.car instanceof Cons entry
          && entry.car instanceof Symbol
          && !Forms.isQuoted(entry)
          && Lists.isList(entry.cdr)) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private Object customize(Cons entry) {
    Cons setting = Forms.cell(entry.car, entry.position);
    Cons value =
        entry.cdr instanceof Cons given
            ? Forms.cell(given.car, given.position)
            : Forms.cell(NIL, 0);
    setting.cdr = value;
    if (Printer.princ(entry.car).startsWith("use-package-")) {
      // Nothing declares use-package's own options here, so they are set at once.
      value.cdr = Lists.of(T);
    }
    Object theme = quoted(lisp.intern(THEME));
    return call(
        "let",
        Lists.of(Lists.of(lisp.intern("custom--inhibit-theme-enable"), NIL)),
        placed(call("custom-theme-set-variables", theme, call("quote", setting)), entry.position));
  }

  private Object addHook(UsePackage.Hook hook) {
    String suffix = lisp.part(HookSuffixes.class).of(hook.nameCell());
    Symbol name = lisp.intern(Printer.princ(hook.nameCell().car) + suffix);
    return placed(
        call(
            "add-hook",
            quoted(Forms.cell(name, hook.nameCell().position)),
            call("function", hook.function())),
        hook.position());
  }

  /** Returns the functions whose first call is to load the package. */
  private Set<Object> commands() {
    Set<Object> commands = new LinkedHashSet<>(flattened(":commands"));
    commands.addAll(flattened(":autoload"));
    hooks.forEach(hook -> commands.add(hook.function()));
    for (String keyword : BINDING_KEYWORDS) {
      form.forms(keyword).forEach(binding -> addCommands(binding, commands));
    }
    commands.removeIf(command -> !(command instanceof Symbol name) || name.isShared());
    return commands;
  }

  /** An installed package has autoloads for its modes, which a folder on the load path may lack. */
  private List<Object> modesSwitchedEarly() {
    return form.forms(":init").stream()
        .map(Lists::carSafe)
        .filter(
            head ->
                head instanceof Symbol mode
                    && mode.name().endsWith("-mode")
                    && mode.name().contains(form.name()))
        .toList();
  }

  private void addCommands(Object binding, Set<Object> commands) {
    if (binding instanceof LispString) {
      commands.add(feature);
    } else if (binding instanceof Cons pair && UsePackage.isFunction(pair.cdr)) {
      commands.add(Forms.unquote(pair.cdr));
    } else {
      Forms.cells(binding).forEach(cell -> addCommands(cell.car, commands));
    }
  }

  private boolean isDeferred(Set<Object> commands) {
    if (form.has(":demand") ? form.isOn(":demand") : isAlways("demand") && !form.has(":defer")) {
      return false;
    }
    return form.has(":defer")
        ? form.isOn(":defer")
        : isAlways("defer")
            || !commands.isEmpty()
            || form.has(":bind-keymap")
            || form.has(":bind-keymap*");
  }

  private boolean isAlways(String habit) {
    return lisp.valueOrNil(lisp.intern("use-package-always-" + habit)) != NIL;
  }

  /** Of alternatives it waits for one that is loaded already, or else for the first. */
  private Object after(Object awaited, Object body) {
    if (!(awaited instanceof Cons)) {
      return awaited == NIL
          ? body
          : call("eval-after-load", quoted(awaited), call("lambda", NIL, body));
    }
    List<Object> parts =
        new ArrayList<>(Forms.cells(awaited).stream().map(cell -> cell.car).toList());
    parts.removeIf(Forms::isKeyword);
    if (Set.of(":any", ":or").contains(Forms.head(awaited)) && !parts.isEmpty()) {
      Predicate<Object> isLoaded =
          part -> part instanceof Symbol && lisp.call("featurep", part) != NIL;
      return after(parts.stream().filter(isLoaded).findFirst().orElse(parts.get(0)), body);
    }
    Object waiting = body;
    for (Object part : parts) {
      waiting = after(part, waiting);
    }
    return waiting;
  }

  /** Returns the names or strings after a keyword, which may stand in a list. */
  private List<Object> flattened(String keyword) {
    List<Object> items = new ArrayList<>();
    for (Object item : form.forms(keyword)) {
      boolean isCode = keyword.equals(":load-path") && !Forms.head(item).isEmpty();
      if (item instanceof Cons && !isCode) {
        Forms.cells(item).forEach(cell -> items.add(cell.car));
      } else {
        items.add(Forms.isLambda(item) ? Lists.of(item) : item);
      }
    }
    return items;
  }

  /** Quotes the car of a cons of the source, and keeps its place. */
  private Cons quoted(Cons cell) {
    return new Cons(lisp.names().quote, Forms.cell(cell.car, cell.position));
  }

  private Cons quoted(Object value) {
    return call("quote", value);
  }

  private Cons call(String head, Object... operands) {
    return call(head, Arrays.asList(operands));
  }

  private Cons call(String head, List<Object> operands) {
    return new Cons(lisp.intern(head), Lists.copyOf(operands));
  }

  private static Cons placed(Cons call, int position) {
    call.position = position;
    return call;
  }
}
