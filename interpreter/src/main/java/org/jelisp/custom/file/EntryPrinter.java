package org.jelisp.custom.file;

import static org.jelisp.data.Symbol.NIL;
import static org.jelisp.data.Symbol.T;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Equality;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;

/** Prints entries for a file, refusing any that would not be read back as it is. */
final class EntryPrinter {
  private static final int WIDTH = 78;
  private static final List<String> SETTINGS_OFF =
      List.of(
          "print-length",
          "print-level",
          "print-circle",
          "print-gensym",
          "print-integers-as-characters",
          "float-output-format");
  private static final List<String> SETTINGS_ON =
      List.of(
          "print-quoted",
          "print-escape-newlines",
          "print-escape-control-characters",
          "print-escape-nonascii");

  private final Interpreter lisp;
  private final FileText file;

  EntryPrinter(Interpreter lisp, FileText file) {
    this.lisp = lisp;
    this.file = file;
  }

  String print(Entry entry) {
    String text = print(entry, false);
    if (!file.canHold(text)) {
      text = print(entry, true);
    }
    if (!file.canHold(text)) {
      throw refusal(entry, "the file's encoding cannot hold " + shortened(text));
    }
    return text;
  }

  private String print(Entry entry, boolean asciiStrings) {
    try (var bound = lisp.bind(lisp.intern("print-escape-multibyte"), Symbol.of(asciiStrings))) {
      SETTINGS_OFF.forEach(setting -> bound.and(lisp.intern(setting), NIL));
      SETTINGS_ON.forEach(setting -> bound.and(lisp.intern(setting), T));
      List<Object> fields = entry.fields();
      for (Object field : fields) {
        if (!readsBack(field)) {
          throw refusal(entry, shortened(text(field)) + " cannot be printed and read back");
        }
      }
      return layOut(fields);
    }
  }

  private boolean readsBack(Object value) {
    if (value instanceof Long || (value instanceof Symbol symbol && symbol.isInterned())) {
      return true;
    }
    String text = text(value);
    Object read;
    try {
      read = new Reader(lisp.obarray(), text, 0, 0).next();
    } catch (LispSignal unreadable) {
      return false;
    }
    if (read == null || !text.contains("#s(hash-table")) {
      return read != null && Equality.equal(read, value);
    }
    // No two hash tables are equal, so values that hold one are compared as text.
    try (var bound = lisp.bind(lisp.intern("print-gensym"), T)) {
      return text(read).equals(text(value));
    }
  }

  private String layOut(List<Object> fields) {
    List<String> parts = new ArrayList<>(fields.stream().map(this::text).toList());
    String line = "'(" + String.join(" ", parts) + ")";
    if (line.length() <= WIDTH) {
      return line;
    }
    if (parts.get(1).length() > WIDTH - 3 && parts.get(1).startsWith("'(")) {
      Object list = Lists.nth(1, fields.get(1));
      if (Entry.isProper(list)) {
        List<String> elements = Lists.elements(list).stream().map(this::text).toList();
        parts.set(1, "'(" + String.join("\n     ", elements) + ")");
      }
    }
    return "'(" + parts.get(0) + "\n   " + String.join(" ", parts.subList(1, parts.size())) + ")";
  }

  private String text(Object value) {
    return lisp.call("prin1-to-string", value).toString();
  }

  private static String shortened(String text) {
    return text.length() <= WIDTH ? text : text.substring(0, WIDTH) + "...";
  }

  private LispSignal refusal(Entry entry, String cause) {
    return Signals.error("Cannot save ‘" + entry.name() + "’ in " + file.name() + ": " + cause);
  }
}
