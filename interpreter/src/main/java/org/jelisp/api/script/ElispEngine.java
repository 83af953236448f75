package org.jelisp.api.script;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.function.Supplier;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jelisp.api.Elisp;
import org.jelisp.api.ElispBuilder;
import org.jelisp.api.LispException;
import org.jelisp.api.LispValue;
import org.jelisp.api.StoppedException;
import org.jspecify.annotations.Nullable;

/** A script engine over one interpreter. */
final class ElispEngine extends AbstractScriptEngine implements Invocable {
  private final ScriptEngineFactory factory;
  private final Elisp elisp;
  private final ContextVariables variables;
  private @Nullable ScriptContext running;

  ElispEngine(ScriptEngineFactory factory, ElispBuilder builder) {
    this.factory = factory;
    this.elisp =
        builder
            .input(new ContextReader(() -> running().getReader()))
            .output(new ContextWriter(() -> running().getWriter()))
            .errorOutput(new ContextWriter(() -> running().getErrorWriter()))
            .build();
    this.variables = new ContextVariables(elisp);
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext context) throws ScriptException {
    Objects.requireNonNull(script);
    String name = Objects.toString(context.getAttribute(FILENAME), "<eval>");
    return inContext(context, script, () -> elisp.eval(script, name));
  }

  @Override
  public @Nullable Object eval(Reader reader, ScriptContext context) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      reader.transferTo(text);
    } catch (IOException failure) {
      throw new ScriptException(failure);
    }
    return eval(text.toString().replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n"), context);
  }

  /** Returns a binding or, if there is none, the value of the Lisp variable. */
  @Override
  public @Nullable Object get(String key) {
    Object bound = super.get(key);
    if (getBindings(ScriptContext.ENGINE_SCOPE).containsKey(key) && !variables.isCopy(key, bound)) {
      return bound;
    }
    return elisp.call("boundp", elisp.symbol(key)).isNil() ? null : elisp.get(key).toJava();
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    if (!isFunction(name)) {
      throw new NoSuchMethodException("No Lisp function is named " + name);
    }
    return inContext(getContext(), null, () -> elisp.call(name, arguments));
  }

  @Override
  public @Nullable Object invokeMethod(
      @Nullable Object receiver, String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invokeFunction(name, LispProxy.prepend(required(receiver), arguments));
  }

  @Override
  public <I> @Nullable I getInterface(Class<I> type) {
    return LispProxy.of(this, null, type);
  }

  @Override
  public <I> @Nullable I getInterface(@Nullable Object receiver, Class<I> type) {
    return LispProxy.of(this, required(receiver), type);
  }

  boolean isFunction(String name) {
    return elisp.call("script--function-p", name).asBoolean();
  }

  /**
   * Calls a function in the default context, and lets the exceptions of the API out as they are.
   */
  @Nullable Object call(String name, @Nullable Object[] arguments, Type returnType) {
    LispValue result = bound(getContext(), null, () -> elisp.call(name, arguments));
    return new ReturnValues(elisp).convert(result, returnType);
  }

  private @Nullable Object inContext(
      ScriptContext context, @Nullable String source, Supplier<LispValue> work)
      throws ScriptException {
    try {
      return bound(context, source, work).toJava();
    } catch (LispException error) {
      ScriptException failure =
          error
              .place()
              .map(
                  place ->
                      new ScriptException(
                          error.reason(), place.source(), place.line(), place.column()))
              .orElseGet(() -> new ScriptException(error.reason()));
      failure.initCause(error);
      throw failure;
    } catch (StoppedException | UncheckedIOException failure) {
      throw new ScriptException(failure);
    }
  }

  private LispValue bound(
      ScriptContext context, @Nullable String source, Supplier<LispValue> work) {
    // The context changes inside the call, where the interpreter's thread rule guards it.
    return variables.around(
        context,
        source,
        () -> {
          ScriptContext outer = running;
          running = context;
          try {
            return work.get();
          } finally {
            running = outer;
          }
        });
  }

  private ScriptContext running() {
    return Objects.requireNonNullElse(running, getContext());
  }

  private static Object required(@Nullable Object receiver) {
    if (receiver == null) {
      throw new IllegalArgumentException("The object of a method is null");
    }
    return receiver;
  }
}
