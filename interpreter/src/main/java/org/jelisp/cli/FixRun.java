package org.jelisp.cli;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jelisp.builtins.coding.Utf8;
import org.jelisp.builtins.diagnostics.BriefPrinting;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.builtins.files.FileAccess;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.builtins.load.SourceFiles;
import org.jelisp.builtins.system.Terminal;
import org.jelisp.check.Checker.Outcome;
import org.jelisp.check.Finding;
import org.jelisp.check.fixes.Fixer;
import org.jelisp.check.fixes.Revision;
import org.jelisp.custom.disk.SafeFile;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Host;
import org.jelisp.export.FileLabels;
import org.jelisp.export.findings.UnifiedDiff;
import org.jelisp.image.Interpreters;
import org.jspecify.annotations.Nullable;

/** What check --fix and --diff do with the fixes: show them, save them, or print the new text. */
final class FixRun {
  private final Interpreter lisp;
  private final FileLabels labels;
  private final Function<Interpreter, @Nullable Outcome> check;
  private final Fixer.Result result;
  private Outcome remaining;
  private boolean failed;

  /**
   * Works out the fixes. {@code check} does again, in a new interpreter, what gave {@code found}.
   */
  FixRun(
      Interpreter lisp,
      FileLabels labels,
      Outcome found,
      Function<Interpreter, @Nullable Outcome> check) {
    this.lisp = lisp;
    this.labels = labels;
    this.check = check;
    this.result = Fixer.fix(found, lisp.part(SourceFiles.class), this::checkWith);
    this.remaining = result.remaining();
  }

  /** Returns the findings that the fixes which were made have left. */
  Outcome remaining() {
    return remaining;
  }

  /** Tells whether some file could not be written. */
  boolean hasFailed() {
    return failed;
  }

  void printDiff() {
    int count = 0;
    for (Revision revision : result.revisions()) {
      printSource(UnifiedDiff.of(revision, labels.of(revision.file())));
      count += revision.mended().size();
    }
    lisp.host()
        .printError(
            "--fix would mend %s and leave %d.\n"
                .formatted(
                    count == 1 ? "1 finding" : count + " findings", remaining.findings().size()));
  }

  /** Prints unsaved text with its fixes, and writes no file. */
  void printFixed(UnsavedText unsaved) {
    TextFile text = unsaved.text();
    for (Revision revision : result.revisions()) {
      text = revision.revised();
      announce(revision);
    }
    printSource(Utf8.decode(text.bytes()));
  }

  /** Writes each file that can be written, and says why another cannot. */
  void save() {
    List<Revision> saved = new ArrayList<>();
    for (Revision revision : result.revisions()) {
      try {
        new SafeFile(lisp, FileAccess.pathOf(revision.file()))
            .replace(revision.original().bytes(), revision.revised().bytes());
        saved.add(revision);
        announce(revision);
      } catch (LispSignal refusal) {
        failed = true;
        say("jelisp: " + BriefPrinting.message(lisp, refusal.error(lisp.obarray())));
      }
    }
    if (failed) {
      remaining = checkWith(saved);
    }
  }

  private void announce(Revision revision) {
    for (Finding finding : revision.mended()) {
      say(
          "%s: fixed: %s [%s]"
              .formatted(
                  labels.where(finding.span().start()), finding.message(), finding.rule().id()));
    }
  }

  private void say(String line) {
    lisp.host().printError(TerminalText.harmless(line) + "\n");
  }

  /** A program needs the very bytes, but on a terminal some of them would act. */
  private void printSource(String text) {
    lisp.host()
        .print(Terminal.isOutput() ? TerminalText.harmlessLines(text.replace("\r\n", "\n")) : text);
  }

  private Outcome checkWith(List<Revision> revisions) {
    // The first check has given the warnings.
    Host host = lisp.host();
    Interpreter fresh =
        Interpreters.create(new Host(host.out(), Writer.nullWriter(), host.in(), host.granted()));
    revisions.forEach(
        revision -> fresh.part(SourceFiles.class).substitute(revision.file(), revision.revised()));
    Outcome outcome = check.apply(fresh);
    if (outcome == null) {
      throw Signals.error("A file can no longer be read, so the fixes cannot be checked");
    }
    return outcome;
  }
}
