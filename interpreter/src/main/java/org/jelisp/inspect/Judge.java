package org.jelisp.inspect;

import static org.jelisp.data.Symbol.NIL;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.custom.types.Type;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/**
 * Matches values against the types of inspected options, with any Lisp in those types contained.
 */
public final class Judge {
  /** Functions whose answer is nil in one session and not in the next. */
  private static final Set<String> PROBES =
      Set.of(
          "fboundp",
          "boundp",
          "facep",
          "featurep",
          "executable-find",
          "locate-file",
          "locate-file-internal",
          "locate-library",
          "file-exists-p",
          "file-directory-p",
          "file-executable-p",
          "file-readable-p");

  private final Interpreter lisp;
  private final Inspector inspector;
  private final Types types;

  public Judge(Interpreter lisp) {
    this.lisp = lisp;
    this.inspector = lisp.part(Inspector.class);
    this.types = lisp.part(Types.class);
  }

  /** Returns the type that a declaration gave, with later changes unless it has been superseded. */
  public Object typeOf(Declared.Option option) {
    return isCurrent(option)
        ? typeOf(option.name())
        : Objects.requireNonNullElse(option.last(":type"), NIL);
  }

  public Object typeOf(Symbol option) {
    return lisp.get(option, lisp.intern("custom-type"));
  }

  /**
   * Compiles a type of an option, together with its {@code :options}. Null if that cannot be done.
   */
  public @Nullable Type compile(Symbol option, Object expression) {
    Cons type =
        expression instanceof Cons list
            ? list
            : new Cons(expression == NIL ? lisp.intern("sexp") : expression, NIL);
    Object suggested = lisp.get(option, lisp.intern("custom-options"));
    Object whole =
        suggested == NIL
            ? type
            : new Cons(type.car, new Cons(lisp.intern(":options"), new Cons(suggested, type.cdr)));
    return inspector
        .computeOr(Optional.<Type>empty(), () -> Optional.of(types.compile(whole)))
        .orElse(null);
  }

  public Fit fit(@Nullable Type type, Object value) {
    return type == null
        ? Fit.UNKNOWN
        : inspector.computeOr(Fit.UNKNOWN, () -> types.fitLeniently(type, value));
  }

  /** Returns why a value cannot fit in any session, or null if it might. */
  public @Nullable Mismatch mismatch(@Nullable Type type, Object value) {
    return mismatch(types, type, value);
  }

  /** Does as {@link #mismatch}, but takes only t and nil for a boolean. */
  public @Nullable Mismatch strictMismatch(@Nullable Type type, Object value) {
    return mismatch(types.withStrictBooleans(), type, value);
  }

  private @Nullable Mismatch mismatch(Types stance, @Nullable Type type, Object value) {
    return type == null
        ? null
        : inspector
            .computeOr(
                Optional.<Mismatch>empty(),
                () -> Optional.ofNullable(stance.explainLeniently(type, value)))
            .orElse(null);
  }

  /**
   * Tells whether the standard value may be nil only because some file or definition is absent
   * here.
   */
  public static boolean dependsOnSession(Declared.Option option) {
    return option.standard() == NIL
        && Forms.find(option.expression(), part -> PROBES.contains(Forms.head(part))) != null;
  }

  @SuppressWarnings("ReferenceEquality") // Two evaluations of one form are two declarations.
  private boolean isCurrent(Declared.Option option) {
    return inspector.inspection().option(option.name()) == option;
  }
}
