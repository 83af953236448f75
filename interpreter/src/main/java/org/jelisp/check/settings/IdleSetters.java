package org.jelisp.check.settings;

import java.util.Map;
import java.util.regex.Pattern;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.check.Evidence;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.OrgBlocks;
import org.jelisp.inspect.survey.WrittenSetting;

/**
 * Knows the options of Emacs for which a plain assignment in a configuration does all that is
 * needed.
 */
final class IdleSetters {
  /**
   * Emacs reads these whenever it needs them; the setter only redraws, or does what first use does
   * anyway.
   */
  private static final Pattern READ_AFRESH =
      Pattern.compile(
          String.join(
              "|",
              "(column-number|line-number|size-indication|transient-mark)-mode",
              "minibuffer-prompt-properties|cursor-in-non-selected-windows",
              "mouse-wheel-scroll-amount|text-mode-ispell-word-completion",
              "blink-cursor-(delay|interval)|calendar-week-start-day|dictionary-(server|port)",
              "grep-.*|hl-line-.*|ispell-program-name|treesit-font-lock-level|rcirc-prompt",
              "org-(capture-templates|latex-.*packages-alist|link-descriptive|modules)",
              "org-(use-fast-todo-selection|footnote-section|export-backends)",
              "tab-(bar|line)-(.*-button-show|.*-function|tab-hints|format)",
              "visual-line-fringe-indicators|c-ts-mode-indent-style"));

  /** The modes that only reflect a parameter of the frame, with that parameter. */
  private static final Map<String, String> FRAME_MODES =
      Map.of(
          "tool-bar-mode", "tool-bar-lines",
          "menu-bar-mode", "menu-bar-lines",
          "tab-bar-mode", "tab-bar-lines",
          "scroll-bar-mode", "vertical-scroll-bars",
          "horizontal-scroll-bar-mode", "horizontal-scroll-bars");

  private static final String EARLY_INIT = "early-init.el";

  private IdleSetters() {}

  static boolean excuse(Evidence evidence, WrittenSetting setting, String option) {
    String parameter = FRAME_MODES.get(option);
    if (parameter != null) {
      // The first frame is made after the early init file, and heeds the variable.
      return mayRunEarly(evidence, setting.call().form().file())
          || evidence.names().occurrences(evidence.lisp.intern(parameter)) > 0;
    }
    return READ_AFRESH.matcher(option).matches()
        || (option.equals("custom-enabled-themes")
            && Forms.head(setting.expression()).matches("remq|delq|remove"));
  }

  private static boolean mayRunEarly(Evidence evidence, String file) {
    return file.endsWith(EARLY_INIT)
        || (OrgBlocks.isOrg(file)
            && evidence.lisp.part(SourceFiles.class).read(file).text().contains(EARLY_INIT));
  }
}
