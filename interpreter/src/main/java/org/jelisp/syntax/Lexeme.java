package org.jelisp.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** A token of source text, from {@code start} up to {@code end}, for highlighting and editing. */
public record Lexeme(Kind kind, int start, int end) {
  /** What a token is. */
  public enum Kind {
    /** An opening parenthesis or bracket, with a prefix such as {@code #s} if it has one. */
    OPEN,
    CLOSE,
    /** A quote, comma, label or dot. */
    PUNCTUATION,
    SYMBOL,
    KEYWORD,
    NUMBER,
    CHARACTER,
    /** A string, closed or not. */
    STRING,
    COMMENT,
    INVALID
  }

  /** Returns the tokens of any text, however malformed. Only whitespace lies between them. */
  public static List<Lexeme> scan(String text) {
    List<Lexeme> lexemes = new ArrayList<>();
    Tokens tokens = new Tokens(new Input.OfString(text), 0);
    for (Token token = tokens.lex(); token.getType() != Token.EOF; token = tokens.lex()) {
      int start = token.getStartIndex();
      if (token.getType() != ElispLexer.WHITESPACE) {
        lexemes.add(
            new Lexeme(kind(token.getType(), text.charAt(start)), start, Tokens.end(token)));
      }
    }
    return lexemes;
  }

  static boolean isOpener(int type) {
    return kind(type, ' ') == Kind.OPEN;
  }

  private static Kind kind(int type, char first) {
    return switch (type) {
      case ElispLexer.OPEN_PAREN,
          ElispLexer.OPEN_BRACKET,
          ElispLexer.OPEN_RECORD,
          ElispLexer.OPEN_PROPERTIZED,
          ElispLexer.OPEN_BYTE_CODE,
          ElispLexer.OPEN_CHAR_TABLE,
          ElispLexer.OPEN_SUB_CHAR_TABLE ->
          Kind.OPEN;
      case ElispLexer.CLOSE_PAREN, ElispLexer.CLOSE_BRACKET -> Kind.CLOSE;
      case ElispLexer.SYMBOL -> first == ':' ? Kind.KEYWORD : Kind.SYMBOL;
      case ElispLexer.UNINTERNED, ElispLexer.UNABBREVIATED, ElispLexer.EMPTY_SYMBOL -> Kind.SYMBOL;
      case ElispLexer.INTEGER, ElispLexer.FLOAT, ElispLexer.RADIX_INTEGER -> Kind.NUMBER;
      case ElispLexer.CHARACTER -> Kind.CHARACTER;
      case ElispLexer.STRING, ElispLexer.UNCLOSED_STRING -> Kind.STRING;
      case ElispLexer.COMMENT -> Kind.COMMENT;
      case ElispLexer.UNREADABLE -> Kind.INVALID;
      default -> Kind.PUNCTUATION;
    };
  }
}
