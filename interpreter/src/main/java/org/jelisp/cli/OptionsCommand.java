package org.jelisp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.eval.Interpreter;
import org.jelisp.export.FileLabels;
import org.jelisp.export.options.Inventory;
import org.jelisp.export.options.OptionJson;
import org.jelisp.export.options.OptionMarkdown;
import org.jelisp.export.options.OptionSchema;
import org.jelisp.export.options.OptionTree;
import org.jelisp.inspect.Inspection.SyntaxFault;
import org.jelisp.inspect.Inspector;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The subcommand {@code options}. */
@Command(
    name = "options",
    description = "List the groups, options, faces and hooks that files declare.")
final class OptionsCommand implements Callable<Integer> {
  /** The formats other than the tree, of which at most one can be chosen. */
  static final class Format {
    @Option(names = "--json", description = "Print the declarations as JSON.")
    boolean json;

    @Option(names = "--markdown", description = "Print a reference page.")
    boolean markdown;

    @Option(names = "--json-schema", description = "Print a JSON Schema of the options.")
    boolean schema;
  }

  private static final int SYNTAX_ERROR = 1;

  @ParentCommand @Nullable RootCommand root;
  @Spec @Nullable CommandSpec spec;
  @Mixin InspectedFiles files = new InspectedFiles();
  @ArgGroup Format format = new Format();

  @Option(
      names = "--all",
      description = "List what required libraries in other directories declare too.")
  boolean all;

  @Override
  public Integer call() {
    Interpreter lisp = Objects.requireNonNull(root).lisp();
    if (files.arguments.isEmpty()) {
      throw new ParameterException(
          Objects.requireNonNull(spec).commandLine(), "Missing required parameter: 'FILE'");
    }
    if (!files.inspect(lisp)) {
      return ExitCode.USAGE;
    }
    Inventory inventory = new Inventory(lisp, file -> all || files.isNearby(file));
    lisp.host().print(render(inventory));
    List<SyntaxFault> faults = lisp.part(Inspector.class).inspection().syntaxFaults();
    for (String remark : remarks(inventory, faults)) {
      lisp.host().printError(TerminalText.harmless(remark) + "\n");
    }
    return faults.isEmpty() ? ExitCode.OK : SYNTAX_ERROR;
  }

  private String render(Inventory inventory) {
    if (format.json) {
      return new OptionJson(inventory, files.labels()).write();
    } else if (format.schema) {
      return new OptionSchema(inventory).write();
    }
    return format.markdown ? OptionMarkdown.write(inventory) : OptionTree.write(inventory);
  }

  /** Returns what the reader must know about gaps in the list. */
  private List<String> remarks(Inventory inventory, List<SyntaxFault> faults) {
    FileLabels labels = files.labels();
    List<String> remarks = new ArrayList<>();
    faults.forEach(
        fault ->
            remarks.add(
                labels.where(fault.place())
                    + ": error: "
                    + fault.message()
                    + "; the rest of the file is not listed"));
    int skipped = inventory.skipped().size();
    if (files.verbose) {
      inventory.skipped().forEach(skip -> remarks.add(labels.describe(skip)));
    } else if (skipped > 0 && !format.json) {
      remarks.add(
          skipped + (skipped == 1 ? " form" : " forms") + " skipped; --verbose lists them.");
    }
    return remarks;
  }
}
