package org.jelisp.ui.screen;

import static java.util.Map.entry;

import java.util.Map;
import org.jelisp.ui.layout.Dialogs;
import org.jelisp.ui.layout.Look;
import org.jspecify.annotations.Nullable;

/** Gives chords, and sequences of them, the meanings that they have in Emacs. */
final class Keymap {
  private static final String QUOTE = "C-q";
  private static final int ESCAPE = 0x1B;
  private static final int DELETE = 0x7F;

  /** The keys that wait for another, and what to tell the user meanwhile. */
  private static final Map<String, String> PREFIXES =
      Map.of(
          "C-x",
          "C-x, and then C-s saves, C-c leaves, u undoes.",
          "C-c",
          "C-c, and then C-c sets.  C-x C-c leaves.",
          QUOTE,
          "C-q, and then any key inserts it.  C-x C-c leaves.");

  private static final Map<String, Key> BINDINGS =
      Map.ofEntries(
          entry("C-@", Key.COMPLETE),
          entry("C-a", Key.HOME),
          entry("C-b", Key.LEFT),
          entry("C-d", Key.DELETE),
          entry("C-e", Key.END),
          entry("C-f", Key.RIGHT),
          entry("C-g", Key.ESCAPE),
          entry("C-h", Key.BACKSPACE),
          entry("C-i", Key.NEXT),
          entry("C-j", Key.ENTER),
          entry("C-k", Key.DELETE_TO_END),
          entry("C-m", Key.ENTER),
          entry("C-n", Key.DOWN),
          entry("C-o", Key.NEW_LINE),
          entry("C-p", Key.UP),
          entry("C-r", Key.SEARCH),
          entry("C-s", Key.SEARCH),
          entry("C-t", Key.SET),
          entry("C-u", Key.DELETE_TO_START),
          entry("C-v", Key.PAGE_DOWN),
          entry("C-w", Key.DELETE_WORD),
          entry("C-y", Key.YANK),
          entry("C-_", Key.UNDO),
          entry("DEL", Key.BACKSPACE),
          entry("M-<", Key.TOP),
          entry("M->", Key.BOTTOM),
          entry("M-b", Key.WORD_LEFT),
          entry("M-d", Key.DELETE_NEXT_WORD),
          entry("M-f", Key.WORD_RIGHT),
          entry("M-v", Key.PAGE_UP),
          entry("M-C-i", Key.COMPLETE),
          entry("M-C-j", Key.NEW_LINE),
          entry("M-C-m", Key.NEW_LINE),
          entry("M-DEL", Key.DELETE_WORD),
          entry("C-c C-c", Key.SET),
          entry("C-x C-c", Key.LEAVE),
          entry("C-x C-s", Key.SAVE),
          entry("C-x u", Key.UNDO));

  private final Dialogs dialogs;
  private String prefix = "";

  Keymap(Dialogs dialogs) {
    this.dialogs = dialogs;
  }

  /** Returns what some input means after the input before it, or null if it means nothing yet. */
  @Nullable Input translate(Input input) {
    String before = prefix;
    prefix = "";
    if (before.equals(QUOTE)) {
      return quoted(input);
    } else if (before.isEmpty() && !(input instanceof Input.Chord)) {
      return input;
    }
    String name = nameOf(input);
    if (name == null) {
      return input == Key.ESCAPE ? null : input;
    }
    String sequence = before.isEmpty() ? name : before + " " + name;
    Key bound = BINDINGS.get(sequence);
    String help = PREFIXES.get(sequence);
    if (help != null) {
      prefix = sequence;
      dialogs.say(help, Look.PLAIN);
    } else if (bound == null && !name.equals("C-g") && !name.equals("C-l")) {
      dialogs.say(sequence + " does nothing here.  F1 lists the keys.", Look.PLAIN);
    }
    return bound;
  }

  private static @Nullable Input quoted(Input input) {
    if (input instanceof Input.Chord chord) {
      return chord.meta() ? null : new Input.Quoted(chord.character());
    } else if (input instanceof Input.Typed typed) {
      return new Input.Quoted(typed.text().codePointAt(0));
    }
    return input == Key.ESCAPE ? new Input.Quoted(ESCAPE) : input;
  }

  private static @Nullable String nameOf(Input input) {
    if (!(input instanceof Input.Chord chord)) {
      return input instanceof Input.Typed typed ? typed.text() : null;
    }
    int code = chord.character();
    String key =
        code < ' ' ? "C-" + Character.toLowerCase((char) (code + '@')) : Character.toString(code);
    return (chord.meta() ? "M-" : "") + (code == DELETE ? "DEL" : key);
  }
}
