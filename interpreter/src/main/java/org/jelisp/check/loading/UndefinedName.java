package org.jelisp.check.loading;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jelisp.catalog.Obsolescence;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.KnownNames;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.Slips;
import org.jelisp.check.faces.FaceValues;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection.Failure;
import org.jelisp.inspect.source.Written;

/** The rule undefined-name. */
public final class UndefinedName extends Rule {
  /** Functions whose first argument is a name, and is nearly always quoted. */
  private static final Set<String> TAKE_NAMES =
      Set.of(
          "require",
          "provide",
          "load-theme",
          "enable-theme",
          "with-eval-after-load",
          "eval-after-load",
          "set-face-attribute",
          "set-face-foreground",
          "set-face-background",
          "featurep");

  public UndefinedName() {
    super(
        "undefined-name",
        Severity.ERROR,
        "Emacs stops at a name that is not defined yet, or is misspelt.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    var order = new LoadOrder(evidence);
    Set<Object> optionValues = new HashSet<>();
    evidence.values().settings().stream()
        .filter(setting -> evidence.values().option(setting.variable()) != null)
        .forEach(setting -> optionValues.add(setting.valueCell().position));
    for (Failure failure : evidence.facts.failures()) {
      VoidName missing = VoidName.of(evidence.lisp, failure);
      if (missing == null || !evidence.isChecked(failure.form().file())) {
        continue;
      }
      Written spot =
          failure.form().written().carOf(Forms.cell(missing.name(), failure.cause().position()));
      spot = spot.isExact() ? spot : spot.find(missing.name());
      String subject = "the " + missing.kind().word() + " " + Findings.code(missing.name());
      LoadOrder.Lateness late = order.lateness(missing, failure);
      if (late != null) {
        findings
            .add(failure.form(), subject + " is used before " + late.cause())
            .at(spot)
            .fix(late.advice());
      } else if (missing.isUnknown(evidence.names()) && spot.isExact()) {
        checkUnknown(
            evidence,
            failure,
            missing,
            spot,
            optionValues.contains(failure.cause().position()),
            findings);
      }
    }
  }

  /** Tells whether it is such as `bold` after `:weight`. */
  private static boolean isAttributeWord(Written name) {
    return name.parent().elements().stream()
        .anyMatch(
            keyword ->
                FaceValues.wordsFor(keyword.name()).contains(name.name())
                    && keyword.next().span().equals(name.span()));
  }

  private static void checkUnknown(
      Evidence evidence,
      Failure failure,
      VoidName missing,
      Written spot,
      boolean isOptionValue,
      Findings findings) {
    KnownNames names = evidence.names();
    Symbol name = missing.name();
    String message = "the " + missing.kind().word() + " " + Findings.code(name) + " is not defined";
    Obsolescence dropped =
        missing.kind() == VoidName.Kind.FUNCTION ? names.droppedFunction(name) : null;
    if (dropped != null) {
      findings
          .add(failure.form(), ObsoleteName.droppedMessage(evidence, name))
          .at(spot)
          .fix(ObsoleteName.advice(dropped));
    } else if (missing.kind() == VoidName.Kind.VARIABLE
        && lacksQuote(names, name, spot, isOptionValue)) {
      findings
          .add(failure.form(), message)
          .at(spot)
          .fix("put a quote before the name", spot.insertBefore("'"));
    } else {
      List<String> meant =
          switch (missing.kind()) {
            case FUNCTION -> names.functionsNear(name.name());
            case FACE -> names.facesNear(name.name());
            // An unquoted hook is left to the rule on the arguments of add-hook.
            case VARIABLE ->
                takerOf(spot).equals("add-hook") ? List.of() : names.settingsNear(name.name());
          };
      if (!meant.isEmpty()) {
        findings
            .add(failure.form(), message)
            .at(spot)
            .fix(Slips.advice(meant), Slips.edits(spot, meant));
      }
    }
  }

  private static boolean lacksQuote(
      KnownNames names, Symbol name, Written spot, boolean isOptionValue) {
    return (TAKE_NAMES.contains(takerOf(spot)) && names.occurrences(name) == 1)
        || isAttributeWord(spot)
        || (names.isFunction(name)
            && !isOptionValue
            && spot.parent().element(0).name().matches(".*-hook|.*-key|.*-set|advice-add"));
  }

  /** Returns the function whose first argument it is, or else the empty string. */
  private static String takerOf(Written argument) {
    Written call = argument.parent();
    return !call.isQuoted() && call.element(1).span().equals(argument.span())
        ? call.element(0).name()
        : "";
  }
}
