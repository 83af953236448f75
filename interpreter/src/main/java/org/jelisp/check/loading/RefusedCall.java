package org.jelisp.check.loading;

import static org.jelisp.data.Symbol.T;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.settings.KnownOption;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Surroundings;
import org.jelisp.inspect.survey.WrittenSetting;

/** The rule refused-call. */
public final class RefusedCall extends Rule {
  private static final Set<String> PAIRWISE = Set.of("setq", "setq-local", "setopt");

  public RefusedCall() {
    super(
        "refused-call",
        Severity.ERROR,
        "Emacs stops at a call: it has no function, or the wrong arguments.");
  }

  @Override
  protected boolean yieldsToOthers() {
    return true;
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    Set<Object> optionValues = Collections.newSetFromMap(new IdentityHashMap<>());
    for (WrittenSetting setting : evidence.values().settings()) {
      KnownOption option = evidence.values().option(setting.variable());
      if (option != null && option.compiled() != null) {
        optionValues.add(setting.expression());
      }
    }
    Map<Integer, LispSignal> failures = new HashMap<>();
    evidence
        .facts
        .failures()
        .forEach(failure -> failures.put(failure.cause().position(), failure.cause()));
    for (Call call : evidence.survey().calls()) {
      boolean mayNeverRun =
          call.around().has(Surroundings.Trait.GUARDED)
              && !failures.containsKey(call.code().position);
      if (!call.around().isLoadTime() || mayNeverRun) {
        continue;
      }
      if (isNoCall(call.code())) {
        if (!optionValues.contains(call.code()) && !isDataFile(evidence, call)) {
          reportData(call, findings);
        }
      } else if (call.code().car instanceof Symbol function
          && !reportCount(evidence, call, function, findings)) {
        checkNames(evidence, call, findings);
        LispSignal failure = failures.get(call.code().position);
        if (failure != null && call.code().position != 0) {
          RefusedArguments.report(evidence, call, failure, findings);
        }
      }
    }
  }

  /** Tells whether a form is a list that nothing could make a call of. */
  public static boolean isNoCall(Object form) {
    Object head = Lists.carSafe(form);
    return head instanceof LispString
        || head instanceof Number
        || Forms.isKeyword(head)
        || (head instanceof Cons
            && !Set.of("lambda", "closure", ",", ",@").contains(Forms.head(head)));
  }

  /** Many packages save their state, as one list, in a file that is named like code. */
  private static boolean isDataFile(Evidence evidence, Call call) {
    return call.code() == call.form().code()
        && evidence.facts.forms().stream()
                .filter(form -> form.file().equals(call.form().file()))
                .count()
            == 1;
  }

  private static void reportData(Call call, Findings findings) {
    Written list = call.written();
    boolean isPlain =
        Forms.find(
                call.code(),
                part -> Forms.isQuoted(part) || Forms.isUnquoting(part) || Forms.isLambda(part))
            == null;
    findings
        .add(
            call.form(),
            "this list is evaluated, but " + Findings.code(call.code().car) + " is no function")
        .at(list, call.code())
        .fix(
            "put a quote before the list",
            isArgument(list) && isPlain ? list.insertBefore("'") : List.of());
  }

  private static boolean isArgument(Written list) {
    return Set.of("setq", "setq-default", "setopt", "defvar", "add-to-list", "push")
        .contains(list.parent().element(0).name());
  }

  /** Looks at the operands that must name a variable, or be an entry that begins with one. */
  private static void checkNames(Evidence evidence, Call call, Findings findings) {
    boolean pairwise = PAIRWISE.contains(call.head()) || call.head().equals("setq-default");
    List<Cons> cells =
        pairwise || call.head().matches("custom-set-(variables|faces)") ? call.cells() : List.of();
    for (int i = 0; i < cells.size(); i += pairwise ? 2 : 1) {
      Object operand = cells.get(i).car;
      if (pairwise && Forms.quotedSymbol(operand) != null) {
        Written name = call.written(cells.get(i));
        findings
            .add(call.form(), "`" + call.head() + "` takes the name of a variable with no quote")
            .at(name)
            .fix("remove the quote", name.removeQuote());
      } else if (call.head().equals("custom-set-variables")
          && Forms.isQuoted(operand)
          && !Lists.isList(Forms.unquote(operand) instanceof Cons entry ? entry.cdr : T)) {
        findings
            .add(
                call.form(),
                "the entry "
                    + Findings.code(Forms.unquote(operand))
                    + " is not a list (OPTION VALUE)")
            .at(call.written(cells.get(i)));
      } else if (!pairwise
          && operand instanceof Cons entry
          && entry.car instanceof Symbol name
          && (evidence.names().isVariable(name) || evidence.catalog.face(name.name()) != null)
          && !evidence.names().isFunction(name)) {
        Written written = call.written(cells.get(i));
        findings
            .add(
                call.form(),
                "this entry is evaluated, but " + Findings.code(name) + " is no function")
            .at(written)
            .fix("put a quote before the entry", written.insertBefore("'"));
      }
    }
  }

  private static boolean reportCount(
      Evidence evidence, Call call, Symbol function, Findings findings) {
    List<Object> operands = Forms.properList(call.code().cdr);
    if (operands == null) {
      return false;
    }
    if (PAIRWISE.contains(function.name()) && operands.size() % 2 != 0) {
      findings
          .add(
              call.form(),
              Findings.code(function)
                  + " takes pairs of a variable and a value, but is given "
                  + operands.size()
                  + (operands.size() == 1 ? " form" : " forms"))
          .at(call.written());
      return true;
    }
    Arity arity = Arity.of(evidence, function);
    if (arity == null || arity.accepts(operands.size())) {
      return false;
    }
    findings
        .add(
            call.form(),
            Findings.code(function)
                + " takes "
                + arity.words()
                + ", but is given "
                + operands.size())
        .at(call.written());
    return true;
  }
}
