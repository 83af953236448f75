package org.jelisp.custom.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;

/** The text of a custom file, and where in it the top-level saving forms are. */
final class SettingsText {
  /** A saving form, which runs from {@code start} up to {@code end}. */
  record Form(SettingKind kind, boolean isProper, int start, int end) {}

  private final Interpreter lisp;
  private final FileText file;
  private final String text;
  private final List<Form> forms = new ArrayList<>();
  private int endOfCode;

  /** Reads the whole text, and signals an error that names the place if it is not valid Lisp. */
  SettingsText(Interpreter lisp, FileText file) {
    this.lisp = lisp;
    this.file = file;
    this.text = file.text();
    Map<SettingKind, Symbol> heads = new HashMap<>();
    for (SettingKind kind : SettingKind.values()) {
      heads.put(kind, lisp.intern(kind.savingFunction()));
    }
    Reader reader = Skim.reader(lisp.obarray(), text, 0);
    try {
      for (Object form = reader.next(); form != null; form = reader.next()) {
        endOfCode = reader.offset();
        for (SettingKind kind : SettingKind.values()) {
          if (form instanceof Cons call && call.car == heads.get(kind)) {
            forms.add(new Form(kind, Entry.isProper(call), reader.formStart(), endOfCode));
          }
        }
      }
    } catch (LispSignal unreadable) {
      int position = unreadable.position();
      Object cause = lisp.call("error-message-string", unreadable.error(lisp.obarray()));
      throw file.fault(position == 0 ? reader.formStart() : position - 1, cause.toString());
    }
  }

  String text() {
    return text;
  }

  /** Returns the offset after the last form of any kind. */
  int endOfCode() {
    return endOfCode;
  }

  List<Form> forms() {
    return forms;
  }

  List<Form> forms(SettingKind kind) {
    return forms.stream().filter(form -> form.kind == kind).toList();
  }

  /**
   * A form that is added after the code can fall into text that the reader skips, as after #@00.
   */
  void requireReadAt(int offset) {
    if (text.indexOf("#@", endOfCode) < 0) {
      return;
    }
    String tail = text.substring(endOfCode, offset);
    String probe = (tail.endsWith("\n") ? tail : tail + "\n") + "x";
    if (Skim.reader(lisp.obarray(), probe, 0).next() == null) {
      throw Signals.error(
          file.name() + ": Its end is skipped by ‘#@’, so settings saved there would be lost");
    }
  }

  Arguments arguments(Form form) {
    return new Arguments(lisp, file, form);
  }

  /** Returns the forms of the arguments, with their places known to error reports. */
  Object read(Form form) {
    int base = lisp.sources().add(file.name(), text);
    return Lists.cdr(new Reader(lisp.obarray(), text, form.start, base).nextRequired());
  }
}
