package org.jelisp.syntax;

import org.antlr.v4.runtime.Token;
import org.jelisp.data.Resources;

/**
 * The automaton of the grammar's lexer rules, as {@link TokenTableCompiler} wrote it. Each state
 * has a row: the next state for each ASCII character, then the type of the token that may end
 * there.
 */
final class TokenTable {
  static final String RESOURCE = "org/jelisp/syntax/tokens.table";
  static final int ASCII = 128;

  /** No character leads back to the first state, so its number can mean a dead end. */
  static final int STOP = 0;

  private static final int ROW_LENGTH = ASCII + 1;
  private static final int NO_BREAK_SPACE = 0xA0;

  /** The grammar treats all other characters beyond ASCII as it does this one. */
  private static final int ORDINARY = 'z';

  private static final byte[] ROWS = Resources.read(RESOURCE);

  private TokenTable() {}

  /** Returns the longest token at {@code start}, which may be whitespace or the end. */
  static SourceToken match(Input input, int start) {
    int type = Token.EOF;
    int end = start;
    int row = 0;
    int offset = start;
    for (int character; (character = input.charAt(offset)) != Input.END; ) {
      int column = character < ASCII ? character : character == NO_BREAK_SPACE ? ' ' : ORDINARY;
      row = (ROWS[row + column] & 0xFF) * ROW_LENGTH;
      if (row == STOP) {
        break;
      }
      offset = character < ASCII ? offset + 1 : input.after(offset);
      if (ROWS[row + ASCII] != Token.INVALID_TYPE) {
        type = ROWS[row + ASCII];
        end = offset;
      }
    }
    return new SourceToken(type, input, start, end);
  }
}
