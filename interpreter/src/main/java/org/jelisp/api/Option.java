package org.jelisp.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.state.Settings;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** A user option: a variable with a type and a standard value, which can be saved. */
public final class Option {
  private final Gateway gateway;
  private final Interpreter lisp;
  private final Symbol symbol;

  Option(Gateway gateway, Symbol symbol) {
    this.gateway = gateway;
    this.lisp = gateway.lisp();
    this.symbol = symbol;
  }

  /** Returns the name of the variable. */
  public String name() {
    return symbol.name();
  }

  /** Returns the value in force outside any buffer, through the option's {@code :get}. */
  public LispValue get() {
    return gateway.valueOf(() -> setting().value());
  }

  /**
   * Sets the option through its {@code :set}, and marks it for {@link Elisp#saveCustomFile}.
   *
   * @throws MisfitException if the value does not fit the type
   */
  public void set(@Nullable Object value) {
    gateway.perform(
        () -> {
          Object converted = gateway.toLisp().convert(value);
          Setting setting = setting();
          refuseMisfit(setting.mismatch(converted));
          setting.set(converted);
        });
  }

  /** Returns where and why a value would not fit the type, or nothing if it would. */
  public Optional<String> explain(@Nullable Object value) {
    return gateway.run(
        () -> Optional.ofNullable(setting().mismatch(gateway.toLisp().convert(value))));
  }

  /** Goes back to a theme's value or else the standard one. The next save drops the setting. */
  public void reset() {
    gateway.perform(() -> new Settings(List.of(setting())).erase(null));
  }

  /**
   * Tells a listener the new value whenever a call into Lisp ends with one that is not {@code
   * equal} to the last, however it was set and even if the call failed. So several changes in one
   * call are heard as one, and {@code let} bindings and buffer-local values are not heard. The
   * listener may use the interpreter; what it throws comes out of the call, and undoes nothing.
   */
  public Registration onChange(Consumer<LispValue> listener) {
    Objects.requireNonNull(listener);
    return gateway.run(() -> gateway.listeners().add(setting(), listener));
  }

  void declare(LispValue type, @Nullable Object standard, String doc) {
    gateway.perform(
        () -> {
          Object value = gateway.toLisp().convert(standard);
          Types types = lisp.part(Types.class);
          Type compiled = types.compile(type.raw());
          // Only the strict question signals a misspelt type; only the lenient one allows for a
          // function that is defined later.
          Mismatch mismatch =
              types.explain(compiled, value) == null
                  ? null
                  : types.explainLeniently(compiled, value);
          refuseMisfit(mismatch == null ? null : mismatch.message());
          Object form = lisp.part(OptionValues.class).quote(value);
          lisp.call(
              "custom-declare-variable",
              symbol,
              form,
              LispString.of(doc),
              lisp.intern(":type"),
              type.raw());
        });
  }

  void requireDeclared() {
    gateway.perform(
        () -> {
          lisp.call("custom-load-symbol", symbol);
          if (!setting().isDeclared()) {
            throw Signals.of("user-error", "Unknown option " + symbol);
          }
        });
  }

  private Setting setting() {
    return Setting.of(lisp, SettingKind.OPTION, symbol);
  }

  private void refuseMisfit(@Nullable String explanation) {
    if (explanation != null) {
      LispSignal error = Signals.of("user-error", symbol + ": " + explanation);
      throw new MisfitException(Failure.of(gateway, error), explanation);
    }
  }
}
