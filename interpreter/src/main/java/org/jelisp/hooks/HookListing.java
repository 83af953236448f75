package org.jelisp.hooks;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.builtins.diagnostics.ErrorReport;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;

/** Tells Lisp's help commands what a hook holds. */
final class HookListing {
  private HookListing() {}

  /**
   * Return (FUNCTION DEPTH PLACE) for each function in VALUE, a value of HOOK. PLACE may be nil.
   */
  @Primitive("hooks--members")
  static Object members(Interpreter lisp, Symbol hook, Object value) {
    ListBuilder members = new ListBuilder();
    for (Hooks.Member member : lisp.part(Hooks.class).members(hook, value)) {
      Object place =
          member.origin() == null ? NIL : LispString.of(ErrorReport.fileAndLine(member.origin()));
      members.add(Lists.of(member.function(), member.depth(), place));
    }
    return members.build();
  }
}
