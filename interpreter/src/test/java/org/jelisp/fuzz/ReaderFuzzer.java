package org.jelisp.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import org.jelisp.builtins.coding.Utf8;
import org.jelisp.data.LispString;
import org.jelisp.data.Obarray;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.syntax.Input;
import org.jelisp.syntax.Lexeme;
import org.jelisp.syntax.PrintSettings;
import org.jelisp.syntax.Printer;
import org.jelisp.syntax.ReadContext;
import org.jelisp.syntax.Reader;

/**
 * Any text gives forms or a Lisp error with a place, and what was read can be printed and reread.
 */
public final class ReaderFuzzer {
  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = Utf8.decode(input);
    checkLexemes(text);
    Obarray symbols = new Obarray();
    Reader reader = new Reader(symbols, text, 0, 1);
    for (Object form = next(reader, text); form != null; form = next(reader, text)) {
      assertThat(reader.offset()).isBetween(reader.formStart() + 1, text.length());
      LispString printed = print(form);
      Input again = new Input.OfText(printed, printed.length());
      Object reread = new Reader(new ReadContext(symbols), again, 0, 0).next();
      assertThat(print(reread).toChars()).as("%s", printed).isEqualTo(printed.toChars());
    }
  }

  private static void checkLexemes(String text) {
    int end = 0;
    for (Lexeme lexeme : Lexeme.scan(text)) {
      assertThat(lexeme.start()).isBetween(end, lexeme.end() - 1);
      end = lexeme.end();
    }
    assertThat(end).isLessThanOrEqualTo(text.length());
  }

  private static Object next(Reader reader, String text) {
    try {
      return reader.next();
    } catch (LispSignal refusal) {
      assertThat(refusal.position()).isBetween(1, text.length() + 1);
      return null;
    }
  }

  private static LispString print(Object form) {
    PrintSettings settings = new PrintSettings();
    settings.circle = true;
    settings.gensym = true;
    // Without this, printing reverses a string's properties, as it does in Emacs.
    settings.charsetProperty = true;
    return Printer.print(form, settings, true);
  }
}
