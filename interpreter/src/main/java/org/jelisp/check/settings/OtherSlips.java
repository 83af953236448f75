package org.jelisp.check.settings;

import java.util.List;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.KnownNames;
import org.jelisp.check.Slips;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Surroundings.Trait;

/** The part of the rule unread-name on the names of faces, and of the functions on hooks. */
final class OtherSlips {
  private OtherSlips() {}

  static void check(Evidence evidence, Findings findings) {
    KnownNames names = evidence.names();
    for (Call call : evidence.survey().callsOf("custom-set-faces", "face-spec-set")) {
      for (Cons operand : call.cells()) {
        Object holder =
            call.head().equals("face-spec-set")
                ? Lists.cdrSafe(operand.car)
                : Forms.literal(operand.car);
        if (holder instanceof Cons cell
            && cell.car instanceof Symbol face
            && names.occurrences(face) == 1) {
          report(call, cell, "the face", names.facesNear(face.name()), findings);
        }
      }
    }
    for (Call call : evidence.survey().callsOf("add-hook")) {
      Symbol function = Forms.quotedSymbol(call.operand(1));
      if (function != null
          && !call.around().has(Trait.GUARDED)
          && names.occurrences(function) == 1
          && !names.isOwn(function)
          && !names.isDefinedByLibrary(function)) {
        report(
            call,
            Cons.from(Lists.cdr(call.operand(1))),
            "the function",
            names.functionsNear(function.name()),
            findings);
      }
    }
  }

  private static void report(
      Call call, Cons cell, String kind, List<String> meant, Findings findings) {
    if (!meant.isEmpty()) {
      Written name = call.written(cell);
      findings
          .add(call.form(), kind + " " + Findings.code(cell.car) + " is not defined")
          .at(name)
          .fix(Slips.advice(meant), Slips.edits(name, meant));
    }
  }
}
