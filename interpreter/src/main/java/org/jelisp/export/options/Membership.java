package org.jelisp.export.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection;

/** Which groups hold each option, face and group, as the groups' own member lists say. */
final class Membership {
  private final Map<List<Object>, List<Symbol>> groupsByMember = new HashMap<>();

  Membership(Interpreter lisp, Inspection facts) {
    for (Symbol group : facts.namedGroups()) {
      for (Object member :
          Forms.operands(new Cons(NIL, lisp.get(group, lisp.intern("custom-group"))))) {
        if (Lists.carSafe(member) instanceof Symbol name
            && Forms.operand(member, 0) instanceof Symbol kind) {
          groupsByMember
              .computeIfAbsent(List.of(name, kind.name()), key -> new ArrayList<>())
              .add(group);
        }
      }
    }
  }

  List<Symbol> groupsOf(Declared member) {
    String kind =
        member instanceof Declared.Option
            ? "custom-variable"
            : member instanceof Declared.Face ? "custom-face" : "custom-group";
    return groupsByMember.getOrDefault(List.of(member.name(), kind), List.of());
  }
}
