package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jelisp.data.Cons;
import org.jelisp.data.Obarray;
import org.jelisp.data.SourceMap;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.eval.handlers.Handlers;
import org.jelisp.eval.host.Budget;
import org.jelisp.eval.host.Host;
import org.jelisp.eval.macros.Macros;
import org.jspecify.annotations.Nullable;

/** One Lisp world. It shares nothing with any other, and serves one thread at a time. */
public final class Interpreter {
  /** The stack size for a thread that runs Lisp: enough for data nested 10,000 deep. */
  public static final long STACK_BYTES = 256L << 20;

  private final Obarray obarray = new Obarray();
  private final SourceMap sources = new SourceMap();
  private final Budget budget = new Budget();
  private final Map<Class<?>, Object> parts = new HashMap<>();
  private final Names names = new Names(obarray);
  private final Exits exits = new Exits();
  private final Variables variables;
  private final CallStack stack;
  private final Handlers handlers;
  private final Calls calls;
  private final Macros macros;
  private Host host;
  private @Nullable BundledLibrary library;
  private @Nullable Instrumentation instrumentation;
  private Buffer currentBuffer = new Buffer("*scratch*");
  private final Buffer firstBuffer = currentBuffer;

  /** Makes an interpreter with nothing defined; {@code image.Interpreters} makes a whole one. */
  public Interpreter(Host host) {
    this.host = host;
    this.variables = new Variables(this);
    this.stack = new CallStack(this);
    this.handlers = new Handlers(this);
    this.calls = new Calls(this);
    this.macros = new Macros(this);
  }

  public Host host() {
    return host;
  }

  public void setHost(Host host) {
    this.host = host;
  }

  public Obarray obarray() {
    return obarray;
  }

  public SourceMap sources() {
    return sources;
  }

  public Budget budget() {
    return budget;
  }

  public Variables variables() {
    return variables;
  }

  public Calls calls() {
    return calls;
  }

  public CallStack stack() {
    return stack;
  }

  public Handlers handlers() {
    return handlers;
  }

  public Macros macros() {
    return macros;
  }

  public Exits exits() {
    return exits;
  }

  public Names names() {
    return names;
  }

  public BundledLibrary library() {
    return Objects.requireNonNull(library);
  }

  public void setLibrary(BundledLibrary library) {
    this.library = library;
  }

  public @Nullable Instrumentation instrumentation() {
    return instrumentation;
  }

  /** Has all code that is analysed from now on instrumented. */
  public void instrument(Instrumentation tool) {
    instrumentation = tool;
  }

  public Buffer currentBuffer() {
    return currentBuffer;
  }

  public void setCurrentBuffer(Buffer buffer) {
    currentBuffer = buffer;
  }

  /** Returns the buffer that was current at the start. */
  public Buffer firstBuffer() {
    return firstBuffer;
  }

  /**
   * Returns this interpreter's one instance of a class, made at first use by its public constructor
   * that takes the interpreter.
   */
  public <P> P part(Class<P> type) {
    Object part = parts.get(type);
    if (part == null) {
      try {
        part = type.getConstructor(Interpreter.class).newInstance(this);
      } catch (ReflectiveOperationException e) {
        if (e.getCause() instanceof RuntimeException failure) {
          throw failure;
        }
        throw new IllegalStateException("Cannot make " + type.getName(), e);
      }
      parts.put(type, part);
    }
    return type.cast(part);
  }

  public Symbol intern(String name) {
    return obarray.intern(name);
  }

  public Object get(Symbol symbol, Object property) {
    return obarray.get(symbol, property);
  }

  public void put(Symbol symbol, Object property, Object value) {
    obarray.put(symbol, property, value);
  }

  /** Returns a variable's current value, or signals if it is void. */
  public Object value(Symbol symbol) {
    return variables.value(symbol);
  }

  /** Returns a variable's current value, or nil if it is void. */
  public Object valueOrNil(Symbol symbol) {
    Object value = variables.find(symbol);
    return value == null ? NIL : value;
  }

  public void set(Symbol symbol, Object value) {
    variables.set(symbol, value);
  }

  /** Binds a variable dynamically until the result is closed. */
  public Variables.Binding bind(Symbol symbol, Object value) {
    return variables.bindUntilClosed(symbol, value);
  }

  /** Adds an entry to what `load-history' will say about the file being loaded, if there is one. */
  public void noteDefinition(Object entry) {
    if (valueOrNil(names.currentLoadList) instanceof Cons earlier) {
      set(names.currentLoadList, new Cons(entry, earlier));
    }
  }

  /** Evaluates a form with lexical binding. */
  public Object eval(Object form) {
    return eval(form, T);
  }

  /** Evaluates a form; {@code lexical} is nil, t or an alist, as for {@code eval}. */
  public Object eval(Object form, Object lexical) {
    return new TopLevel(this, lexical).eval(form);
  }

  public Object call(Object function) {
    return calls.call(function, 0, NIL, NIL, NIL, NIL);
  }

  public Object call(Object function, Object a) {
    return calls.call(function, 1, a, NIL, NIL, NIL);
  }

  public Object call(Object function, Object a, Object b) {
    return calls.call(function, 2, a, b, NIL, NIL);
  }

  public Object call(Object function, Object a, Object b, Object c) {
    return calls.call(function, 3, a, b, c, NIL);
  }

  /** Calls a function with any number of arguments. A Java string names a function here too. */
  public Object call(Object function, Object a, Object b, Object c, Object d, Object... more) {
    if (more.length == 0) {
      return calls.call(function, 4, a, b, c, d);
    }
    Object[] arguments = Arrays.copyOf(new Object[] {a, b, c, d}, 4 + more.length);
    System.arraycopy(more, 0, arguments, 4, more.length);
    return apply(function, arguments);
  }

  /** Calls a function with the elements of an array. */
  public Object apply(Object function, Object[] arguments) {
    return calls.call(function, arguments);
  }

  /** Tells whether {@code functionp} holds. */
  public boolean isFunction(Object value) {
    return calls.isFunction(value);
  }
}
