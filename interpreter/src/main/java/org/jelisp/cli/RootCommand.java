package org.jelisp.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.eval.Interpreter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The subcommands and all help. A subcommand is listed here and in {@code Main.COMMAND_WORDS}, and
 * gets the interpreter through {@code @ParentCommand}.
 */
@Command(
    name = "jelisp",
    versionProvider = RootCommand.Version.class,
    customSynopsis = {
      "jelisp [FLAG...] FILE [ARG...]",
      "       jelisp [FLAG...] [- [ARG...]]",
      "       jelisp COMMAND [OPTION...]"
    },
    description = {
      "Runs Emacs Lisp, with Emacs's hooks and customization system.",
      "The program is FILE, or else what the flags give, or else standard input.",
      "",
      "Flags, carried out in order as by emacs --batch:",
      "  -L, --directory DIR   Add DIR to load-path.",
      "  -l, --load FILE       Load FILE, or the library of that name.",
      "      --eval FORM       Evaluate FORM, with lexical binding.",
      "  -f, --funcall NAME    Call the function NAME.",
      "      --script FILE     Load FILE, then go on with the arguments after it.",
      "      --chdir DIR       Make DIR the default directory.",
      "      --batch           Visit each FILE in a buffer instead of running it.",
      "  -Q, -q                Accepted; no init file is ever loaded."
    },
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n")
public final class RootCommand {
  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          OptionsCommand.class,
          CheckCommand.class,
          CustomizeCommand.class,
          GetCommand.class,
          SetCommand.class,
          ResetCommand.class,
          WhyCommand.class,
          CatalogCommand.class,
          ReplCommand.class);

  @Option(
      names = {"-h", "--help", "-help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version", "-version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Interpreter lisp;

  RootCommand(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns the interpreter of this run; its host has the streams to use. */
  Interpreter lisp() {
    return lisp;
  }

  /** Runs a subcommand. What it throws is left for {@link Main} to report. */
  public static int execute(Interpreter lisp, List<String> arguments) {
    CommandLine commandLine = model(lisp, arguments);
    commandLine
        .setOut(new PrintWriter(lisp.host().out()))
        .setErr(new PrintWriter(lisp.host().err(), true));
    commandLine.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      return new CommandLine.RunLast()
          .execute(commandLine.parseArgs(arguments.toArray(String[]::new)));
    } catch (CommandLine.ParameterException misuse) {
      return explain(lisp, misuse);
    } catch (CommandLine.ExecutionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  /** Reflection is slow, so this has only the subcommand that the arguments name, if they do. */
  static CommandLine model(Interpreter lisp, List<String> arguments) {
    List<Class<?>> wanted = SUBCOMMANDS;
    for (Class<?> command : SUBCOMMANDS) {
      if (arguments.indexOf(command.getAnnotation(Command.class).name()) == 0) {
        wanted = List.of(command);
      }
    }
    CommandLine model = new CommandLine(new RootCommand(lisp));
    for (Class<?> command : wanted) {
      model.addSubcommand(command);
    }
    return model;
  }

  private static int explain(Interpreter lisp, CommandLine.ParameterException misuse) {
    String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
    String problem = TerminalText.harmless(String.valueOf(misuse.getMessage()));
    lisp.host().printError(command + ": " + problem + "\nTry '" + command + " --help'.\n");
    return CommandLine.ExitCode.USAGE;
  }

  /** Takes the version from the manifest of the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version =
          Objects.requireNonNullElse(
              RootCommand.class.getPackage().getImplementationVersion(), "(unpackaged)");
      return new String[] {
        "jelisp " + version,
        "Emacs Lisp as of GNU Emacs 28.2, on Java " + Runtime.version().feature()
      };
    }
  }
}
