package org.jelisp.ui.pages;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.catalog.Declarer;
import org.jelisp.catalog.FaceEntry;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.custom.options.Shortfall;
import org.jelisp.custom.state.Setting;
import org.jelisp.custom.state.State;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.custom.types.Types;
import org.jelisp.data.Equality;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.ui.editors.Messages;

/** A setting as it was when last looked at. The remarks go under its state. */
record Snapshot(Object value, Status status, List<String> remarks) {
  static Snapshot of(Visit visit, Setting setting) {
    Interpreter lisp = visit.lisp;
    boolean isFace = setting.kind() == SettingKind.FACE;
    visit.customizables.load(
        new Member(setting.symbol(), isFace ? Member.Role.FACE : Member.Role.OPTION));
    try {
      Object value = setting.chosenValue();
      Status status = Status.of(setting.stateWith(value));
      List<String> remarks = remarksOn(lisp, setting, value, status);
      if (status == Status.STANDARD && setting.isUnsaved() && setting.isSaved()) {
        // Going back to the standard value is a change too, while another one is saved.
        return new Snapshot(value, Status.SET, remarks);
      } else if (!setting.isUnsaved() && isStandIn(lisp, setting, value)) {
        return new Snapshot(
            value,
            Status.UNKNOWN,
            List.of("Only Emacs knows its standard value; one that you save replaces it whole."));
      } else if (isFace || setting.isUnsaved() || status == Status.SAVED) {
        return new Snapshot(value, status, remarks);
      }
      String assignment = visit.workplace.reserve().lastAssignment(setting.symbol());
      if (assignment != null && status != Status.STANDARD) {
        remarks.add("By " + assignment + ".");
      }
      if (visit.workplace.reserve().isGuess(setting.symbol())) {
        remarks.add("Emacs may have another value: this one rests on something unknown here.");
      }
      return new Snapshot(value, status, remarks);
    } catch (LispSignal failure) {
      lisp.part(OptionValues.class).requireError(failure);
      Object fallback = lisp.part(Types.class).defaultValue(ValueEditing.typeOf(lisp, setting));
      return new Snapshot(fallback, Status.UNKNOWN, List.of(Messages.of(lisp, failure)));
    }
  }

  /** Tells whether the value is an empty one, given for lack of the standard one in the catalog. */
  private static boolean isStandIn(Interpreter lisp, Setting setting, Object value) {
    Declarer declarer = lisp.part(Declarer.class);
    if (setting.kind() == SettingKind.OPTION) {
      return declarer.hadStandIn(setting.symbol()) && setting.origin(value) == State.STANDARD;
    }
    FaceEntry face = declarer.catalog().face(setting.symbol().name());
    return face != null && face.spec() == null && Equality.equal(value, Lists.of(Lists.of(T, NIL)));
  }

  private static List<String> remarksOn(
      Interpreter lisp, Setting setting, Object value, Status status) {
    List<String> remarks = new ArrayList<>();
    setting.caveats(value).forEach(caveat -> remarks.add(Messages.sentence(caveat) + "."));
    if (status == Status.MISMATCH && setting.refusal(value) == null) {
      remarks.add("The declared type is at fault; this value can be set and saved.");
    }
    Shortfall shortfall = setting.shortfall();
    if (shortfall != null && shortfall.failure() != null) {
      remarks.add(
          "Its setter cannot run here, so it takes effect where it is loaded. "
              + Messages.of(lisp, shortfall.failure()));
    } else if (remarks.isEmpty()
        && shortfall != null
        && shortfall.left() != null
        && !Equality.equal(shortfall.left(), value)) {
      remarks.add("Here its setter makes that " + Excerpt.of(shortfall.left()) + ".");
    }
    return remarks;
  }
}
