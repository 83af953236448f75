package org.jelisp.repl.session;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.catalog.CatalogHelp;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.repl.session.Spot.Expectation;
import org.jelisp.syntax.Lexeme;
import org.jelisp.syntax.Printer;
import org.jelisp.syntax.Reader;

/** Lists the names that fit a spot in an entry. */
final class Completions {
  /** A longer list is easier to read in columns, and would need all its documentation fetched. */
  private static final int MOST_SUMMARIES = 100;

  private static final Set<String> DESCRIBERS =
      Set.of(":help", "describe-variable", "describe-symbol");

  private static final String MARKER = "jelisp-repl--cursor";

  private final Interpreter lisp;

  Completions(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns what the word at the end of {@code text} could become. */
  List<Suggestion> at(String text) {
    Spot spot = Spot.at(text);
    String before = text.substring(0, spot.start());
    String prefix = spot.prefix();
    return switch (spot.expectation()) {
      case NOTHING -> List.of();
      case FILE -> FileCompletions.in(lisp, openString(before), prefix);
      case COMMAND -> {
        List<Suggestion> commands = commands(prefix);
        yield commands.isEmpty()
            ? names(Expectation.KEYWORD, prefix, Set.of(), Set.of())
            : commands;
      }
      case VARIABLE ->
          names(Expectation.VARIABLE, prefix, localVariables(before), ofEmacs(text, prefix));
      case ANY -> names(Expectation.ANY, prefix, Set.of(), ofEmacs(text, prefix));
      default -> names(spot.expectation(), prefix, Set.of(), Set.of());
    };
  }

  /** The names in {@code locals} and {@code ofEmacs} are offered although they are not defined. */
  private List<Suggestion> names(
      Expectation wanted, String prefix, Set<Object> locals, Set<Object> ofEmacs) {
    Symbol kind = lisp.intern(wanted.name().toLowerCase(Locale.ROOT));
    Map<Symbol, Supplier<Object>> found = new TreeMap<>(Comparator.comparing(Symbol::name));
    for (Symbol symbol : known(wanted)) {
      if (!continues(symbol, prefix)) {
        continue;
      }
      if (locals.contains(symbol)) {
        found.put(symbol, () -> LispString.of("A local variable."));
      } else if (lisp.call("jelisp-repl--fits-p", symbol, kind) != NIL) {
        found.put(symbol, () -> lisp.call("jelisp-repl--summary", symbol, kind));
      } else if (ofEmacs.contains(symbol)) {
        found.put(symbol, () -> lisp.call("help--catalog-summary", symbol));
      }
    }
    List<Suggestion> suggestions = new ArrayList<>();
    found.forEach(
        (symbol, summary) ->
            suggestions.add(
                new Suggestion(
                    Printer.prin1(symbol),
                    found.size() <= MOST_SUMMARIES && summary.get() instanceof LispString line
                        ? TerminalText.harmless(line.toString())
                        : null)));
    return suggestions;
  }

  /** Returns the variables of the catalog, if the word is for a command that can describe them. */
  private Set<Object> ofEmacs(String text, String prefix) {
    List<OpenList> open = OpenList.after(text, Lexeme.scan(text));
    if (!DESCRIBERS.contains(open.get(open.size() - 1).head())) {
      return Set.of();
    }
    return lisp.part(CatalogHelp.class).variableNames(prefix).stream()
        .map(lisp::intern)
        .collect(Collectors.toSet());
  }

  private static String openString(String text) {
    List<Lexeme> lexemes = Lexeme.scan(text);
    return text.substring(lexemes.get(lexemes.size() - 1).start() + 1);
  }

  /**
   * Finishes the entry with a marker in place of the word, and has Lisp see what binds around it.
   */
  private Set<Object> localVariables(String before) {
    String finished =
        before + MARKER + OpenList.closers(OpenList.after(before, Lexeme.scan(before)));
    try (var caught = lisp.handlers().catchInJava()) {
      Reader reader = new Reader(lisp.obarray(), finished, 0, 0);
      Object form = NIL;
      while (reader.offset() < finished.length()) {
        form = reader.nextRequired();
      }
      return new HashSet<>(
          Lists.elements(lisp.call("jelisp-repl-scope-variables", form, lisp.intern(MARKER))));
    } catch (LispSignal malformed) {
      return Set.of();
    }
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
}
