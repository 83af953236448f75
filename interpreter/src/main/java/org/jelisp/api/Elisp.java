package org.jelisp.api;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jelisp.custom.state.Settings;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Subr;
import org.jspecify.annotations.Nullable;

/**
 * An Emacs Lisp interpreter, which shares nothing with any other.
 *
 * <pre>{@code
 * Elisp elisp = Elisp.builder().timeLimit(Duration.ofSeconds(2)).build();
 * elisp.define("shout", 1, args -> args.get(0).asString() + "!");
 * String text = elisp.eval("(shout (format \"%d\" (* 6 7)))").asString();
 * }</pre>
 *
 * <p><b>Threads.</b> An interpreter, with its values, options and hooks, serves one thread at a
 * time. It may pass from thread to thread between calls, but a thread that calls while another is
 * inside gets an {@link IllegalStateException}. Only {@link #interrupt} may be called at any time.
 * Java functions, listeners and output run on the calling thread. Lisp itself runs on a daemon
 * thread with a large stack, which ends when it is idle, so there is nothing to close.
 *
 * <p><b>Failures.</b> A method that runs Lisp throws {@link LispException} for a Lisp error, {@link
 * StoppedException} for a limit or an interruption, and {@link UncheckedIOException} if the output
 * cannot be written. The interpreter stays usable after each.
 *
 * <p><b>Values.</b> An {@code Object} parameter is converted as {@link #value} describes.
 */
public final class Elisp {
  private final Gateway gateway;
  private final Interpreter lisp;
  private final Sources sources;

  Elisp(Gateway gateway) {
    this.gateway = gateway;
    this.lisp = gateway.lisp();
    this.sources = new Sources(lisp);
  }

  /** Returns an interpreter with no limits and no grants that prints to the standard streams. */
  public static Elisp create() {
    return builder().build();
  }

  /** Returns a builder whose settings start as those of {@link #create}. */
  public static ElispBuilder builder() {
    return new ElispBuilder();
  }

  /** Evaluates all forms of a text with lexical binding, and returns the value of the last. */
  public LispValue eval(String source) {
    return eval(source, "<eval>");
  }

  /** Like {@link #eval(String)}, but the places of errors name the text {@code sourceName}. */
  public LispValue eval(String source, String sourceName) {
    Objects.requireNonNull(source);
    Objects.requireNonNull(sourceName);
    return gateway.valueOf(() -> sources.evaluate(sourceName, source));
  }

  /** Returns the one form of a text, without evaluating it. */
  public LispValue read(String source) {
    Objects.requireNonNull(source);
    return gateway.valueOf(() -> sources.readOne(source));
  }

  /** Loads a Lisp file as {@code load} does. That needs no grant, since the host names the file. */
  public void load(Path file) {
    Objects.requireNonNull(file);
    gateway.perform(() -> sources.load(file));
  }

  /** Calls the Lisp function of this name. */
  public LispValue call(String function, @Nullable Object... arguments) {
    Objects.requireNonNull(function);
    return gateway.valueOf(() -> lisp.apply(function, gateway.toLisp().arguments(arguments)));
  }

  /** Defines a Lisp function that takes any number of arguments. */
  public void define(String name, JavaFunction function) {
    install(name, new Callback(gateway, function).withAnyArity(name));
  }

  /** Defines a Lisp function that takes exactly {@code arity} arguments. */
  public void define(String name, int arity, JavaFunction function) {
    if (arity < 0) {
      throw new IllegalArgumentException("The arity of " + name + " is negative: " + arity);
    }
    install(name, new Callback(gateway, function).withArity(name, arity));
  }

  /** Returns the value of a variable; a void one is a {@link LispException}. */
  public LispValue get(String variable) {
    Objects.requireNonNull(variable);
    return gateway.valueOf(() -> lisp.value(lisp.intern(variable)));
  }

  /** Sets a variable as {@code setq} does. For an option, use {@link Option#set}. */
  public void set(String variable, @Nullable Object value) {
    Objects.requireNonNull(variable);
    gateway.perform(() -> lisp.set(lisp.intern(variable), gateway.toLisp().convert(value)));
  }

  /** Returns the symbol of this name, which for a keyword begins with a colon. */
  public LispValue symbol(String name) {
    Objects.requireNonNull(name);
    return gateway.valueOf(() -> lisp.intern(name));
  }

  /**
   * Converts a Java value to Lisp, copying containers to a depth of 1,000.
   *
   * <ul>
   *   <li>null and false become nil, and true becomes t;
   *   <li>{@code Byte}, {@code Short}, {@code Integer}, {@code Long}, {@code BigInteger} and {@code
   *       Character} become integers, and {@code Float} and {@code Double} floats;
   *   <li>a {@code CharSequence} becomes a string, and a {@code byte[]} a unibyte string;
   *   <li>a {@code Collection} becomes a list, any other array a vector, and a {@code Map} a hash
   *       table that compares with {@code equal};
   *   <li>a {@link JavaFunction} becomes a function;
   *   <li>a {@link LispValue} of this interpreter stands for itself, and one of another is an
   *       error;
   *   <li>anything else becomes a {@code java-object}, which Lisp can only keep and hand back.
   * </ul>
   */
  public LispValue value(@Nullable Object value) {
    return gateway.valueOf(() -> gateway.toLisp().convert(value));
  }

  /**
   * Declares an option as {@code defcustom} does: a value that it has, or a saved one, is kept.
   *
   * @param type a customization type in Lisp syntax, without a quote: {@code (repeat string)}
   * @param standard the value that the option has unless it is set
   * @throws MisfitException if the standard value does not fit the type
   */
  public Option declareOption(String name, String type, @Nullable Object standard, String doc) {
    Objects.requireNonNull(doc);
    Option option = new Option(gateway, symbolNamed(name));
    option.declare(read(type), standard, doc);
    return option;
  }

  /** Returns an option that Lisp or Java has declared; any other is a {@link LispException}. */
  public Option option(String name) {
    Option option = new Option(gateway, symbolNamed(name));
    option.requireDeclared();
    return option;
  }

  /** Returns the hook of this name, which need not have been defined. */
  public Hook hook(String name) {
    return new Hook(gateway, symbolNamed(name));
  }

  /**
   * Applies the settings that a custom file holds, if it exists, and runs nothing else in it. That
   * needs no grant. Settings of options that are not declared yet wait for the declaration.
   */
  public void loadCustomFile(Path file) {
    Objects.requireNonNull(file);
    gateway.perform(() -> sources.customFile(file).load());
  }

  /**
   * Writes the options and faces that have been set or reset to a custom file, and keeps all else
   * that it holds. It is refused while Emacs has unsaved changes to the file. That needs no grant.
   */
  public void saveCustomFile(Path file) {
    Objects.requireNonNull(file);
    gateway.perform(() -> Settings.unsaved(lisp).saveAll(sources.customFile(file)));
  }

  /**
   * Has the call that is under way, if there is one, throw {@link StoppedException}. Any thread may
   * call this. Interrupting the calling thread does the same, and leaves that thread's flag set.
   */
  public void interrupt() {
    gateway.interrupt();
  }

  private void install(String name, Subr function) {
    gateway.perform(() -> lisp.call("defalias", lisp.intern(name), function));
  }

  private Symbol symbolNamed(String name) {
    return (Symbol) symbol(name).raw();
  }
}
