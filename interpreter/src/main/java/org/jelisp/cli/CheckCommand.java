package org.jelisp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.builtins.system.Environment;
import org.jelisp.builtins.system.Terminal;
import org.jelisp.catalog.Declarer;
import org.jelisp.check.Checker;
import org.jelisp.check.Checker.Outcome;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.findings.JsonReport;
import org.jelisp.export.findings.SarifReport;
import org.jelisp.export.findings.TextReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The subcommand {@code check}. */
@Command(
    name = "check",
    description = "Find mistakes in the options, faces and hooks of packages and init files.",
    footer = {
      "",
      "With no FILE, the configuration that Emacs starts from is checked, as by --init.",
      "A comment \";; jelisp-ignore: RULE\" above a form silences RULE for that form.",
      "The exit status is 1 on errors. It is 2 on a wrong call, a file that cannot be read or",
      "fixed, or a check that was cut short."
    })
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    SARIF
  }

  private static final int FAILED = 1;

  @ParentCommand @Nullable RootCommand root;
  @Spec @Nullable CommandSpec spec;
  @Mixin InspectedFiles files = new InspectedFiles();
  @Mixin EmacsVersionOption emacs = new EmacsVersionOption();
  @Mixin InitOption init = new InitOption();
  @Mixin FixOptions fixes = new FixOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or sarif.")
  Format format = Format.TEXT;

  @Option(names = "--disable", paramLabel = "RULE", split = ",", description = "Do not apply RULE.")
  List<String> disabled = new ArrayList<>();

  @Option(names = "--strict", description = "Fail on warnings too.")
  boolean strict;

  @Option(
      names = "--stdin-filename",
      paramLabel = "NAME",
      description = "Check standard input as the text of the file NAME.")
  @Nullable String stdinName;

  private @Nullable UnsavedText unsaved;

  @Override
  public Integer call() {
    Interpreter lisp = Objects.requireNonNull(root).lisp();
    List<Rule> rules = enabledRules();
    if (fixes.diff && format != Format.TEXT) {
      throw new ParameterException(
          Objects.requireNonNull(spec).commandLine(),
          "--diff prints a diff, so it takes no --format");
    }
    // Inspected code can change the environment that Lisp sees.
    boolean color = Terminal.isOutput() && lisp.part(Environment.class).allowsColor();
    try {
      if (stdinName != null) {
        unsaved = UnsavedText.read(lisp, stdinName);
        files.arguments.add(stdinName);
      }
      Outcome found = check(lisp, rules);
      if (found == null) {
        return ExitCode.USAGE;
      } else if (fixes.fix || fixes.diff) {
        return fix(lisp, found, rules, color);
      }
      lisp.host().print(report(lisp, found, rules, color));
      return status(found);
    } catch (LispSignal failure) {
      SettingCommand.refuse(lisp, failure);
      return ExitCode.USAGE;
    }
  }

  /** Returns null, having said why, if a file cannot be read. */
  private @Nullable Outcome check(Interpreter lisp, List<Rule> rules) {
    lisp.part(Declarer.class).use(emacs.catalog(lisp));
    lisp.part(Declarer.class).omitDocumentation();
    if (unsaved != null) {
      unsaved.substituteIn(lisp);
    }
    if (!files.inspect(lisp, init)) {
      return null;
    }
    return Checker.check(
        lisp, unsaved == null ? files.absoluteNames() : List.of(unsaved.file()), rules);
  }

  private int fix(Interpreter lisp, Outcome found, List<Rule> rules, boolean color) {
    var run = new FixRun(lisp, files.labels(), found, fresh -> check(fresh, rules));
    if (fixes.diff) {
      run.printDiff();
      return status(found);
    } else if (unsaved != null) {
      run.printFixed(unsaved);
      lisp.host().printError(report(lisp, run.remaining(), rules, false));
    } else {
      fixes.force.applyTo(lisp);
      run.save();
      lisp.host().print(report(lisp, run.remaining(), rules, color));
    }
    return run.hasFailed() ? ExitCode.USAGE : status(run.remaining());
  }

  private String report(Interpreter lisp, Outcome outcome, List<Rule> rules, boolean color) {
    return switch (format) {
      case TEXT -> new TextReport(lisp, files.labels(), color).write(outcome, files.verbose);
      case JSON -> JsonReport.write(outcome, files.labels());
      case SARIF -> new SarifReport(files.labels()).write(outcome, rules);
    };
  }

  private int status(Outcome outcome) {
    if (outcome.count(Severity.ERROR) > 0 || (strict && !outcome.findings().isEmpty())) {
      return FAILED;
    }
    return outcome.cutShort() ? ExitCode.USAGE : ExitCode.OK;
  }

  private List<Rule> enabledRules() {
    List<Rule> rules = Checker.rules();
    List<String> ids = rules.stream().map(Rule::id).toList();
    for (String id : disabled) {
      if (!ids.contains(id)) {
        String near = NearNames.among(id, ids);
        throw new ParameterException(
            Objects.requireNonNull(spec).commandLine(),
            "Unknown rule '"
                + id
                + "'; "
                + (near == null
                    ? "the rules are " + String.join(", ", ids)
                    : "did you mean " + near + "?"));
      }
    }
    return rules.stream().filter(rule -> !disabled.contains(rule.id())).toList();
  }
}
