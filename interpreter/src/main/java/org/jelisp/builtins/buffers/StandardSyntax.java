package org.jelisp.builtins.buffers;

import org.jelisp.data.CharTable;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;

/** Builds the standard syntax table. Whatever it does not list is part of a word. */
final class StandardSyntax {
  // Each string holds pairs: the first and last character of a range, or two brackets.
  private static final String PUNCTUATION =
      "\0/:@[`{\177¡¡§§««»»¿¿\u05be\u05be\u05c0\u05c0\u05c3\u05c3\u05f3\u05f4\u1361\u1368\u200c\u2027\u2030\u205e"
          + "\u2e00\u2e7f\u3001\u3003\u30fb\u30fb\uff01\uff0f\uff1a\uff20\uff61\uff65";
  private static final String SYMBOLS =
      "&&*+--//<>__||¢¤¦¦¨ª¬±´´¶¸ºº¼¾××÷÷\u02c7\u02c7\u02d8\u02db\u02dd\u02dd\u2039\u203a\u2044\u2044\u20ac\u20ac\u2103\u2103"
          + "\u2121\u2122\u2190\u244f\u2460\u246e\u2500\u254b\u25a0\u25a1\u25b2\u25b3\u25b6\u25b7\u25bc\u25bd"
          + "\u25c0\u25c1\u25c6\u25c8\u25cb\u25cb\u25ce\u25d1\u2605\u2606\u2a00\u2bff\u3012\u3013\u301c\u301c"
          + "\uff04\uff04\uff0b\uff0b\uff1c\uff1e\uff3c\uff3c\uff3e\uff40\uff5c\uff5e\uffe0\uffe3\uffe5\uffe5";
  private static final String WHITESPACE =
      "\t\n\f\r  \u00a0\u00a0\u2000\u200b\u202f\u202f\u205f\u205f\u3000\u3000";
  private static final String BRACKETS =
      "()[]{}⁅⁆⁽⁾₍₎\u2329\u232a❨❩❪❫❬❭❰❱❲❳❴❵⟦⟧⟨⟩⟪⟫⦃⦄⦅⦆〈〉《》「」『』【】〔〕〖〗〘〙〚〛（）［］｛｝｟｠｢｣";

  private StandardSyntax() {}

  /** Makes the table; {@code entries} holds the shared entry of each class. */
  static CharTable build(Symbol subtype, Cons[] entries) {
    CharTable table = new CharTable(subtype, 0, entries[Syntax.WORD]);
    table.defaultValue = entries[Syntax.WHITESPACE];
    fill(table, PUNCTUATION, entries[Syntax.PUNCTUATION]);
    fill(table, SYMBOLS, entries[Syntax.SYMBOL]);
    fill(table, WHITESPACE, entries[Syntax.WHITESPACE]);
    table.set('$', '%', entries[Syntax.WORD]);
    table.set('"', '"', entries[Syntax.STRING]);
    table.set('\\', '\\', entries[Syntax.ESCAPE]);
    for (int i = 0; i < BRACKETS.length(); i += 2) {
      char open = BRACKETS.charAt(i);
      char close = BRACKETS.charAt(i + 1);
      table.set(open, open, new Cons((long) Syntax.OPEN, (long) close));
      table.set(close, close, new Cons((long) Syntax.CLOSE, (long) open));
    }
    return table;
  }

  private static void fill(CharTable table, String ranges, Cons entry) {
    for (int i = 0; i < ranges.length(); i += 2) {
      table.set(ranges.charAt(i), ranges.charAt(i + 1), entry);
    }
  }
}
