package org.jelisp.repl.session;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Budget;
import org.jelisp.eval.host.Halt;
import org.jelisp.syntax.Reader;
import org.jelisp.syntax.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Answers an editor's questions about an entry. No failure in Lisp ever reaches the editor. */
public final class Assistant {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Interpreter lisp;

  public Assistant(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Tells whether the entry ends outside all forms, or is wrong in a way that more text cannot
   * mend.
   */
  public boolean isComplete(String entry) {
    if (Command.startOf(entry) != null) {
      return true;
    }
    Reader reader = new Reader(lisp.obarray(), entry, 0, 0);
    try {
      while (reader.next() != null) {
        /* Only the outcome of reading matters. */
      }
      return true;
    } catch (LispSignal unreadable) {
      return !(unreadable instanceof SyntaxError error && error.isIncomplete());
    }
  }

  /**
   * Returns the column for the line after {@code earlierLines}, or null if it is inside a string.
   */
  public @Nullable Integer indentation(String earlierLines) {
    Object column =
        safely(() -> lisp.call("jelisp-repl--indentation", LispString.of(earlierLines)), NIL);
    return column instanceof Long n && n >= 0 ? n.intValue() : null;
  }

  /** Returns what the word at the end of {@code beforeCursor} could become. */
  public List<Suggestion> complete(String beforeCursor) {
    return safely(() -> new Completions(lisp).at(beforeCursor), List.of());
  }

  /** Returns the parameters of the call that {@code beforeCursor} ends in, if it ends in one. */
  public @Nullable Signature signature(String beforeCursor) {
    return Signature.at(beforeCursor, name -> safely(() -> usage(name), List.of()));
  }

  private List<String> usage(String name) {
    Symbol function = lisp.obarray().find(name);
    Object words = function == null ? NIL : lisp.call("jelisp-repl--usage", function);
    return Lists.elements(words).stream()
        .map(word -> TerminalText.harmless(word.toString()))
        .toList();
  }

  /** Returns the spans of an entry that have a look, with the brackets at {@code cursor} paired. */
  public List<Highlights.Span> highlights(String entry, int cursor) {
    return Highlights.ofCode(entry, cursor, this::isControl);
  }

  private boolean isControl(String name) {
    Symbol symbol = lisp.obarray().find(name);
    return symbol != null && safely(() -> lisp.call("jelisp-repl--control-p", symbol), NIL) != NIL;
  }

  /** The user may have redefined anything that the answer relies on. */
  private <V> V safely(Supplier<V> question, V fallback) {
    lisp.budget().limit(Budget.UNLIMITED, PATIENCE_NANOS);
    try {
      return question.get();
    } catch (LispSignal | Halt.OverBudget | StackOverflowError failure) {
      return fallback;
    }
  }
}
