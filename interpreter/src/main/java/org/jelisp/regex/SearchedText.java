package org.jelisp.regex;

import org.jelisp.data.text.Chars;
import org.jelisp.data.text.Text;

/** The text that a regexp is matched against, with the edges that anchors see. */
public final class SearchedText {
  /** The point of a text that has none. */
  public static final int NO_POINT = -1;

  final int begin;
  final int point;
  final MatchContext context;
  private final int end;
  private final Text text;
  private final boolean multibyte;

  /** Makes a subject of the characters of {@code text} from {@code begin} up to {@code end}. */
  public SearchedText(
      Text text, boolean multibyte, int begin, int end, int point, MatchContext context) {
    this.text = text;
    this.multibyte = multibyte;
    this.begin = begin;
    this.end = end;
    this.point = point;
    this.context = context;
  }

  int charAt(int position) {
    int c = text.charAt(position);
    return c < 128 || multibyte ? c : Chars.fromByte(c);
  }

  /** Tests {@code anchor} for a match that may take no text from {@code limit} on. */
  boolean holds(Anchor anchor, int position, int limit) {
    return switch (anchor) {
      case LINE_START -> position == begin || charAt(position - 1) == '\n';
      case LINE_END -> position == end || charAt(position) == '\n';
      case TEXT_START -> position == begin;
      case TEXT_END -> position == end;
      case POINT -> position == point;
      case WORD_BOUNDARY -> isWordBoundary(position);
      case NOT_WORD_BOUNDARY -> !isWordBoundary(position);
      case WORD_START -> position < limit && isWord(position) && isWordBoundary(position);
      case WORD_END -> isWord(position - 1) && isWordBoundary(position);
      case SYMBOL_START -> position < limit && isSymbol(position) && !isSymbol(position - 1);
      case SYMBOL_END -> isSymbol(position - 1) && !isSymbol(position);
    };
  }

  private boolean isWordBoundary(int position) {
    if (position == begin || position == end) {
      return true;
    }
    boolean afterWord = isWord(position - 1);
    return afterWord != isWord(position)
        || (afterWord && Scripts.separateWords(charAt(position - 1), charAt(position)));
  }

  private boolean isWord(int position) {
    return syntaxAt(position) == SyntaxClass.WORD;
  }

  private boolean isSymbol(int position) {
    int syntax = syntaxAt(position);
    return syntax == SyntaxClass.WORD || syntax == SyntaxClass.SYMBOL;
  }

  private int syntaxAt(int position) {
    return position < begin || position >= end
        ? SyntaxClass.WHITESPACE
        : context.syntaxClass(charAt(position), position);
  }
}
