package org.jelisp.check.settings;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Unjudged;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.data.Cons;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.Setting;
import org.jelisp.inspect.source.Misfits;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Constants.Outcome;
import org.jelisp.inspect.survey.WrittenSetting;
import org.jspecify.annotations.Nullable;

/** Pairs each setting in the checked files with its option and with the values that it can give. */
public final class GivenValues {
  /** One value of a setting. */
  record Given(
      WrittenSetting setting, KnownOption option, Object value, Cons cell, boolean constant) {
    Written expression() {
      return setting.call().written(cell);
    }

    /** A computed nil is what most things give that are absent here. */
    boolean trusts(Mismatch mismatch) {
      return (constant || mismatch.part() != NIL) && !option.isStandard(value);
    }
  }

  private final Evidence evidence;
  private final Map<Symbol, Optional<KnownOption>> options = new HashMap<>();
  private final List<WrittenSetting> settings;
  private final List<Given> given = new ArrayList<>();
  private final List<Unjudged> unjudged = new ArrayList<>();
  private int judged;

  public GivenValues(Evidence evidence) {
    this.evidence = evidence;
    this.settings = new ArrayList<>(evidence.survey().settings());
    // Which names are known must be settled before any more are declared.
    evidence.names();
    addComputedNames();
    settings.forEach(this::add);
  }

  /**
   * Returns the written settings, and those that the files made through Customize by other ways.
   */
  public List<WrittenSetting> settings() {
    return settings;
  }

  List<Given> all() {
    return given;
  }

  public int judged() {
    return judged;
  }

  public List<Unjudged> unjudged() {
    return unjudged;
  }

  public @Nullable KnownOption option(Symbol variable) {
    return options
        .computeIfAbsent(variable, name -> Optional.ofNullable(KnownOption.named(evidence, name)))
        .orElse(null);
  }

  private void addComputedNames() {
    for (Setting run : evidence.facts.settings()) {
      Place place = evidence.lisp.sources().locate(run.position());
      if (!run.means().isAssignment()
          && run.means() != Means.MODE
          && !evidence.survey().shows(run)
          && place != null
          && evidence.isChecked(place.source().name())) {
        settings.add(WrittenSetting.of(run));
      }
    }
  }

  private void add(WrittenSetting setting) {
    KnownOption option = option(setting.variable());
    if (option == null) {
      if (!evidence.names().isOwn(setting.variable())) {
        leave(setting, whyNoOption(setting.variable()));
      }
      return;
    }
    List<Given> values = valuesOf(setting, option);
    given.addAll(values);
    if (option.compiled() == null) {
      leave(setting, option.type() == NIL ? "it has no type" : "its type is faulty");
    } else if (values.isEmpty()) {
      leave(setting, "its value is computed by code that does not run here");
    } else if (values.stream()
        .anyMatch(each -> evidence.judge.fit(option.compiled(), each.value()) == Fit.UNKNOWN)) {
      leave(setting, "its type needs code that is not at hand");
    } else {
      judged++;
    }
  }

  private List<Given> valuesOf(WrittenSetting setting, KnownOption option) {
    List<Given> values = new ArrayList<>();
    for (Outcome outcome : evidence.constants.outcomes(setting.valueCell())) {
      values.add(new Given(setting, option, outcome.value(), outcome.cell(), true));
    }
    Setting run = evidence.facts.setting(setting.key());
    if (values.isEmpty() && run != null && run.value() != null && !run.guessed()) {
      values.add(new Given(setting, option, run.value(), setting.valueCell(), false));
    }
    return values;
  }

  private String whyNoOption(Symbol variable) {
    if (evidence.names().isVariable(variable)) {
      return "it is no option, and so has no type";
    }
    String absent = evidence.names().absentPackageOf(variable.name());
    return absent != null
        ? "the package `" + absent + "` is missing"
        : "neither Emacs "
            + evidence.catalog.version()
            + " nor a package on the load path declares it";
  }

  private void leave(WrittenSetting setting, String reason) {
    unjudged.add(
        new Unjudged(
            setting.call().form(), () -> setting.name().span(), setting.variable().name(), reason));
  }

  /** Reports that a value does not fit. */
  void report(Given each, Mismatch mismatch, Findings findings) {
    KnownOption option = each.option();
    Written expression = each.expression();
    var advice = new MismatchAdvice(evidence, option.name(), option.type(), each.value(), mismatch);
    findings
        .add(
            each.setting().call().form(),
            "the value for "
                + Findings.code(each.setting().variable())
                + " does not fit its type: "
                + mismatch.message())
        .at(
            Misfits.locate(expression, mismatch),
            mismatch.part() instanceof Cons part ? part : each.value())
        .note("type", option.type())
        .fix(advice.forUser(), advice.edits(expression));
  }
}
