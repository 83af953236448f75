package org.jelisp.repl;

import java.util.List;
import java.util.Objects;
import org.jelisp.repl.session.Assistant;
import org.jelisp.repl.session.Role;
import org.jelisp.repl.session.Signature;
import org.jelisp.repl.session.Spot;
import org.jelisp.repl.session.Suggestion;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Buffer;
import org.jline.reader.Candidate;
import org.jline.reader.History;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.Reference;
import org.jline.reader.Widget;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** JLine's line editor, with keys, completion and highlighting for Lisp. */
final class LispEditor {
  private static final int HISTORY_SIZE = 2000;
  private static final int NOWHERE = -1;

  private final Assistant assistant;
  private final Palette palette;
  private final HintingReader reader;
  private final String prompt;
  private boolean accepted;

  LispEditor(Terminal terminal, Assistant assistant, Palette palette, History history) {
    this.assistant = assistant;
    this.palette = palette;
    this.prompt = palette.paint(Repl.PROMPT, Role.PROMPT);
    this.reader = new HintingReader(terminal, this::hint);
    reader.setHistory(history);
    reader.setParser(LispEditor::parse);
    reader.setCompleter((unused, line, candidates) -> complete(line, candidates));
    reader.setHighlighter((unused, text) -> highlight(text));
    reader
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ")
        .variable(LineReader.HISTORY_SIZE, HISTORY_SIZE)
        .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_SIZE)
        // Beyond this size JLine would skip the highlighter, and show control characters raw.
        .variable(LineReader.FEATURES_MAX_BUFFER_SIZE, Integer.MAX_VALUE)
        .option(Option.DISABLE_EVENT_EXPANSION, true)
        .option(Option.HISTORY_IGNORE_SPACE, false)
        .option(Option.HISTORY_TIMESTAMPED, false)
        .option(Option.COMPLETE_MATCHER_TYPO, false)
        .option(Option.COMPLETE_IN_WORD, true)
        .option(Option.INSERT_TAB, false);
    palette.completionStyles().forEach(reader::setVariable);
    bindKeys();
  }

  String read() {
    accepted = false;
    try {
      return reader.readLine(prompt);
    } finally {
      // JLine passes Ctrl-C on as an interrupt, and a late one would close Lisp's next file.
      Thread.interrupted();
    }
  }

  private void bindKeys() {
    bind("lisp-enter", this::enter, "\r", "\n");
    bind("lisp-newline", this::newline, KeyMap.alt('\r'), KeyMap.alt('\n'));
    bind("lisp-tab", this::tab, "\t");
    KeyMap<Binding> keys = reader.getKeyMaps().get(LineReader.EMACS);
    Objects.requireNonNull(keys).bind(new Reference(LineReader.DELETE_CHAR), KeyMap.ctrl('D'));
    // JLine's own matching moves the cursor about, and counts the brackets in strings.
    keys.bind(new Reference(LineReader.SELF_INSERT), ")", "]", "}");
  }

  private void bind(String name, Widget action, String... sequences) {
    reader.getWidgets().put(name, action);
    Objects.requireNonNull(reader.getKeyMaps().get(LineReader.EMACS))
        .bind(new Reference(name), sequences);
  }

  private boolean enter() {
    if (!assistant.isComplete(reader.getBuffer().toString())) {
      return newline();
    }
    indentLine();
    accepted = true;
    return run(LineReader.ACCEPT_LINE);
  }

  /**
   * The line that ends is indented again, since text pasted as keystrokes brings its own blanks.
   */
  private boolean newline() {
    indentLine();
    reader.getBuffer().write('\n');
    indentLine();
    return true;
  }

  private boolean tab() {
    String before = reader.getBuffer().upToCursor();
    if (before.substring(before.lastIndexOf('\n') + 1).isBlank()) {
      if (!indentLine() && !before.isEmpty()) {
        reader.getBuffer().write('\t');
      }
      return true;
    }
    return run(LineReader.COMPLETE_WORD);
  }

  private boolean run(String widget) {
    return Objects.requireNonNull(reader.getBuiltinWidgets().get(widget)).apply();
  }

  /** Indents the cursor's line, unless it is the first or begins inside a string. */
  private boolean indentLine() {
    Buffer buffer = reader.getBuffer();
    String text = buffer.toString();
    int start = buffer.upToCursor().lastIndexOf('\n') + 1;
    Integer column = start == 0 ? null : assistant.indentation(text.substring(0, start));
    if (column == null) {
      return false;
    }
    int blanks = 0;
    while (text.startsWith(" ", start + blanks) || text.startsWith("\t", start + blanks)) {
      blanks++;
    }
    int lineStart = text.codePointCount(0, start);
    int intoText = Math.max(0, buffer.cursor() - lineStart - blanks);
    buffer.cursor(lineStart);
    buffer.delete(blanks);
    buffer.write(" ".repeat(column));
    buffer.move(intoText);
    return true;
  }

  private AttributedString highlight(String text) {
    return palette.code(text, accepted ? NOWHERE : reader.getBuffer().upToCursor().length());
  }

  private @Nullable AttributedString hint(String beforeCursor) {
    Signature signature = assistant.signature(beforeCursor);
    return signature == null ? null : palette.signature(signature);
  }

  /** JLine counts the cursor in code points. */
  private static ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context != ParseContext.COMPLETE) {
      return new WordAtCursor(line, 0, 0);
    }
    int end = line.offsetByCodePoints(0, cursor);
    return new WordAtCursor(line, Spot.at(line.substring(0, end)).start(), end);
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    List<Suggestion> suggestions = assistant.complete(line.line().substring(0, line.cursor()));
    int nameWidth =
        suggestions.stream()
            .mapToInt(suggestion -> new AttributedString(suggestion.text()).columnLength())
            .max()
            .orElse(0);
    for (Suggestion suggestion : suggestions) {
      candidates.add(
          new Candidate(
              suggestion.text(),
              palette.listed(suggestion, nameWidth),
              null,
              null,
              null,
              null,
              false));
    }
  }
}
