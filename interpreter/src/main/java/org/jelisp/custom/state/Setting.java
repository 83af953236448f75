package org.jelisp.custom.state;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jelisp.custom.file.SavedSettings;
import org.jelisp.custom.options.CustomSymbols;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.options.Shortfall;
import org.jelisp.custom.themes.Layers;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/**
 * An option or a face as Customize sees it. It is a view of symbol properties, and has no state of
 * its own. The value of a face is its spec. {@link Settings} saves and erases.
 */
public abstract sealed class Setting permits OptionSetting, FaceSetting {
  /** Errors that show a setter to need the editor, and say nothing against the value. */
  private static final Set<String> NEEDS_EDITOR =
      Set.of("void-function", "void-variable", "file-missing", "not-permitted");

  final Interpreter lisp;
  final CustomSymbols names;
  final Layers layers;
  private final SettingKind kind;
  private final Symbol symbol;

  Setting(Interpreter lisp, SettingKind kind, Symbol symbol) {
    this.lisp = lisp;
    this.names = lisp.part(CustomSymbols.class);
    this.layers = lisp.part(Layers.class);
    this.kind = kind;
    this.symbol = symbol;
  }

  /** Returns the setting that a symbol names, following an alias. */
  public static Setting of(Interpreter lisp, SettingKind kind, Symbol symbol) {
    Symbol target = kind.resolve(lisp, symbol);
    return kind == SettingKind.OPTION
        ? new OptionSetting(lisp, target)
        : new FaceSetting(lisp, target);
  }

  public SettingKind kind() {
    return kind;
  }

  public Symbol symbol() {
    return symbol;
  }

  public abstract boolean isDeclared();

  /** Returns the value in force, or the one that will be once the setting has any. */
  public abstract Object value();

  /**
   * Returns the value that was chosen for it, which is {@link #value} unless the setter fell short.
   * Signals if that is a saved form which cannot be evaluated here.
   */
  public Object chosenValue() {
    return value();
  }

  /** Returns the value of what is marked as saved. */
  public abstract Object savedValue();

  /** Tells why the chosen value is not the one in force, if the setter is the reason. */
  public @Nullable Shortfall shortfall() {
    return null;
  }

  /** Returns, as phrases, what the user should know of a value although it can be saved. */
  public List<String> caveats(Object value) {
    return List.of();
  }

  /** Explains why a value does not fit, or returns null if it does. */
  public abstract @Nullable String mismatch(Object value);

  /** Explains why a value cannot be set, or returns null if it can. */
  public @Nullable String refusal(Object value) {
    return mismatch(value);
  }

  public State state() {
    return stateWith(value());
  }

  public State stateWith(Object value) {
    return mismatch(value) != null ? State.MISMATCH : origin(value);
  }

  /** Tells whether the user's choice for this setting is marked as saved. */
  public boolean isSaved() {
    return lisp.part(SavedSettings.class).isSaved(kind, symbol);
  }

  public @Nullable String comment() {
    return get(kind.comment(names)) instanceof LispString text ? text.toString() : null;
  }

  /** Attaches a comment for this run; saving keeps it. An empty one removes it. */
  public void setComment(String text) {
    if (!text.equals(Objects.requireNonNullElse(comment(), ""))) {
      Object stored = recordedChoice();
      putComment(text.isEmpty() ? NIL : LispString.of(text));
      markAsSet(stored);
    }
  }

  /** Installs a value for this run. If it does not fit or is refused, nothing changes. */
  public void set(Object value) {
    requireFit(value);
    Object replaced = computableValue();
    Runnable undo = snapshot();
    try {
      putUserLayer(store(value));
      install(value);
    } catch (RuntimeException refused) {
      undo.run();
      throw refused;
    }
    markAsSet(store(value));
    keepBackup(replaced);
  }

  /**
   * Does as {@link #set}. If the setter cannot run outside the editor, the value is only marked to
   * be saved.
   */
  public void setOrChoose(Object value) {
    try {
      set(value);
    } catch (LispSignal failure) {
      if (!NEEDS_EDITOR.contains(failure.name())) {
        throw failure;
      }
      postpone(value, failure);
    }
  }

  /** Has the expression that gave an option the value just set saved in place of that value. */
  public void recordExpression(Object expression) {
    markAsSet(Lists.of(expression));
  }

  /** Goes back to the saved value, or else to the themed or the standard one. */
  public void resetToSaved() {
    Object replaced = computableValue();
    if (isSaved()) {
      putUserLayer(get(kind.saved(names)));
    } else {
      layers.drop(kind.layers(names), symbol, names.user);
      layers.drop(kind.layers(names), symbol, names.changed);
    }
    put(kind.comment(names), get(kind.savedComment(names)));
    clearSessionMarks();
    recalculate();
    keepBackup(replaced);
  }

  public boolean hasBackup() {
    return get(kind.backup(names)) != NIL;
  }

  /** Sets the value that the last change replaced; doing so twice comes back to the start. */
  public void useBackup() {
    if (!hasBackup()) {
      throw Signals.of("user-error", "No backup value for " + symbol);
    }
    setOrChoose(Lists.car(get(kind.backup(names))));
  }

  /** Returns the state of a setting that has {@code value}, without regard to its type. */
  public abstract State origin(Object value);

  /** Returns a value in the shape that the saved and customized properties have. */
  abstract Object store(Object value);

  abstract void putUserLayer(Object stored);

  abstract void install(Object value);

  /** Installs the value that the layers, or else the declaration, call for. */
  abstract void recalculate();

  /** Marks a value to be saved although a failure has kept it from being installed. */
  void postpone(Object value, LispSignal failure) {
    markAsSet(store(value));
  }

  void requireFit(Object value) {
    String refusal = refusal(value);
    if (refusal != null) {
      throw Signals.of("user-error", symbol + ": " + refusal);
    }
  }

  /** Returns the present value for storing, as the user wrote it if it still is the user's. */
  Object storedChoice() {
    Object value = isSaved() ? computableValue() : chosenValue();
    if (value == null) {
      return recordedChoice();
    }
    State state = origin(value);
    // A setter may transform its argument, and would do so again if the result were saved.
    boolean asSet = state == State.SET || Equality.equal(get(names.outcome), Lists.of(value));
    if (asSet && get(kind.customized(names)) != NIL) {
      return get(kind.customized(names));
    }
    if (state == State.SAVED && isSaved()) {
      return get(kind.saved(names));
    }
    requireFit(value);
    return store(value);
  }

  /** Returns for storing what was last set or saved, whatever has become of the value since. */
  Object recordedChoice() {
    if (get(kind.customized(names)) != NIL) {
      return get(kind.customized(names));
    }
    return isSaved() ? get(kind.saved(names)) : storedChoice();
  }

  /** Tells whether it was set through Customize, and has not been saved since. */
  public boolean isUnsaved() {
    return get(kind.customized(names)) != NIL || get(kind.customizedComment(names)) != NIL;
  }

  void markAsSet(Object stored) {
    putUserLayer(stored);
    put(kind.customized(names), stored);
    put(kind.customizedComment(names), get(kind.comment(names)));
    Object outcome = computableValue();
    put(names.outcome, outcome == null ? NIL : Lists.of(outcome));
  }

  void markAsSaved(Object stored) {
    put(kind.saved(names), stored);
    putUserLayer(stored);
    put(kind.savedComment(names), get(kind.comment(names)));
    clearSessionMarks();
  }

  void markAsNotSaved() {
    put(kind.saved(names), NIL);
    put(kind.savedComment(names), NIL);
  }

  void putComment(Object comment) {
    put(kind.comment(names), comment);
  }

  /** Returns an action that puts the marks and the user's layer back as they are now. */
  Runnable snapshot() {
    Symbol property = kind.layers(names);
    Object userLayer = Lists.cdr(Lists.assq(names.user, get(property)));
    Map<Symbol, Object> marks = new HashMap<>();
    for (Symbol mark :
        List.of(
            property,
            kind.saved(names),
            kind.savedComment(names),
            kind.customized(names),
            kind.customizedComment(names))) {
      marks.put(mark, get(mark));
    }
    return () -> {
      if (userLayer instanceof Cons form) {
        layers.set(property, symbol, names.user, form.car);
      } else {
        layers.drop(property, symbol, names.user);
      }
      marks.forEach(this::put);
    };
  }

  /** Returns the state of a setting whose value is that of its top layer. */
  State stateOfTopLayer() {
    Object winner = layers.winner(kind.layers(names), symbol);
    return winner == names.user
        ? State.SAVED
        : winner == names.changed ? State.CHANGED : State.THEMED;
  }

  boolean hasComment(Object comment) {
    return Equality.equal(get(kind.comment(names)), comment);
  }

  Object get(Symbol property) {
    return lisp.get(symbol, property);
  }

  void put(Symbol property, Object value) {
    lisp.put(symbol, property, value);
  }

  private void clearSessionMarks() {
    put(kind.customized(names), NIL);
    put(kind.customizedComment(names), NIL);
  }

  /** Returns the chosen value, or null if computing it needs the editor. */
  @Nullable Object computableValue() {

    try (var caught = lisp.handlers().catchInJava()) {
      return chosenValue();
    } catch (LispSignal failure) {
      lisp.part(OptionValues.class).requireError(failure);
      return null;
    }
  }

  private void keepBackup(@Nullable Object replaced) {
    if (replaced != null
        && !Equality.equal(replaced, Objects.requireNonNullElse(computableValue(), NIL))) {
      put(kind.backup(names), Lists.of(replaced));
    }
  }
}
