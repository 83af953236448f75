package org.jelisp.check;

import static org.jelisp.data.Symbol.NIL;

import java.util.IdentityHashMap;
import java.util.List;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.Judge;

/** What the rules look at: an inspection, and the interpreter as loading has left it. */
final class Evidence {
  final Interpreter lisp;
  final Inspection facts;
  final Judge judge;
  private final IdentityHashMap<Object, List<TypeUse>> uses = new IdentityHashMap<>();

  Evidence(Interpreter lisp) {
    this.lisp = lisp;
    this.facts = lisp.part(Inspector.class).inspection();
    this.judge = lisp.part(Judge.class);
  }

  /** Returns all that stands in a type position in the type that the declaration gave. */
  List<TypeUse> typeUses(Declared.Option option) {
    Object type = option.last(":type");
    return type == null || type == NIL ? List.of() : uses.computeIfAbsent(type, TypeUse::allIn);
  }

  /** Tells whether the type itself is wrong, so that it can say nothing against a value. */
  boolean hasFaultyType(Declared.Option option) {
    return typeUses(option).stream()
        .anyMatch(
            use ->
                QuotedConst.applies(use, option)
                    || UnknownType.applies(lisp, use)
                    || MalformedType.fault(use) != null);
  }
}
