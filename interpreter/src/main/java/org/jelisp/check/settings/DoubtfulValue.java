package org.jelisp.check.settings;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.check.declarations.TypeUse;
import org.jelisp.check.settings.GivenValues.Given;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.custom.types.Type;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jspecify.annotations.Nullable;

/** The rule doubtful-value. */
public final class DoubtfulValue extends Rule {
  private static final int SHORTEST_CHOICE = 4;

  public DoubtfulValue() {
    super(
        "doubtful-value",
        Severity.WARNING,
        "Emacs takes a value without a word, but it is hardly what the option needs.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    evidence
        .survey()
        .callsOf("add-to-list", "push")
        .forEach(call -> checkAddition(evidence, call, findings));
    for (Given given : evidence.values().all()) {
      Type type = given.option().compiled();
      if (type == null
          || BadOptionValue.mismatchOf(evidence, given) != null
          || given.option().isStandard(given.value())) {
        continue;
      }
      if (!reportSwitch(given, type, findings)
          && !reportSlip(evidence, given, findings)
          && !reportChoiceAsString(given, findings)) {
        Mismatch mismatch = mismatchOf(evidence, given, type);
        if (mismatch != null
            && given.trusts(mismatch)
            && !BadOptionValue.namesExtension(given, mismatch)) {
          evidence.values().report(given, mismatch, findings);
        }
      }
    }
  }

  private static void checkAddition(Evidence evidence, Call call, Findings findings) {
    int element = call.head().equals("push") ? 0 : 1;
    Object list = element == 0 ? call.operand(1) : Forms.quotedSymbol(call.operand(0));
    KnownOption option =
        list instanceof Symbol name && !call.around().binds(name)
            ? evidence.values().option(name)
            : null;
    Type type = option == null ? null : option.compiled();
    Object added = type == null ? null : evidence.constants.valueOf(call.operand(element));
    if (option != null
        && type != null
        && added != null
        && ValueKind.of(added) != null
        && evidence.judge.mismatch(type, Lists.of(added)) != null
        && ValueKind.isAlien(evidence.judge, type, Lists.of(added))) {
      findings
          .add(
              call.form(),
              Findings.code(option.name()) + " takes no element like " + Findings.code(added))
          .at(call.written(call.cells().get(element)))
          .note("type", option.type());
    }
  }

  private static @Nullable Mismatch mismatchOf(Evidence evidence, Given given, Type type) {
    if (!given.setting().means().isAssignment()) {
      return evidence.catalog.hasStrictBooleans()
          ? evidence.judge.strictMismatch(type, given.value())
          : null;
    }
    Mismatch mismatch = evidence.judge.mismatch(type, given.value());
    if (!given.constant() && mismatch != null && !mismatch.path().isEmpty()) {
      // Code that builds a list knows more of its elements than the type may.
      return null;
    }
    Object bare = mismatch == null ? null : InnerQuotes.without(given.value());
    boolean doubtful =
        mismatch != null
            && (ValueKind.isAlien(evidence.judge, type, given.value())
                || (bare != null && evidence.judge.fit(type, bare) == Fit.YES)
                || (mismatch.part() instanceof Symbol part
                    && !choicesNear(evidence, given, part).isEmpty()));
    return doubtful ? mismatch : null;
  }

  /** The numbers that switch a mode off are true values like any other. */
  private static boolean reportSwitch(Given given, Type type, Findings findings) {
    boolean looksOff = given.value() instanceof Long number && (number == 0 || number == -1);
    if (!looksOff
        || !given.constant()
        || !ValueKind.alternatives(type, 0)
            .allMatch(
                each -> each instanceof Type.Simple simple && simple.kind() == Kind.BOOLEAN)) {
      return false;
    }
    findings
        .add(
            given.setting().call().form(),
            Findings.code(given.setting().variable())
                + " is a boolean, and "
                + Findings.code(given.value())
                + " counts as true")
        .at(given.expression())
        .fix("write `nil` to turn it off");
    return true;
  }

  private static boolean reportChoiceAsString(Given given, Findings findings) {
    if (!(given.value() instanceof LispString text) || text.toString().matches("nil|t")) {
      return false;
    }
    boolean meantSymbol =
        TypeUse.symbolsIn(given.option().type()).contains(text.toString())
            && Forms.operands(given.option().type()).stream()
                .allMatch(choice -> Set.of("const", "other").contains(Forms.head(choice)));
    if (meantSymbol) {
      findings
          .add(
              given.setting().call().form(),
              "the choices of "
                  + Findings.code(given.setting().variable())
                  + " are symbols, not strings")
          .at(given.expression())
          .fix("write `'" + text + "`");
    }
    return meantSymbol;
  }

  /** A type that takes any other value, or any function, takes a misspelt choice too. */
  private static boolean reportSlip(Evidence evidence, Given given, Findings findings) {
    boolean found = false;
    for (Object part :
        Objects.requireNonNullElse(Forms.properList(given.value()), List.of(given.value()))) {
      List<String> meant =
          part instanceof Symbol symbol ? choicesNear(evidence, given, symbol) : List.of();
      if (!meant.isEmpty()) {
        found = true;
        Written written = given.expression().find(part);
        findings
            .add(
                given.setting().call().form(),
                Findings.code(part)
                    + " is none of the choices of "
                    + Findings.code(given.setting().variable()))
            .at(written, part)
            .fix(Slips.advice(meant), Slips.edits(written, meant));
      }
    }
    return found;
  }

  private static List<String> choicesNear(Evidence evidence, Given given, Symbol symbol) {
    List<String> choices = TypeUse.symbolsIn(given.option().type());
    if (symbol.isShared() || choices.contains(symbol.name())) {
      return List.of();
    }
    Type type = given.option().compiled();
    boolean mayNameFunction =
        evidence.names().isFunction(symbol) && evidence.judge.fit(type, given.value()) != Fit.NO;
    return Slips.among(symbol.name(), choices).stream()
        .filter(
            choice ->
                !mayNameFunction
                    && (choice.length() >= SHORTEST_CHOICE
                        || Slips.isSwapOrDoubling(symbol.name(), choice)))
        .filter(
            choice -> !choice.replaceAll("[0-9]", "").equals(symbol.name().replaceAll("[0-9]", "")))
        .toList();
  }
}
