package org.jelisp.check.loading;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.Set;
import java.util.regex.Pattern;
import org.jelisp.builtins.diagnostics.BriefPrinting;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispString;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jelisp.syntax.Printer;

/** The part of the rule refused-call that goes by the error which a call has signalled. */
final class RefusedArguments {
  /** Functions whose first argument is the name of a variable. */
  private static final Set<String> TAKE_VARIABLES =
      Set.of(
          "add-to-list",
          "add-to-ordered-list",
          "customize-set-variable",
          "customize-save-variable",
          "set-default",
          "make-local-variable",
          "make-variable-buffer-local");

  private static final Set<String> SPECIAL_FORMS =
      Set.of("let", "let*", "defvar", "defconst", "defun", "defmacro");
  private static final Pattern KEY_DESCRIPTION = Pattern.compile("[CMSs]-.+|<[a-z0-9-]+>.*");

  private RefusedArguments() {}

  private static boolean isGivenValueForName(Evidence evidence, Call call, Cons error) {
    return TAKE_VARIABLES.contains(call.head())
        && Forms.operand(error, 0) == evidence.lisp.intern("symbolp")
        && call.operand(0) instanceof Symbol variable
        && !call.around().binds(variable)
        && evidence.names().isVariable(variable)
        && !(evidence.lisp.valueOrNil(variable) instanceof Symbol);
  }

  /** A value that is written out in the call is the same in Emacs. */
  static void report(Evidence evidence, Call call, LispSignal failure, Findings findings) {
    Cons error = failure.error(evidence.lisp.obarray());
    if (failure.name().equals("error") && SPECIAL_FORMS.contains(call.head())) {
      findings
          .add(
              call.form(),
              "this `"
                  + call.head()
                  + "` is malformed: "
                  + BriefPrinting.message(evidence.lisp, error))
          .at(call.written());
    } else if (failure.name().equals("error")
        && call.head().matches("(global|local)-set-key|define-key|keymap-.*set")) {
      reportKey(evidence, call, findings);
    } else if (failure.name().equals("wrong-type-argument")
        && addsToNoList(evidence, call, error)) {
      findings
          .add(
              call.form(),
              "`add-to-list` needs a list, but "
                  + Findings.code(Forms.unquote(call.operand(0)))
                  + " holds "
                  + Findings.code(Forms.operand(error, 1)))
          .at(call.written(call.cells().get(0)))
          .fix("set it to a list");
    } else if (failure.name().equals("setting-constant") && call.head().startsWith("setq")) {
      findings
          .add(
              call.form(),
              Findings.code(Forms.operand(error, 0)) + " is a constant, and cannot be set")
          .at(call.written());
    } else if (failure.name().equals("wrong-type-argument")
        && isGivenValueForName(evidence, call, error)) {
      Written name = call.written(call.cells().get(0));
      findings
          .add(
              call.form(),
              "`"
                  + call.head()
                  + "` takes the name of a variable, but is given the value of "
                  + Findings.code(call.operand(0)))
          .at(name)
          .fix("put a quote before the name", name.insertBefore("'"));
    } else if (failure.name().equals("wrong-type-argument")
        && !call.head().matches("set|setq-.*|setopt")
        && call.cells().stream().noneMatch(cell -> call.around().binds(cell.car))
        && evidence.catalog.function(call.head()) != null) {
      Object culprit = Forms.operand(error, 1);
      for (Cons cell : call.cells()) {
        Object value = evidence.constants.valueOf(cell.car);
        if (value != null
            && culprit != NIL
            && Equality.equal(value, culprit)
            && !evidence.names().isOwn((Symbol) call.code().car)) {
          findings
              .add(
                  call.form(),
                  Findings.code(call.code().car)
                      + " refuses "
                      + Findings.code(culprit)
                      + ", which fails "
                      + Findings.code(Forms.operand(error, 0)))
              .at(call.written(cell));
        }
      }
    }
  }

  private static boolean addsToNoList(Evidence evidence, Call call, Cons error) {
    Symbol name = call.head().equals("add-to-list") ? Forms.quotedSymbol(call.operand(0)) : null;
    VariableEntry entry = name == null ? null : evidence.catalog.variable(name.name());
    return entry != null && Forms.operand(error, 1) == T && "t".equals(entry.standardValue());
  }

  /** The older functions take a key's characters, and those named keymap-... its description. */
  private static void reportKey(Evidence evidence, Call call, Findings findings) {
    boolean takesDescription = call.head().startsWith("keymap-");
    for (Cons cell :
        call.cells().stream()
            .limit(call.head().matches("define-key|keymap-set") ? 2 : 1)
            .toList()) {
      if (!takesDescription
          && cell.car instanceof LispString key
          && KEY_DESCRIPTION.matcher(key.toString()).matches()) {
        findings
            .add(
                call.form(),
                "`" + call.head() + "` takes " + Findings.code(key) + " letter by letter")
            .at(call.written(cell))
            .fix("write `(kbd " + Printer.prin1(key) + ")`");
      } else if (takesDescription
          && (cell.car instanceof LispString || cell.car instanceof LispVector)
          && evidence.lisp.call("key-valid-p", cell.car) == NIL) {
        findings
            .add(call.form(), "`" + call.head() + "` takes no key written in this way")
            .at(call.written(cell))
            .fix("describe the key, as in `\"C-c a\"`");
      }
    }
  }
}
