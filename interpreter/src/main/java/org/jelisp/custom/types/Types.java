package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/**
 * The entry point to customization types: {@code lisp.part(Types.class)}. Compile an expression
 * once, and then ask about any number of values.
 */
public final class Types {
  private final Interpreter lisp;
  private final Widgets widgets;
  private final boolean strictBooleans;

  public Types(Interpreter lisp) {
    this(lisp, false);
  }

  private Types(Interpreter lisp, boolean strictBooleans) {
    this.lisp = lisp;
    this.widgets = lisp.part(Widgets.class);
    this.strictBooleans = strictBooleans;
  }

  /** Returns a judge for which a {@code boolean} is only t or nil, as in Emacs 30. */
  public Types withStrictBooleans() {
    return new Types(lisp, true);
  }

  private Matcher matcher(Stance stance) {
    return new Matcher(lisp, stance, strictBooleans);
  }

  /** Compiles a type expression. What is unknown or malformed becomes {@link Type.Unknown}. */
  public Type compile(Object expression) {
    return new TypeCompiler(lisp, widgets).compile(expression);
  }

  /**
   * Tells whether the value fits, as Emacs's matcher does. Like it, this signals when it needs an
   * unknown type, or a Lisp test signals; and also when matching would never end.
   */
  public boolean fits(Type type, Object value) {
    return fits(matcher(Stance.STRICT), type, value);
  }

  /** Returns where and why the value does not fit, or null exactly when {@link #fits} holds. */
  public @Nullable Mismatch explain(Type type, Object value) {
    return explain(matcher(Stance.STRICT), type, value);
  }

  /**
   * Tells whether the value could fit in a session that has all the functions, faces, colors and
   * files it names. Signals no error.
   */
  public Fit fitLeniently(Type type, Object value) {
    try {
      // Accepting more names can let the wrong member of a set take an element, so ask plainly too.
      var hopeful = matcher(Stance.HOPEFUL);
      boolean hoped = fits(hopeful, type, value);
      if (hoped && !hopeful.doubted()) {
        return Fit.YES;
      }
      if (fits(matcher(Stance.SKEPTICAL), type, value)
          || fits(matcher(Stance.CAUTIOUS), type, value)) {
        return Fit.YES;
      }
      return hoped ? Fit.UNKNOWN : Fit.NO;
    } catch (LispSignal failure) {
      rethrowUnlessError(lisp, failure);
      return Fit.UNKNOWN;
    }
  }

  /** Returns where and why, or null unless {@link #fitLeniently} says NO. */
  public @Nullable Mismatch explainLeniently(Type type, Object value) {
    return fitLeniently(type, value) == Fit.NO
        ? explain(matcher(Stance.HOPEFUL), type, value)
        : null;
  }

  /** Returns the type in plain words, such as "a list of strings or nil". */
  public static String describe(Type type) {
    return describe(type, Wording.PLAIN);
  }

  public static String describe(Type type, Wording wording) {
    return Describer.series(Describer.alternatives(type, wording), "or");
  }

  /** Returns the value that a new field starts with; a list of elements if the type is spliced. */
  public Object defaultValue(Type type) {
    Object value = new Defaults(lisp, widgets).of(type);
    return value == null ? NIL : value;
  }

  /**
   * Shares a value out among the children of its type, in the order of the value. A choice gives
   * the alternative that fits, a lazy type its target, and a type with no children nothing.
   *
   * @param spliced whether the value is a run of elements, as {@link Part#spliced} says
   * @return null if the value does not fit, even leniently
   */
  public @Nullable List<Part> split(Type type, Object value, boolean spliced) {
    List<Part> exact = Splitter.split(matcher(Stance.SKEPTICAL), type, value, spliced);
    return exact != null ? exact : Splitter.split(matcher(Stance.HOPEFUL), type, value, spliced);
  }

  /** Builds the value of a type that has children from their parts: the inverse of split. */
  public static Object join(Type type, List<Part> parts, boolean spliced) {
    return spliced ? Part.elements(parts) : Splitter.join(type, parts);
  }

  /** Lets {@code quit} and the like pass through code that absorbs errors. */
  static void rethrowUnlessError(Interpreter lisp, LispSignal signal) {
    if (!signal.isA(lisp.intern("error"), lisp.obarray())) {
      throw signal;
    }
  }

  private static boolean fits(Matcher matcher, Type type, Object value) {
    try {
      return matcher.fits(type, value);
    } catch (StackOverflowError tooDeep) {
      throw Signals.excessiveNesting();
    }
  }

  private static @Nullable Mismatch explain(Matcher matcher, Type type, Object value) {
    try {
      return matcher.fits(type, value)
          ? null
          : new Explainer(matcher).explain(type, value).toMismatch();
    } catch (UnusableType unusable) {
      throw unusable.inWords();
    } catch (StackOverflowError tooDeep) {
      throw Signals.excessiveNesting();
    }
  }
}
