package org.jelisp.export.findings;

import java.util.List;
import org.jelisp.builtins.diagnostics.SourceExcerpt;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.check.Checker.Outcome;
import org.jelisp.check.Finding;
import org.jelisp.check.Severity;
import org.jelisp.check.Unjudged;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.FileLabels;
import org.jelisp.inspect.Inspection.Skip;

/** Findings as compilers write theirs, each with the source at fault, and then a summary. */
public final class TextReport {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String GREEN = "32";

  private final Interpreter lisp;
  private final FileLabels files;
  private final boolean color;

  public TextReport(Interpreter lisp, FileLabels files, boolean color) {
    this.lisp = lisp;
    this.files = files;
    this.color = color;
  }

  /** With {@code verbose}, what was skipped or not judged is listed as well as counted. */
  public String write(Outcome outcome, boolean verbose) {
    StringBuilder text = new StringBuilder();
    outcome.findings().forEach(finding -> write(finding, text));
    if (verbose) {
      for (Unjudged setting : outcome.unjudged()) {
        String line =
            files.where(setting.span().get().start())
                + ": not judged: `"
                + setting.name()
                + "`: "
                + setting.reason();
        text.append(TerminalText.harmless(line)).append('\n');
      }
      for (List<Skip> skips : List.of(outcome.skipped(), outcome.skippedInLibraries())) {
        skips.forEach(
            skip -> text.append(TerminalText.harmless(files.describe(skip))).append('\n'));
      }
    }
    long fixable =
        outcome.findings().stream().filter(finding -> !finding.edits().isEmpty()).count();
    return text
        + summary(outcome, verbose)
        + (fixable == 0 ? "" : " --fix mends " + count(fixable, "finding") + ".")
        + "\n";
  }

  private void write(Finding finding, StringBuilder text) {
    Severity severity = finding.rule().severity();
    text.append(styled(BOLD, files.where(finding.span().start()) + ":"))
        .append(' ')
        .append(styled(severity == Severity.ERROR ? RED : YELLOW, severity.word() + ":"))
        .append(TerminalText.harmless(" " + finding.message() + " [" + finding.rule().id() + "]"))
        .append('\n')
        .append(SourceExcerpt.of(lisp, finding.span().start(), finding.span().end().offset()));
    finding
        .notes()
        .forEach(note -> text.append("  ").append(TerminalText.harmless(note)).append('\n'));
    if (finding.fix() != null) {
      text.append("  ").append(styled(GREEN, "fix: " + finding.fix())).append('\n');
    }
  }

  private static String summary(Outcome outcome, boolean verbose) {
    int others = outcome.skippedInLibraries().size();
    int skipped = outcome.skipped().size() + others;
    int unjudged = outcome.unjudged().size();
    var text =
        new StringBuilder(
            outcome.findings().isEmpty()
                ? "No findings"
                : count(outcome.count(Severity.ERROR), "error")
                    + " and "
                    + count(outcome.count(Severity.WARNING), "warning"));
    text.append(" in ").append(count(outcome.files().size(), "file")).append('.');
    if (outcome.judged() + unjudged > 0) {
      text.append(' ')
          .append(count(outcome.judged(), "setting"))
          .append(" judged for Emacs ")
          .append(outcome.emacsVersion());
      text.append(", ").append(unjudged).append(" not.");
    }
    if (skipped > 0) {
      text.append(' ').append(count(skipped, "form")).append(" skipped in whole or in part");
      text.append(others == 0 ? "." : ", " + others + " of them in required libraries.");
    }
    if (skipped + unjudged > 0 && !verbose) {
      text.append(" --verbose says which, and why.");
    }
    if (outcome.cutShort()) {
      text.append("\nThe check was cut short: some code ran too long, and was stopped.");
    }
    return text.toString();
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private String styled(String style, String text) {
    String safe = TerminalText.harmless(text);
    return color ? "\033[" + style + "m" + safe + "\033[0m" : safe;
  }
}
