package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;

/** Emacs's {@code (void-function nil)} for a type that has no test, with the cause kept. */
final class UnusableType extends LispSignal {
  private final String problem;

  UnusableType(Type type) {
    super(Signals.symbol("void-function"), Lists.of(NIL));
    this.problem =
        type instanceof Type.Unknown unknown
            ? unknown.problem()
            : "the type " + type.declaration().name() + ", which cannot be :inline";
  }

  LispSignal inWords() {
    return Signals.error("Cannot check a value against " + problem);
  }
}
