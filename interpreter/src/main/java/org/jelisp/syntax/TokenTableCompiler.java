package org.jelisp.syntax;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;

/**
 * The build step that makes the {@link TokenTable}. ANTLR's lexer works out its automaton bit by
 * bit as it meets new text, which in a cold JVM takes longer than running a small script. This has
 * it work out all of it in advance.
 */
public final class TokenTableCompiler extends LexerATNSimulator {
  private static final int MAX_STATES = 256;

  private TokenTableCompiler(ATN atn) {
    super(atn, new DFA[] {new DFA(atn.getDecisionState(0))}, new PredictionContextCache());
  }

  /** Writes the table into a folder of compiled classes. */
  public static void writeTo(Path classes) throws IOException {
    Files.write(
        classes.resolve(TokenTable.RESOURCE), new TokenTableCompiler(ElispLexer._ATN).rows());
  }

  private byte[] rows() {
    CharStream noText = CharStreams.fromString("");
    DFAState start =
        addDFAState(computeStartState(noText, atn.modeToStartState.get(Lexer.DEFAULT_MODE)));
    List<DFAState> states = new ArrayList<>(List.of(start));
    var rows = new ByteArrayOutputStream();
    for (int row = 0; row < states.size(); row++) {
      DFAState state = states.get(row);
      for (int character = 0; character < TokenTable.ASCII; character++) {
        DFAState target = computeTargetState(noText, state, character);
        if (!target.equals(ERROR) && !states.contains(target)) {
          states.add(target);
        }
        rows.write(target.equals(ERROR) ? TokenTable.STOP : states.indexOf(target));
      }
      rows.write(state.isAcceptState ? state.prediction : Token.INVALID_TYPE);
    }
    if (states.size() > MAX_STATES) {
      throw new IllegalStateException("The lexer has more states than a byte can number");
    }
    return rows.toByteArray();
  }
}
