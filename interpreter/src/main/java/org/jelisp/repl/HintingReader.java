package org.jelisp.repl;

import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** JLine's reader, with a line of help under the entry while JLine shows nothing there itself. */
final class HintingReader extends LineReaderImpl {
  /** Gives the hint, if any, for the text before the cursor. */
  private final Function<String, @Nullable AttributedString> hints;

  private boolean leavingEntry;

  HintingReader(Terminal terminal, Function<String, @Nullable AttributedString> hints) {
    super(terminal, "jelisp", new HashMap<>());
    this.hints = hints;
  }

  @Override
  public AttributedString getDisplayedBufferWithPrompts(List<AttributedString> secondaryPrompts) {
    AttributedString entry = super.getDisplayedBufferWithPrompts(secondaryPrompts);
    AttributedString hint = post != null || leavingEntry ? null : hints.apply(buf.upToCursor());
    return hint == null ? entry : AttributedString.join(AttributedString.NEWLINE, entry, hint);
  }

  @Override
  protected void doCleanup(boolean newline) {
    leavingEntry = true;
    try {
      super.doCleanup(newline);
    } finally {
      leavingEntry = false;
    }
  }
}
