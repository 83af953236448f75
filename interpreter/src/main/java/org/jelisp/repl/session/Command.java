package org.jelisp.repl.session;

import org.jspecify.annotations.Nullable;

/** The REPL's own commands. They are keywords, which as forms would only evaluate to themselves. */
enum Command {
  HELP(":help", "[NAME]", "Show this help, or describe a function, variable or face."),
  APROPOS(":apropos", "WORDS", "List the names that hold the words, or match a regexp."),
  BACKTRACE(":backtrace", "", "Show the calls that led to the last error; :bt for short."),
  QUIT(":quit", "", "Leave.");

  private static final String KEYS =
      """

      Enter            Evaluate, or start a new line while a form is open.
      Alt-Enter        Start a new line in any case.
      Tab              Complete a name or file, or indent at the start of a line.
      Up, Ctrl-R       Recall or search earlier entries.
      Ctrl-C           Drop the entry or stop the evaluation; twice to insist.
      Ctrl-D           Leave.

      *, ** and *** hold the last three values.  Entering a defvar, defcustom or
      defface again resets it.  (customize-group 'NAME) opens the Customize screen.
      """;

  final String word;
  final String summary;
  private final String parameter;

  Command(String word, String parameter, String summary) {
    this.word = word;
    this.parameter = parameter;
    this.summary = summary;
  }

  /** Returns the command that an entry starts with, if any. */
  static @Nullable Command startOf(String entry) {
    String first = words(entry)[0];
    for (Command command : values()) {
      if (command.word.equals(first)) {
        return command;
      }
    }
    return first.equals(":bt") ? BACKTRACE : null;
  }

  static String argumentOf(String entry) {
    String[] words = words(entry);
    return words.length > 1 ? words[1] : "";
  }

  static String helpText() {
    StringBuilder text = new StringBuilder();
    for (Command command : values()) {
      text.append("%-17s".formatted(command.word + " " + command.parameter))
          .append(command.summary)
          .append('\n');
    }
    return text + KEYS;
  }

  private static String[] words(String entry) {
    return entry.strip().split("\\s+", 2);
  }
}
