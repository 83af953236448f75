package org.jelisp.cli;

import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Renders Picocli's model of the commands as roff. Picocli's own generator stops at AsciiDoc, which
 * would take a Ruby runtime to convert.
 */
final class ManualPage {
  private static final int UNWRAPPED = 1000;

  private final StringBuilder roff = new StringBuilder();

  private ManualPage() {}

  static String of(CommandSpec root, String version) {
    ManualPage page = new ManualPage();
    page.request(".TH JELISP 1 \"\" \"jelisp " + version + "\" \"User Commands\"\n.nh\n.ad l");
    page.request(".SH NAME");
    page.text(root.name() + " - " + root.usageMessage().description()[0]);
    page.request(".SH SYNOPSIS\n.nf");
    Stream.of(root.usageMessage().customSynopsis()).map(String::strip).forEach(page::text);
    page.request(".fi\n.SH DESCRIPTION");
    page.prose(root.usageMessage().description());
    page.request(".SH OPTIONS");
    page.arguments(root);
    page.request(".SH COMMANDS");
    root.subcommands().values().stream().distinct().forEach(page::command);
    page.request(".SH ENVIRONMENT");
    page.item("JAVA_HOME", "The Java to run on, in place of the one on PATH.");
    page.item("JELISP_JAVA_OPTS", "More flags for the Java virtual machine, such as -Xmx2g.");
    page.item("EMACSLOADPATH", "Directories, separated by colons, that load-path starts with.");
    page.item(
        "XDG_CONFIG_HOME", "Holds jelisp/custom.el, the saved settings (default: ~/.config).");
    page.item("XDG_CACHE_HOME", "If set, holds the archive that speeds up starting.");
    page.request(".SH SEE ALSO");
    page.text("The manual and the examples in share/doc/jelisp.");
    return page.roff.toString();
  }

  private void command(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.usageMessage().width(UNWRAPPED);
    request(".SS " + escaped(spec.qualifiedName()));
    text(new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0).strip());
    request(".PP");
    prose(spec.usageMessage().description());
    arguments(spec);
    request(".PP");
    prose(spec.usageMessage().footer());
  }

  private void arguments(CommandSpec spec) {
    for (ArgSpec argument : spec.args()) {
      if (!argument.hidden() && !argument.inherited()) {
        item(label(argument), String.join(" ", argument.description()));
      }
    }
  }

  private static String label(ArgSpec argument) {
    if (argument instanceof OptionSpec option) {
      String names = String.join(", ", option.names());
      return option.arity().max() == 0 ? names : names + " " + option.paramLabel();
    }
    return argument.paramLabel();
  }

  /** An indented line of help is a row of a table: a label, a gap and a description. */
  private void prose(String[] lines) {
    for (String line : lines) {
      String[] columns = line.strip().split(" {2,}", 2);
      if (line.isEmpty()) {
        request(".PP");
      } else if (line.startsWith(" ") && columns.length == 2) {
        item(columns[0], columns[1]);
      } else {
        text(line);
      }
    }
  }

  private void item(String label, String description) {
    request(".TP\n\\fB" + escaped(label) + "\\fR");
    text(description);
  }

  private void request(String line) {
    roff.append(line).append('\n');
  }

  /** The zero-width character keeps a leading dot or quote from making the line a request. */
  private void text(String line) {
    request("\\&" + escaped(line));
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("'", "\\(aq")
        .replace("~", "\\(ti")
        .replace("%n", " ");
  }
}
