package org.jelisp.syntax;

import org.antlr.v4.runtime.Token;
import org.jelisp.data.Obarray;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/**
 * Reads the forms of a text one at a time. Bad text signals a {@link SyntaxError}, after which the
 * reader is of no further use.
 */
public final class Reader {
  /** How deep forms may be nested. */
  public static final int MAX_DEPTH = 10_000;

  private final ReadContext context;
  private final Tokens tokens;
  private final FormBuilder builder;
  private final ElispParser parser;
  private int formStart;

  /**
   * Starts at {@code offset}. {@code basePosition} is the source position of the text's start, or 0
   * to record none.
   */
  public Reader(Obarray obarray, String text, int offset, int basePosition) {
    this(new ReadContext(obarray), new Input.OfString(text), offset, basePosition);
  }

  public Reader(ReadContext context, Input input, int offset, int basePosition) {
    this.context = context;
    this.tokens = new Tokens(input, offset);
    this.builder = new FormBuilder(context, input, basePosition);
    this.parser = new ElispParser(tokens);
    this.formStart = offset;
    parser.build = builder;
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new FirstErrorStops(builder));
  }

  /** Sets up the parser's classes, which takes some milliseconds. Any thread may call this. */
  public static void prepare() {
    new Reader(new Obarray(), "(a '\"b\" 1)", 0, 0).nextRequired();
  }

  /** Returns the next form, or null at the end of the text. */
  public @Nullable Object next() {
    return tokens.peek().getType() == Token.EOF ? null : nextRequired();
  }

  /** Returns the next form; the end of the text is an error too. */
  public Object nextRequired() {
    formStart = tokens.peek().getStartIndex();
    builder.beginTopLevelForm();
    try {
      return parser.form().value;
    } catch (SyntaxError error) {
      SyntaxError reported = error.isIncomplete() ? leftOpen() : error;
      throw reported.at(builder.position(reported.offset()));
    } catch (LispSignal badLiteral) {
      throw badLiteral.at(builder.position(tokens.LT(-1).getStartIndex()));
    }
  }

  /** Tells a reader that was started inside a list whether the list ends here. */
  public boolean isAtClosingParenthesis() {
    return tokens.peek().getType() == ElispLexer.CLOSE_PAREN;
  }

  /** Returns the offset at which the last form began. */
  public int formStart() {
    return formStart;
  }

  /** Returns the offset just after the last form. */
  public int offset() {
    return tokens.offset();
  }

  private SyntaxError leftOpen() {
    Object file = context.fileName();
    return SyntaxError.incomplete(file == Symbol.NIL ? file : Lists.of(file), formStart);
  }
}
