package org.jelisp.syntax;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** A token stream that lexes a token only when the parser asks for it, and keeps none. */
final class Tokens implements TokenStream {
  private final Input input;
  private final InputCursor cursor;
  private final ElispLexer lexer;
  private Token previous;
  private @Nullable Token current;

  Tokens(Input input, int offset) {
    this.input = input;
    this.cursor = new InputCursor(input, offset);
    this.lexer = new ElispLexer(cursor);
    CommonToken nothing = new CommonToken(Token.INVALID_TYPE);
    nothing.setStopIndex(offset - 1);
    this.previous = nothing;
  }

  static int end(Token token) {
    return token.getStopIndex() + 1;
  }

  /** Returns the offset just after the last token consumed. */
  int offset() {
    return end(previous);
  }

  /** Returns the next token, which may be a comment. */
  Token lex() {
    CommonToken token = (CommonToken) lexer.nextToken();
    int start = token.getStartIndex();
    if (token.getType() == ElispLexer.DOT) {
      int following = input.charAt(start + 1);
      if (following == ')' || following == ']') {
        token.setType(ElispLexer.SYMBOL);
      }
    } else if (token.getType() == ElispLexer.SYMBOL && isDotBeforeCharacter(start)) {
      token.setType(ElispLexer.DOT);
      token.setStopIndex(start);
      cursor.seek(start + 1);
      lexer._hitEOF = false;
    }
    return token;
  }

  /** In {@code (a .?b)} the longest match would be a symbol, but Emacs sees a dotted pair. */
  private boolean isDotBeforeCharacter(int start) {
    return input.charAt(start) == '.' && input.charAt(start + 1) == '?';
  }

  Token peek() {
    Token token = current;
    while (token == null || token.getChannel() != Token.DEFAULT_CHANNEL) {
      token = lex();
    }
    current = token;
    return token;
  }

  @Override
  public Token LT(int distance) {
    if (Math.abs(distance) != 1) {
      throw notKept();
    }
    return distance < 0 ? previous : peek();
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
    return lexer;
  }

  @Override
  public String getSourceName() {
    return cursor.getSourceName();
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
