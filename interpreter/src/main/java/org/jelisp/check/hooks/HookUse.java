package org.jelisp.check.hooks;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Survey;
import org.jspecify.annotations.Nullable;

/** A call of {@code add-hook} or {@code remove-hook}. */
public record HookUse(Call call, Cons hookCell, Cons functionCell) {
  public static List<HookUse> allIn(Survey survey) {
    List<HookUse> uses = new ArrayList<>();
    for (Call call : survey.callsOf("add-hook", "remove-hook")) {
      List<Cons> cells = call.cells();
      if (cells.size() >= 2) {
        uses.add(new HookUse(call, cells.get(0), cells.get(1)));
      }
    }
    return uses;
  }

  boolean isAddition() {
    return call.head().equals("add-hook");
  }

  /** Returns the hook, or null if its name is computed. */
  public @Nullable Symbol hook() {
    return Forms.quotedSymbol(hookCell.car);
  }

  /** Returns the cons whose car is the name of a hook that is not computed. */
  Cons nameCell() {
    return Cons.from(Lists.cdr(hookCell.car));
  }

  /** Returns the code that gives the function. */
  public Object function() {
    return functionCell.car;
  }
}
