package org.jelisp.eval;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a method as a Lisp primitive. Its Javadoc is the docstring, and its signature gives the
 * arity and the type checks.
 *
 * <p>A parameter is an {@code Object}; a {@code long} (a fixnum); an {@code int} (a character); a
 * {@code double} (any number); a {@code boolean} (non-nil); a {@code String}; or any class with a
 * static {@code from(Object)}. If it is {@code @Nullable}, nil arrives as null. A last {@code
 * Object...} takes the remaining arguments, and must not be changed or kept. The result may also be
 * a {@code boolean}, {@code int}, {@code String}, null or void.
 *
 * <p>A first parameter of type {@link Interpreter} receives the interpreter. The method is not
 * private. If it is not static, its class is made by {@link Interpreter#part}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Primitive {
  /** The Lisp name. */
  String value();

  Subr.Kind kind() default Subr.Kind.FUNCTION;
}
