package org.jelisp.syntax;

import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.jelisp.data.Symbol;

/** Turns the first token that the parser cannot use into the error that Emacs gives for it. */
final class FirstErrorStops extends DefaultErrorStrategy {
  private final FormBuilder builder;

  FirstErrorStops(FormBuilder builder) {
    this.builder = builder;
  }

  @Override
  public void sync(Parser parser) {}

  /** A form was expected. */
  @Override
  public void reportError(Parser parser, RecognitionException failure) {
    Token token = parser.getCurrentToken();
    throw reject(token, token.getText());
  }

  /** The end of the innermost form was expected. */
  @Override
  public Token recoverInline(Parser parser) {
    Token token = parser.getCurrentToken();
    OpenForm form = builder.innermost();
    throw reject(
        token,
        token.getType() == ElispLexer.UNREADABLE
            ? token.getText()
            : switch (form.opener().getType()) {
              case ElispLexer.OPEN_PAREN, ElispLexer.OPEN_RECORD ->
                  form.isDotted() ? ". in wrong context" : "] in a list";
              case ElispLexer.OPEN_PROPERTIZED -> HashLiterals.BAD_PROPERTIES;
              case ElispLexer.BOOL_VECTOR -> HashLiterals.BAD_BOOL_VECTOR;
              default -> ") or . in a vector";
            });
  }

  private static SyntaxError reject(Token token, String detail) {
    boolean ranOut = token.getType() == Token.EOF || token.getType() == ElispLexer.UNCLOSED_STRING;
    return ranOut
        ? SyntaxError.incomplete(Symbol.NIL, token.getStartIndex())
        : SyntaxError.invalid(detail, token.getStartIndex());
  }
}
