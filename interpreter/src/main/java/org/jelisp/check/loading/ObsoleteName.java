package org.jelisp.check.loading;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.catalog.FaceEntry;
import org.jelisp.catalog.FunctionEntry;
import org.jelisp.catalog.LibraryEntry;
import org.jelisp.catalog.Obsolescence;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Surroundings;
import org.jspecify.annotations.Nullable;

/** The rule obsolete-name. */
public final class ObsoleteName extends Rule {
  public ObsoleteName() {
    super(
        "obsolete-name",
        Severity.WARNING,
        "Loading uses an obsolete function, face or library of Emacs.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Call call : evidence.survey().calls()) {
      if (!call.around().isLoadTime() || call.around().has(Surroundings.Trait.GUARDED)) {
        continue;
      }
      checkFunction(evidence, call, call.code(), findings);
      switch (call.head()) {
        case "add-hook" -> {
          if (Forms.isQuoted(call.operand(1))) {
            checkFunction(evidence, call, Cons.from(Lists.cdr(call.operand(1))), findings);
          }
        }
        case "require" -> checkLibrary(evidence, call, findings);
        case "set-face-attribute", "face-spec-set", "set-face-foreground", "set-face-background" ->
            checkFace(evidence, call, Lists.cdrSafe(call.operand(0)), findings);
        case "custom-set-faces" ->
            call.cells()
                .forEach(cell -> checkFace(evidence, call, Forms.unquote(cell.car), findings));
        default -> {}
      }
    }
  }

  private static void checkFunction(Evidence evidence, Call call, Cons cell, Findings findings) {
    FunctionEntry entry =
        cell.car instanceof Symbol name ? evidence.names().emacsFunction(name) : null;
    if (entry != null && entry.obsolescence() != null) {
      report(call, cell, entry.obsolescence(), findings);
    }
  }

  private static void checkFace(Evidence evidence, Call call, Object holder, Findings findings) {
    if (holder instanceof Cons cell && cell.car instanceof Symbol name) {
      FaceEntry entry = evidence.catalog.face(name.name());
      if (entry != null && entry.obsolescence() != null) {
        report(
            call, cell, new Obsolescence(entry.obsolescence().since(), entry.aliasOf()), findings);
      }
    }
  }

  private static void checkLibrary(Evidence evidence, Call call, Findings findings) {
    Symbol feature = Forms.quotedSymbol(call.operand(0));
    LibraryEntry entry = feature == null ? null : evidence.catalog.library(feature.name());
    if (entry != null
        && entry.isObsolete()
        && call.operand(2) == NIL
        && evidence.names().index.library(entry.name()) == null) {
      findings
          .add(call.form(), "the library `" + entry.name() + "` is obsolete")
          .at(call.written());
    }
  }

  private static void report(Call call, Cons cell, Obsolescence obsolete, Findings findings) {
    findings
        .add(
            call.form(),
            message(cell.car, obsolete.since() == null ? NIL : LispString.of(obsolete.since())))
        .at(call.written(cell))
        .fix(advice(obsolete));
  }

  public static String message(Object name, Object since) {
    return Findings.code(name)
        + " is obsolete"
        + (since instanceof LispString version ? " since " + version : "");
  }

  public static String droppedMessage(Evidence evidence, Symbol name) {
    return Findings.code(name)
        + " was obsolete, and Emacs "
        + evidence.catalog.version()
        + " no longer has it";
  }

  public static @Nullable String advice(Obsolescence obsolete) {
    return obsolete.replacement() == null ? null : advice(new Symbol(obsolete.replacement()));
  }

  public static @Nullable String advice(Object successor) {
    if (successor instanceof Symbol name) {
      return name.isShared() ? null : "use " + Findings.code(name);
    }
    return successor instanceof LispString text ? text.toString() : null;
  }
}
