package org.jelisp.repl.session;

import static org.jelisp.data.Symbol.NIL;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.repl.session.Spot.Expectation;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** Lists the names that fit a spot in an entry. */
final class Completions {
  /** A longer list is easier to read in columns, and would need all its documentation fetched. */
  private static final int MOST_SUMMARIES = 100;

  private final Interpreter lisp;

  Completions(Interpreter lisp) {
    this.lisp = lisp;
  }

  List<Suggestion> at(Spot spot) {
    List<Suggestion> commands =
        spot.expectation() == Expectation.COMMAND ? commands(spot.prefix()) : List.of();
    if (!commands.isEmpty() || spot.expectation() == Expectation.NOTHING) {
      return commands;
    }
    Expectation wanted =
        spot.expectation() == Expectation.COMMAND ? Expectation.KEYWORD : spot.expectation();
    Symbol kind = lisp.intern(wanted.name().toLowerCase(Locale.ROOT));

    List<Symbol> found =
        known(wanted).stream()
            .filter(symbol -> continues(symbol, spot.prefix()))
            .filter(symbol -> lisp.call("jelisp-repl--fits-p", symbol, kind) != NIL)
            .sorted(Comparator.comparing(Symbol::name))
            .toList();
    return found.stream()
        .map(
            symbol ->
                new Suggestion(
                    Printer.prin1(symbol),
                    found.size() <= MOST_SUMMARIES ? summary(symbol, kind) : null))
        .toList();
  }

  /** The names of libraries are symbols only once their list has been fetched. */
  private List<Symbol> known(Expectation wanted) {
    if (wanted == Expectation.FEATURE) {
      lisp.library().names().forEach(lisp::intern);
    }
    return lisp.obarray().all();
  }

  private static List<Suggestion> commands(String prefix) {
    return Stream.of(Command.values())
        .filter(command -> command.word.startsWith(prefix))
        .map(command -> new Suggestion(command.word, command.summary))
        .toList();
  }

  /** Internal names are offered only once their double hyphen is typed. */
  private static boolean continues(Symbol symbol, String prefix) {
    String name = symbol.name();
    return name.startsWith(prefix)
        && (prefix.contains("--") || !name.contains("--"))
        && TerminalText.harmless(name).equals(name);
  }

  private @Nullable String summary(Symbol symbol, Symbol kind) {
    return lisp.call("jelisp-repl--summary", symbol, kind) instanceof LispString line
        ? TerminalText.harmless(line.toString())
        : null;
  }
}
