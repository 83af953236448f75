package org.jelisp.check.settings;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.Setting;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Written;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Surroundings;
import org.jelisp.inspect.survey.WrittenSetting;

/** The rule setq-is-buffer-local. */
public final class SetqIsBufferLocal extends Rule {
  public SetqIsBufferLocal() {
    super(
        "setq-is-buffer-local",
        Severity.WARNING,
        "A setq at top level reaches only the buffer that is current while loading.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    Map<Call, List<Edit>> edits = new HashMap<>();
    Set<Symbol> setForAll = new HashSet<>();
    for (WrittenSetting setting : evidence.values().settings()) {
      if (setting.means() != Means.SETQ && setting.means() != Means.SETQ_LOCAL) {
        setForAll.add(setting.variable());
      }
    }
    for (WrittenSetting setting : evidence.values().settings()) {
      if (!setForAll.contains(setting.variable()) && staysLocal(evidence, setting)) {
        findings
            .add(
                setting.call().form(),
                "`setq` gives " + Findings.code(setting.variable()) + " a value in one buffer only")
            .at(setting.name())
            .fix(
                "use `setq-default`",
                edits.computeIfAbsent(setting.call(), SetqIsBufferLocal::edits));
      }
    }
  }

  private static boolean staysLocal(Evidence evidence, WrittenSetting setting) {
    Surroundings around = setting.call().around();
    if (setting.means() != Means.SETQ
        || !around.isLoadTime()
        || around.has(Surroundings.Trait.OTHER_BUFFER)) {
      return false;
    }
    KnownOption option = evidence.values().option(setting.variable());
    if (option == null || option.isGlobalMode() || !option.name().has(Symbol.LOCAL_WHEN_SET)) {
      return false;
    }
    Setting run = evidence.facts.setting(setting.key());
    Object value = evidence.constants.valueOf(setting.expression());
    return (value == null || !option.isStandard(value))
        && ((run != null && run.before().bufferLocal())
            || SetqBypassesSetter.isDeclaredBefore(evidence, setting, option));
  }

  /** For the other variables of the form, {@code setq-default} does what {@code setq} did. */
  private static List<Edit> edits(Call call) {
    List<Cons> cells = call.cells();
    boolean setsLocal =
        IntStream.range(0, cells.size())
            .anyMatch(i -> i % 2 == 0 && call.around().binds(cells.get(i).car));
    Written head = call.written().element(0);
    return head.name().equals("setq") && !setsLocal ? head.replaceWith("setq-default") : List.of();
  }
}
