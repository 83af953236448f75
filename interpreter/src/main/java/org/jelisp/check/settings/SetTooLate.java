package org.jelisp.check.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.PackageText;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Means;
import org.jelisp.inspect.survey.WrittenSetting;

/** The rule set-too-late. */
public final class SetTooLate extends Rule {
  /** Top-level forms that evaluate what they hold at once, unless it is quoted or a lambda. */
  private static final Set<String> IMMEDIATE =
      Set.of(
          "defvar",
          "defconst",
          "defvar-keymap",
          "define-key",
          "global-set-key",
          "keymap-set",
          "when",
          "unless",
          "if",
          "let",
          "let*",
          "progn",
          "cond",
          "dolist");

  private static final Pattern POSTPONING =
      Pattern.compile(
          "quote|function|lambda|`|(cl-)?def(un|subst|macro|alias|ine-(?!key).*)|.*after-load");

  public SetTooLate() {
    super(
        "set-too-late",
        Severity.WARNING,
        "An option is set after its package has read it for the last time.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (WrittenSetting setting : evidence.values().settings()) {
      KnownOption option = evidence.values().option(setting.variable());
      Declared.Option declared = option == null ? null : option.declared();
      if (option == null
          || declared == null
          || option.hasSetter()
          || setting.means() == Means.THEME
          || !setting.call().around().isLoadTime()
          || declared.form().file().equals(setting.call().form().file())
          || !SetqBypassesSetter.isDeclaredBefore(evidence, setting, option)) {
        continue;
      }
      Object value = evidence.constants.valueOf(setting.expression());
      if ((value == null || !option.isStandard(value))
          && isReadOnlyWhileLoading(evidence, declared, setting.call().form().file())) {
        findings
            .add(
                setting.call().form(),
                "`"
                    + option.library()
                    + "` reads "
                    + Findings.code(option.name())
                    + " only while it loads, and is loaded by now")
            .at(setting.name())
            .fix("set it before the package is loaded, as in use-package's `:init`");
      }
    }
  }

  private static boolean isReadOnlyWhileLoading(
      Evidence evidence, Declared.Option option, String ownFile) {
    String file = option.form().file();
    List<Object> readers = new ArrayList<>();
    for (Object form : PackageText.formsMentioning(evidence, option.name(), file)) {
      if (!(Forms.head(form).equals("defcustom") && Forms.operand(form, 0) == option.name())) {
        readers.add(form);
      }
    }
    return !readers.isEmpty()
        && readers.stream().allMatch(form -> readsAtOnce(form, option.name()))
        && evidence.names().occurrences(option.name())
            <= 1 + (evidence.isChecked(file) ? readers.size() + 1 : 0)
        && !PackageText.isMentionedBeside(evidence, option.name(), file, ownFile::equals);
  }

  private static boolean readsAtOnce(Object form, Symbol name) {
    return IMMEDIATE.contains(Forms.head(form))
        && Forms.all(form, part -> POSTPONING.matcher(Forms.head(part)).matches()).stream()
            .allMatch(postponed -> Forms.find(postponed, part -> part == name) == null);
  }
}
