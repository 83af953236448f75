package org.jelisp.repl;

import java.util.List;
import java.util.Map;
import org.jelisp.builtins.diagnostics.TerminalText;
import org.jelisp.repl.session.Assistant;
import org.jelisp.repl.session.Highlights;
import org.jelisp.repl.session.Role;
import org.jelisp.repl.session.Signature;
import org.jelisp.repl.session.Styler;
import org.jelisp.repl.session.Suggestion;
import org.jline.reader.LineReader;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Gives each role its look on a terminal. The eight basic colors follow the user's own theme. */
final class Palette implements Styler {
  private static final int TAB_WIDTH = 8;
  private static final int GAP = 2;
  private static final int NARROWEST_SUMMARY = 10;

  private final Terminal terminal;
  private final Assistant assistant;
  private final boolean colored;

  Palette(Terminal terminal, Assistant assistant, boolean colored) {
    this.terminal = terminal;
    this.assistant = assistant;
    this.colored = colored;
  }

  @Override
  public String paint(String text, Role role) {
    return new AttributedString(text, style(role)).toAnsi(terminal);
  }

  @Override
  public String paintValue(String text) {
    return styled(text, Highlights.ofData(text)).toAnsi(terminal);
  }

  /** Returns an entry as the editor shows it, with the brackets at {@code cursor} paired. */
  AttributedString code(String text, int cursor) {
    return styled(text, assistant.highlights(text, cursor));
  }

  /**
   * Returns a line of the list of completions, with the summary in a column after {@code
   * nameWidth}.
   */
  String listed(Suggestion suggestion, int nameWidth) {
    AttributedStringBuilder line =
        new AttributedStringBuilder().append(new AttributedString(suggestion.text()));
    int room = terminal.getWidth() - 1 - nameWidth - GAP;
    if (suggestion.summary() != null && room >= NARROWEST_SUMMARY) {
      line.append(" ".repeat(nameWidth + GAP - line.columnLength()));
      line.append(
          new AttributedString(TerminalText.shortened(suggestion.summary(), room), style(Role.NOTE))
              .columnSubSequence(0, room));
    }
    return line.toAnsi(terminal);
  }

  /**
   * Returns a signature in one line, without its first parameters if they would hide the current.
   */
  AttributedString signature(Signature signature) {
    List<String> words = signature.words();
    int room = Math.max(0, terminal.getWidth() - 1);
    for (int first = 1; ; first++) {
      AttributedStringBuilder line = new AttributedStringBuilder();
      line.append("(" + words.get(0) + (first > 1 ? " ..." : ""), style(Role.NOTE));
      int needed = 0;
      for (int i = first; i < words.size(); i++) {
        boolean current = i == signature.current();
        line.append(" ", AttributedStyle.DEFAULT)
            .append(words.get(i), style(current ? Role.PAIRED : Role.NOTE));
        needed = current ? line.columnLength() : needed;
      }
      if (needed <= room || first == signature.current()) {
        return line.append(")", style(Role.NOTE)).columnSubSequence(0, room);
      }
    }
  }

  /** Returns the variables that style JLine's list of completions. */
  Map<String, String> completionStyles() {
    return Map.of(
        LineReader.COMPLETION_STYLE_STARTING, colored ? "fg:cyan" : "bold",
        LineReader.COMPLETION_STYLE_SELECTION, "inverse",
        LineReader.COMPLETION_STYLE_BACKGROUND, "default");
  }

  private AttributedString styled(String text, List<Highlights.Span> spans) {
    AttributedStringBuilder shown = new AttributedStringBuilder().tabs(TAB_WIDTH);
    int done = 0;
    for (Highlights.Span span : spans) {
      shown.append(
          TerminalText.harmlessLines(text.substring(done, span.start())), AttributedStyle.DEFAULT);
      shown.append(
          TerminalText.harmlessLines(text.substring(span.start(), span.end())), style(span.role()));
      done = span.end();
    }
    return shown
        .append(TerminalText.harmlessLines(text.substring(done)), AttributedStyle.DEFAULT)
        .toAttributedString();
  }

  private AttributedStyle style(Role role) {
    AttributedStyle plain = AttributedStyle.DEFAULT;
    return switch (role) {
      case PROMPT -> tinted(plain.bold(), AttributedStyle.BLUE);
      case ERROR -> tinted(plain, AttributedStyle.RED);
      case NOTE, COMMENT -> colored ? plain.faint() : plain;
      case CONTROL -> tinted(plain, AttributedStyle.MAGENTA);
      case STRING -> tinted(plain, AttributedStyle.GREEN);
      case KEYWORD -> tinted(plain, AttributedStyle.YELLOW);
      case CONSTANT -> tinted(plain, AttributedStyle.CYAN);
      case PAIRED -> plain.bold().underline();
      case INVALID -> tinted(plain.inverse(), AttributedStyle.RED);
    };
  }

  private AttributedStyle tinted(AttributedStyle style, int color) {
    return colored ? style.foreground(color) : style;
  }
}
