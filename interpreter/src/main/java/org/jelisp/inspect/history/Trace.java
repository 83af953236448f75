package org.jelisp.inspect.history;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Cons;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Interceptor;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** Follows one name while code is inspected. This part sees what themes and saved entries do. */
abstract class Trace {
  /** An entry that a theme has for the name. */
  private record Entry(int position, @Nullable Place place, Object expression) {}

  final Interpreter lisp;
  final List<LoadStep> steps = new ArrayList<>();
  private final Symbol name;
  private final Set<String> aliases;
  private final SettingKind kind;
  private final Map<Object, Entry> entries = new HashMap<>();

  /** The theme that is being given entries, enabled or disabled. */
  private @Nullable Object operating;

  private @Nullable Place trigger;

  /** {@code aliases} may become such only later. */
  Trace(Interpreter lisp, Symbol name, Set<String> aliases, SettingKind kind) {
    this.aliases = aliases;
    this.lisp = lisp;
    this.name = name;
    this.kind = kind;
    Interceptor interceptor = lisp.part(Interceptor.class);
    interceptor.surround(
        kind == SettingKind.FACE ? "custom-theme-set-faces" : "custom-theme-set-variables",
        this::give);
    interceptor.surround("custom--enable-theme", this::toggle);
    interceptor.surround("custom--disable-theme", this::toggle);
  }

  /** Returns the symbol that the name stands for by now. */
  Symbol symbol() {
    return kind.resolve(lisp, name);
  }

  boolean isSubject(@Nullable Object other) {
    return other instanceof Symbol given
        && (kind.resolve(lisp, given) == symbol() || aliases.contains(given.name()));
  }

  boolean isLayering() {
    return operating != null;
  }

  /** Returns the themes that have an entry in force, the winning one first. */
  List<Object> layers() {
    return Forms.cells(lisp.get(symbol(), kind.layers(lisp.part(CustomSymbols.class)))).stream()
        .map(layer -> Lists.carSafe(layer.car))
        .toList();
  }

  /** Returns the last step that applied a theme's entry. */
  @Nullable LoadStep stepOf(Object theme) {
    return steps.stream().filter(step -> step.theme == theme).reduce((a, b) -> b).orElse(null);
  }

  /** Notes that a theme's entry is applied. Returns null if the theme has none. */
  @Nullable LoadStep applyEntry(Object theme) {
    Entry entry = entries.get(theme);
    if (entry == null) {
      return null;
    }
    Means means = Means.ofTheme(theme);
    String label =
        means == Means.THEME
            ? "theme " + theme
            : means == Means.SAVED ? kind.savingFunction() : means.label();
    Object expression = entry.expression();
    Object value = kind == SettingKind.OPTION ? Forms.unquote(expression) : expression;
    LoadStep step = new LoadStep(entry.position(), entry.place(), label, value);
    step.theme = theme;
    step.trigger = trigger;
    steps.add(step);
    return step;
  }

  /** Notes a change by the code that is running. */
  LoadStep addStep(Object value) {
    Place place = lisp.part(Inspector.class).currentPlace();
    LoadStep last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    if (last != null && !last.isEntry() && last.position == positionOf(place)) {
      return repeat(last, value);
    }
    String head = place == null ? "" : Written.formAt(place).element(0).name();
    LoadStep step =
        new LoadStep(positionOf(place), mention(place), head.isEmpty() ? "code" : head, value);
    steps.add(step);
    return step;
  }

  /** Of the turns of a loop only the last counts, unless each adds something. */
  private LoadStep repeat(LoadStep last, Object value) {
    LoadStep step = new LoadStep(last.position, last.place, last.means, value);
    if (kind == SettingKind.OPTION
        && last.outcome == LoadStep.Outcome.APPLIED
        && last.added.isEmpty()
        && last.removed.isEmpty()) {
      steps.remove(steps.size() - 1);
    }
    steps.add(step);
    return step;
  }

  private Object give(List<Object> arguments, Supplier<Object> call) {
    Object given = NIL;
    for (Object entry : arguments) {
      given = isSubject(Lists.carSafe(entry)) ? entry : given;
    }
    if (!(given instanceof Cons entry)) {
      return call.get();
    }
    Place running = lisp.part(Inspector.class).currentPlace();
    Place written = lisp.sources().locate(entry.position);
    entries.put(
        arguments.get(0),
        new Entry(
            positionOf(running),
            written == null ? mention(running) : written,
            Forms.operand(entry, 0)));
    return operate(arguments.get(0), null, call);
  }

  private Object toggle(List<Object> arguments, Supplier<Object> call) {
    return arguments.isEmpty()
        ? call.get()
        : operate(arguments.get(0), lisp.part(Inspector.class).currentPlace(), call);
  }

  private Object operate(Object theme, @Nullable Place place, Supplier<Object> call) {
    Object outer = operating;
    Place outerTrigger = trigger;
    LoadStep earlier = stepOf(theme);
    operating = theme;
    trigger = place;
    try {
      Object result = call.get();
      // An entry counts even where there is nothing yet to apply it to.
      boolean inForce =
          layers().contains(theme) || (place == null && Means.ofTheme(theme) != Means.THEME);
      if (stepOf(theme) == earlier && inForce) {
        applyEntry(theme);
      }
      return result;
    } finally {
      operating = outer;
      trigger = outerTrigger;
    }
  }

  /** A form may be long, so the line on which it has the name is the better place. */
  private @Nullable Place mention(@Nullable Place form) {
    List<Written> mentions = form == null ? List.of() : Written.formAt(form).occurrences(symbol());
    return mentions.isEmpty() ? form : mentions.get(0).span().start();
  }

  private static int positionOf(@Nullable Place place) {
    return place == null ? 0 : place.source().base() + place.offset();
  }
}
