package org.jelisp.syntax;

import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** A token stream that lexes a token only when the parser asks for it, and keeps none. */
final class Tokens implements TokenStream {
  private final Input input;
  private Token previous;
  private @Nullable Token current;
  private int lexed;

  Tokens(Input input, int offset) {
    this.input = input;
    this.previous = new SourceToken(Token.INVALID_TYPE, input, offset, offset);
    this.lexed = offset;
  }

  static int end(Token token) {
    return token.getStopIndex() + 1;
  }

  /** Returns the offset just after the last token consumed. */
  int offset() {
    return end(previous);
  }

  /** Returns the next token, which may be whitespace or a comment. */
  Token lex() {
    Token token = TokenTable.match(input, lexed);
    if (input.charAt(lexed) == '.') {
      token = settleDot(token);
    }
    lexed = end(token);
    return token;
  }

  /** What follows a dot decides: {@code (a .?b)} is a pair, and {@code (a .)} ends in a symbol. */
  private Token settleDot(Token longest) {
    int following = input.charAt(lexed + 1);
    if (following != '?' && following != ')' && following != ']') {
      return longest;
    }
    return new SourceToken(
        following == '?' ? ElispLexer.DOT : ElispLexer.SYMBOL, input, lexed, lexed + 1);
  }

  /** Returns the next token that the parser must see, without consuming it. */
  Token peek() {
    Token token = current;
    if (token == null) {
      do {
        token = lex();
      } while (token.getType() == ElispLexer.WHITESPACE || token.getType() == ElispLexer.COMMENT);
      current = token;
    }
    return token;
  }

  @Override
  public Token LT(int distance) {
    return switch (distance) {
      case 1 -> peek();
      case -1 -> previous;
      default -> throw notKept();
    };
  }

  @Override
  public int LA(int distance) {
    return LT(distance).getType();
  }

  @Override
  public void consume() {
    previous = peek();
    current = null;
  }

  @Override
  public TokenSource getTokenSource() {
    throw notKept();
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public int index() {
    return offset();
  }

  @Override
  public int mark() {
    return 0;
  }

  @Override
  public void release(int marker) {}

  @Override
  public void seek(int index) {
    throw notKept();
  }

  @Override
  public int size() {
    throw notKept();
  }

  @Override
  public Token get(int index) {
    throw notKept();
  }

  @Override
  public String getText() {
    throw notKept();
  }

  @Override
  public String getText(Interval interval) {
    throw notKept();
  }

  @Override
  public String getText(RuleContext context) {
    return getText(context.getSourceInterval());
  }

  @Override
  public String getText(Token start, Token stop) {
    return input.substring(start.getStartIndex(), end(stop));
  }

  private static RuntimeException notKept() {
    return new UnsupportedOperationException("The grammar must decide on the next token alone");
  }
}
