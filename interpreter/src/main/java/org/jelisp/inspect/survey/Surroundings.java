package org.jelisp.inspect.survey;

import static org.jelisp.data.Symbol.NIL;

import java.util.EnumSet;
import java.util.Set;
import org.jelisp.data.Cons;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/**
 * What stands around a piece of code.
 *
 * @param locals a list of the variables that are bound around it
 * @param awaited the library that it waits for, if any
 */
public record Surroundings(Set<Trait> traits, Object locals, @Nullable String awaited) {
  static final Surroundings TOP_LEVEL = new Surroundings(Set.of(), NIL, null);

  /** One thing that may be true of a place in the code. */
  public enum Trait {
    /** In a function, or in the template of a macro: it does not run because its file is loaded. */
    FUNCTION,
    CONDITIONAL,
    /** Under a test of the version or of what is defined, or where errors or warnings are muted. */
    GUARDED,
    /** Among the operands of something unknown, which may be a macro that does not run them. */
    UNKNOWN_MACRO,
    OTHER_BUFFER,
    /** Made by a macro that is not one of Emacs's, and so the user's code although unwritten. */
    GENERATED
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Tells whether it is sure to be code that runs as part of loading, now or after a library. */
  public boolean isLoadTime() {
    return !has(Trait.FUNCTION) && !has(Trait.UNKNOWN_MACRO);
  }

  public boolean binds(Object variable) {
    return Lists.memq(variable, locals) != NIL;
  }

  Surroundings with(Trait trait) {
    if (has(trait)) {
      return this;
    }
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Surroundings(more, locals, awaited);
  }

  Surroundings binding(Object variable) {
    return new Surroundings(traits, new Cons(variable, locals), awaited);
  }

  Surroundings waitingFor(String library) {
    return new Surroundings(traits, locals, library);
  }
}
