package org.jelisp.check.settings;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jelisp.catalog.FunctionEntry;
import org.jelisp.catalog.Presence;
import org.jelisp.catalog.VariableEntry;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.Setting;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.survey.Call;
import org.jelisp.inspect.survey.Surroundings;
import org.jelisp.inspect.survey.WrittenSetting;

/** The rule setq-bypasses-setter. */
public final class SetqBypassesSetter extends Rule {
  /** These are on in a graphical Emacs, and off in the one that made the catalog. */
  private static final Set<String> ON_WITH_DISPLAY =
      Set.of("tool-bar-mode", "scroll-bar-mode", "blink-cursor-mode");

  /** Local modes that consist of nothing but their variable, so that a default turns them on. */
  private static final Set<String> BARE_MODES =
      Set.of("abbrev-mode", "overwrite-mode", "font-lock-mode", "eldoc-mode");

  public SetqBypassesSetter() {
    super(
        "setq-bypasses-setter",
        Severity.WARNING,
        "A setq changes an option without running its :set function.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    CallSearch search = null;
    for (WrittenSetting setting : evidence.values().settings()) {
      KnownOption option = evidence.values().option(setting.variable());
      if (option == null && turnsOnLocalMode(evidence, setting)) {
        Symbol mode = setting.variable();
        findings
            .add(
                setting.call().form(),
                "assigning to " + Findings.code(mode) + " does not switch the mode")
            .at(setting.name())
            .fix("the mode works in one buffer at a time: add `" + mode + "` to a hook");
      }
      if (option == null || !isBypass(evidence, setting, option)) {
        continue;
      }
      search = search == null ? new CallSearch(evidence) : search;
      if (isRefreshed(evidence, search, setting, option)) {
        continue;
      }
      boolean isMode = option.isGlobalMode();
      findings
          .add(
              setting.call().form(),
              "assigning to "
                  + Findings.code(option.name())
                  + (isMode ? " does not switch the mode" : " does not run its :set function"))
          .at(setting.name())
          .fix(
              isMode
                  ? "call `(" + option.name() + " 1)` or `(" + option.name() + " -1)`"
                  : "use `setopt` or `customize-set-variable`, or set it before it is declared");
    }
  }

  private static boolean isPlain(WrittenSetting setting) {
    return (setting.means() == Means.SETQ || setting.means() == Means.SETQ_DEFAULT)
        && setting.call().around().isLoadTime();
  }

  private static boolean turnsOnLocalMode(Evidence evidence, WrittenSetting setting) {
    Surroundings around = setting.call().around();
    Symbol name = setting.variable();
    if (!isPlain(setting)
        || (setting.means() == Means.SETQ_DEFAULT && BARE_MODES.contains(name.name()))
        || around.has(Surroundings.Trait.OTHER_BUFFER)
        || !name.name().endsWith("-mode")
        || evidence.names().isOwn(name)) {
      return false;
    }
    FunctionEntry function = evidence.names().emacsFunction(name);
    boolean isMode =
        function != null
            ? function.isMinorMode()
            : setting.means() == Means.SETQ
                && evidence.names().index.first(name.name(), NameRole.MODE) != null;
    Object value = evidence.constants.valueOf(setting.expression());
    return isMode && value != null && value != NIL;
  }

  private static boolean isBypass(Evidence evidence, WrittenSetting setting, KnownOption option) {
    String name = option.name().name();
    if (!option.hasSetter()
        || !isPlain(setting)
        || (option.isEmacsOwn() && IdleSetters.excuse(evidence, setting, name))) {
      return false;
    }
    Setting run = evidence.facts.setting(setting.key());
    Object value = run != null ? run.value() : evidence.constants.valueOf(setting.expression());
    Object before = run == null ? null : run.before().value();
    if (value == NIL && ON_WITH_DISPLAY.contains(name)) {
      return evidence.names().occurrences(option.name()) == 1;
    }
    if (value == null
        || (before != null ? Equality.equal(before, value) : option.isStandard(value))) {
      return false;
    }
    return isDeclaredBefore(evidence, setting, option)
        || (run != null && option.isGlobalMode() && !isLoaded(evidence, option));
  }

  /** Tells whether the option's library is loaded by the time of a setting. */
  static boolean isDeclaredBefore(Evidence evidence, WrittenSetting setting, KnownOption option) {
    Setting run = evidence.facts.setting(setting.key());
    VariableEntry entry = option.entry();
    return option.library().equals(setting.call().around().awaited())
        || (run != null
            ? run.before().declared() || evidence.wasLoaded(option.library(), run.order())
            : entry != null && entry.presence() == Presence.START);
  }

  /** The declaration of a mode switches it on if its variable is set already. */
  private static boolean isLoaded(Evidence evidence, KnownOption option) {
    return evidence.lisp.call("featurep", evidence.lisp.intern(option.library())) != NIL;
  }

  private static boolean isRefreshed(
      Evidence evidence, CallSearch search, WrittenSetting setting, KnownOption option) {
    TopForm form = setting.call().form();
    if (evidence.facts.syntaxFaults().stream()
        .anyMatch(fault -> fault.place().source().name().equals(form.file()))) {
      // The call may be in the text that could not be read.
      return true;
    }
    Setting run = evidence.facts.setting(setting.key());
    List<Object> rest = new ArrayList<>();
    for (Call call : evidence.survey().callsIn(form)) {
      if (call.position() > setting.call().position() && call.around().isLoadTime()) {
        rest.add(call.code());
      }
    }
    if (run != null) {
      run.enclosing().forEach(outer -> rest.add(outer.code()));
    }
    return search.refreshesFrom(run != null ? run.order() : form.order() + 1, option)
        || search.refreshes(rest, option);
  }
}
