package org.jelisp.builtins.diagnostics;

import java.util.List;
import org.jelisp.builtins.printing.PrintVariables;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;

/**
 * Prints values for people to look at: within a size, and with labels only where there is a cycle.
 */
public final class Abridgement {
  /** How many elements of each list are shown, and how many levels. */
  private record Extent(long length, long level) {}

  private static final Extent WHOLE = new Extent(PrintSettings.UNLIMITED, PrintSettings.UNLIMITED);
  private static final List<Extent> SMALLER =
      List.of(
          new Extent(100, 30),
          new Extent(50, 12),
          new Extent(25, 8),
          new Extent(12, 5),
          new Extent(6, 3));

  /** Stops the printer once the text must be over the limit. */
  private static final class TooLarge extends RuntimeException {
    TooLarge() {
      super(null, null, false, false);
    }
  }

  private static final int LEAST_LIMIT = 20;

  private final Interpreter lisp;
  private long valuesLeft;

  public Abridgement(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Return (TEXT . CUT): VALUE printed on one line, in at most LIMIT characters if that is a
   * number. CUT is t if parts had to be left out.
   */
  @Primitive("help--abridge")
  Cons abridge(Object value, Object limit) {
    int room =
        limit instanceof Long n
            ? (int) Math.max(LEAST_LIMIT, Math.min(n, Integer.MAX_VALUE))
            : Integer.MAX_VALUE;
    String text = print(value, WHOLE, room);
    boolean cut = text.length() > room || text.isEmpty();
    for (int i = 0; i < SMALLER.size() && (text.length() > room || text.isEmpty()); i++) {
      text = print(value, SMALLER.get(i), room);
    }
    String shown = text.isEmpty() ? "..." : TerminalText.shortened(text, room);
    return new Cons(LispString.of(TerminalText.harmless(shown)), Symbol.of(cut));
  }

  /** Return TEXT with its control characters spelled out, except for newlines and tabs. */
  @Primitive("help--harmless")
  static String harmless(String text) {
    return TerminalText.harmlessLines(text);
  }

  /** Returns the empty string if the value has more parts than there is room for. */
  private String print(Object value, Extent extent, int room) {
    PrintSettings settings = lisp.part(PrintVariables.class).settings();
    settings.length = Math.min(settings.length, extent.length());
    settings.level = Math.min(settings.level, extent.level());
    settings.escapeNewlines = true;
    settings.escapeControlCharacters = true;
    settings.escapeNonAscii = true;
    settings.onEachValue = this::count;
    try {
      valuesLeft = room;
      String text = Printer.print(value, settings, true).toString();
      if (!settings.metCycle) {
        return text;
      }
      settings.circle = true;
      valuesLeft = room;
      return Printer.print(value, settings, true).toString();
    } catch (TooLarge tooLarge) {
      return "";
    }
  }

  private void count() {
    lisp.budget().step();
    if (--valuesLeft < 0) {
      throw new TooLarge();
    }
  }
}
