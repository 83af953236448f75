package org.jelisp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.builtins.system.Environment;
import org.jelisp.builtins.system.Terminal;
import org.jelisp.check.Checker;
import org.jelisp.check.Checker.Outcome;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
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
      "The exit status is 1 on errors, and 2 on a wrong call or an unreadable file."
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
  @Mixin InitOption init = new InitOption();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or sarif.")
  Format format = Format.TEXT;

  @Option(names = "--disable", paramLabel = "RULE", split = ",", description = "Do not apply RULE.")
  List<String> disabled = new ArrayList<>();

  @Option(names = "--strict", description = "Fail on warnings too.")
  boolean strict;

  @Override
  public Integer call() {
    Interpreter lisp = Objects.requireNonNull(root).lisp();
    List<Rule> rules = enabledRules();
    // Inspected code can change the environment that Lisp sees.
    boolean color = Terminal.isOutput() && lisp.part(Environment.class).allowsColor();
    if (!files.inspect(lisp, init)) {
      return ExitCode.USAGE;
    }
    Outcome outcome = Checker.check(lisp, files.absoluteNames(), rules);
    lisp.host()
        .print(
            switch (format) {
              case TEXT ->
                  new TextReport(lisp, files.labels(), color).write(outcome, files.verbose);
              case JSON -> JsonReport.write(outcome, files.labels());
              case SARIF -> new SarifReport(files.labels()).write(outcome, rules);
            });
    return outcome.count(Severity.ERROR) > 0 || (strict && !outcome.findings().isEmpty())
        ? FAILED
        : ExitCode.OK;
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
