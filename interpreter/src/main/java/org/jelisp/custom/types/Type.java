package org.jelisp.custom.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled customization type. Compare types by identity: the model of a recursive type is a
 * graph with cycles.
 */
public sealed interface Type {
  Declaration declaration();

  /** Tells whether, inside a list, it stands for a run of elements and not for one. */
  default boolean isSpliced() {
    return declaration().isInline();
  }

  /** A type with no parts. */
  record Simple(Declaration declaration, Kind kind) implements Type {}

  /** Exactly one value: {@code const}, {@code function-item}, {@code variable-item}. */
  record Constant(Declaration declaration, Object value) implements Type {}

  /** A {@code restricted-sexp}; each criterion is a predicate or {@code (quote CONSTANT)}. */
  record Restricted(Declaration declaration, List<Object> criteria) implements Type {}

  /** A {@code choice} or {@code radio}. One that {@code bubbles} has a spliced alternative. */
  record Choice(Declaration declaration, List<Type> alternatives, boolean bubbles) implements Type {
    @Override
    public boolean isSpliced() {
      return bubbles || declaration.isInline();
    }
  }

  /** A {@code repeat}. */
  record Repeat(Declaration declaration, Type element) implements Type {}

  /** A {@code set}. A greedy one picks its members from anywhere in the list around it. */
  record Members(Declaration declaration, List<Type> members, boolean greedy) implements Type {}

  /** Children in a fixed order. */
  record Sequence(Declaration declaration, Shape shape, List<Type> children) implements Type {
    /** Returns the type of any one entry of an alist, plist or hook, or else null. */
    public @Nullable Type entry() {
      return shape.hasEntries() && children.get(children.size() - 1) instanceof Repeat repeat
          ? repeat.element()
          : null;
    }

    /** Returns the types of the entries that the {@code :options} suggest. */
    public List<Type> options() {
      return shape.hasEntries() && children.get(0) instanceof Members known
          ? known.members()
          : List.of();
    }
  }

  /**
   * What holds the children of a {@link Sequence}. The children of an alist, plist or hook are a
   * spliced {@link Members} if it has {@code :options}, and then a spliced {@link Repeat}. An entry
   * of an alist is a CONS of key and value; one of a plist is a spliced LIST of the two.
   */
  enum Shape {
    LIST,
    CONS,
    VECTOR,
    ALIST,
    PLIST,
    HOOK;

    boolean hasEntries() {
      return this == ALIST || this == PLIST || this == HOOK;
    }
  }

  /**
   * A type whose test is a Lisp function: {@code match} for a whole value, {@code matchInline} for
   * a spliced run. Where one is null, {@code base} decides; {@code base} always gives the parts.
   */
  record Custom(
      Declaration declaration, Type base, @Nullable Object match, @Nullable Object matchInline)
      implements Type {
    @Override
    public boolean isSpliced() {
      return base.isSpliced();
    }
  }

  /** A name that no widget has, or an expression that is no type, with the cause in words. */
  record Unknown(Declaration declaration, String problem) implements Type {}

  /** A {@code lazy} type, whose {@code :type} is compiled at first use and may lead back to it. */
  final class Deferred implements Type {
    private final Declaration declaration;
    private final TypeCompiler compiler;
    private @Nullable Type target;

    Deferred(Declaration declaration, TypeCompiler compiler) {
      this.declaration = declaration;
      this.compiler = compiler;
    }

    @Override
    public Declaration declaration() {
      return declaration;
    }

    /** Returns the type behind it: the same object wherever the same type recurs. */
    public Type target() {
      if (target == null) {
        target = compiler.compileShared(declaration.get(":type"));
      }
      return target;
    }
  }
}
