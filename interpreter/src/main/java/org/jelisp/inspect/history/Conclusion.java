package org.jelisp.inspect.history;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.function.Supplier;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.options.Shortfall;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.hooks.Hooks;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Inspector;
import org.jspecify.annotations.Nullable;

/** Makes a history of a finished trace, and decides how much of it is known. */
final class Conclusion {
  private final Interpreter lisp;
  private final Inspector inspector;
  private final @Nullable String lateLibrary;

  Conclusion(Interpreter lisp, @Nullable String lateLibrary) {
    this.lisp = lisp;
    this.inspector = lisp.part(Inspector.class);
    this.lateLibrary = lateLibrary;
  }

  History of(FaceTrace face, Object attributes) {
    Object standard = lisp.get(face.symbol(), lisp.intern("face-defface-spec"));
    return new History(
        face.symbol(),
        History.Kind.FACE,
        null,
        standard == NIL ? null : standard,
        attributes,
        face.steps.stream().anyMatch(LoadStep::dependsOnEditor),
        lateLibrary,
        face.steps,
        List.of());
  }

  History of(VariableTrace trace) {
    Symbol symbol = trace.symbol();
    OptionValues values = lisp.part(OptionValues.class);
    boolean isOption = values.isOption(symbol);
    boolean startsKnown = startsKnown(symbol);
    Object standard = isOption ? computed(() -> values.standard(symbol)) : trace.firstValue();
    Object value = valueOf(trace, startsKnown);
    boolean replaced =
        trace.steps.stream()
            .anyMatch(step -> step.outcome == LoadStep.Outcome.APPLIED && !step.extendsList());
    boolean guessed =
        (replaced ? isGuess(symbol) : !startsKnown || isGuess(symbol))
            || trace.steps.stream().anyMatch(LoadStep::dependsOnEditor);
    History.Kind plain = isOption ? History.Kind.OPTION : History.Kind.VARIABLE;
    return new History(
        symbol,
        trace.isHook() ? History.Kind.HOOK : plain,
        typeOf(symbol),
        startsKnown ? standard : null,
        value,
        guessed,
        lateLibrary,
        trace.steps,
        trace.isHook() && value != null ? functions(trace, value) : List.of());
  }

  /** The catalog lacks the values that are long, or that depend on the machine. */
  private boolean startsKnown(Symbol symbol) {
    Declared.Option option = inspector.inspection().option(symbol);
    if (option != null) {
      return option.standard() != null;
    }
    VariableEntry entry = inspector.editor().catalog().variable(symbol.name());
    return entry == null || entry.standardValue() != null;
  }

  private @Nullable Object valueOf(VariableTrace trace, boolean startsKnown) {
    Symbol symbol = trace.symbol();
    OptionValues values = lisp.part(OptionValues.class);
    boolean isSet = trace.steps.stream().anyMatch(LoadStep::wins);
    boolean failed = trace.steps.stream().anyMatch(step -> step.outcome == LoadStep.Outcome.FAILED);
    if ((failed && isGuess(symbol)) || (!isSet && !startsKnown)) {
      return null;
    } else if (!isSet && !values.isBound(symbol) && !values.isOption(symbol)) {
      return trace.isHook() ? NIL : null;
    }
    // What a setter makes of a value is what Emacs ends up with, if it can do all its work here.
    Shortfall shortfall = values.shortfall(symbol);
    if (shortfall != null
        && (shortfall.failure() != null
            || symbol == lisp.part(CustomSymbols.class).enabledThemes)) {
      return shortfall.asked();
    }
    return computed(() -> Setting.of(lisp, SettingKind.OPTION, symbol).value());
  }

  private boolean isGuess(Symbol symbol) {
    return inspector.inspection().guesses().isGuess(symbol);
  }

  private List<History.Member> functions(VariableTrace trace, Object value) {
    List<Hooks.Member> members =
        inspector.computeOr(List.of(), () -> lisp.part(Hooks.class).members(trace.symbol(), value));
    return members.stream()
        .map(it -> new History.Member(it.function(), it.depth(), adding(it.function(), trace)))
        .toList();
  }

  private static @Nullable LoadStep adding(Object function, Trace trace) {
    return trace.steps.stream()
        .filter(step -> step.outcome == LoadStep.Outcome.APPLIED)
        .filter(step -> step.added.stream().anyMatch(added -> Equality.equal(added, function)))
        .reduce((one, later) -> later)
        .orElse(null);
  }

  private @Nullable String typeOf(Symbol option) {
    Object type = lisp.get(option, lisp.intern("custom-type"));
    Object words =
        type == NIL ? null : computed(() -> Types.describe(lisp.part(Types.class).compile(type)));
    return words == null ? null : words.toString();
  }

  private @Nullable Object computed(Supplier<Object> work) {
    try {
      return inspector.compute(work);
    } catch (LispSignal failure) {
      return null;
    }
  }
}
