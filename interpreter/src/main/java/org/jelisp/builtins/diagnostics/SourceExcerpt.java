package org.jelisp.builtins.diagnostics;

import org.jelisp.builtins.buffers.Widths;
import org.jelisp.data.Obarray;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;

/** Shows a line of source with the form at some place underlined. */
public final class SourceExcerpt {
  private static final int MAX_BEFORE = 60;
  private static final int MAX_AFTER = 100;

  private SourceExcerpt() {}

  /** Returns two lines: the source after its line number, and the underline. */
  public static String of(Interpreter lisp, Place place) {
    return of(lisp, place, endOfForm(place));
  }

  /** Does the same, with the underline up to an offset or the end of the line. */
  public static String of(Interpreter lisp, Place place, int endOffset) {
    Widths widths = lisp.part(Widths.class);
    String line = place.lineText();
    int start = Math.min(place.offset() - place.lineStart(), line.length());
    int end = Math.min(endOffset - place.lineStart(), line.length());
    String before = shown(line.substring(0, start));
    if (before.codePointCount(0, before.length()) > MAX_BEFORE) {
      before = "..." + before.substring(before.offsetByCodePoints(before.length(), 3 - MAX_BEFORE));
    }
    String rest = TerminalText.shortened(shown(line.substring(start)), MAX_AFTER);
    int underlined =
        Math.max(
            1, Math.min(width(widths, shown(line.substring(start, end))), width(widths, rest)));
    String number = "  " + place.line();
    return number
        + " | "
        + before
        + rest
        + "\n"
        + " ".repeat(number.length())
        + " | "
        + " ".repeat(width(widths, before))
        + "^".repeat(underlined)
        + "\n";
  }

  /** Returns the offset after the form at a place: the end of the text if it is never closed. */
  static int endOfForm(Place place) {
    Reader reader = readerAt(place);
    try {
      return reader.next() == null ? place.offset() : reader.offset();
    } catch (LispSignal unreadable) {
      return isLeftOpen(place) ? place.source().text().length() : place.offset();
    }
  }

  /** Tells whether the text ends inside the form at a place. */
  static boolean isLeftOpen(Place place) {
    try {
      readerAt(place).next();
      return false;
    } catch (LispSignal unreadable) {
      return unreadable.name().equals("end-of-file");
    }
  }

  private static Reader readerAt(Place place) {
    return new Reader(new Obarray(), place.source().text(), place.offset(), 0);
  }

  private static String shown(String source) {
    return TerminalText.harmless(source.replace("\t", "    "));
  }

  private static int width(Widths widths, String text) {
    return text.codePoints().map(widths::of).sum();
  }
}
