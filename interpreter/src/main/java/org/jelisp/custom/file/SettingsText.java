package org.jelisp.custom.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelisp.custom.options.SettingKind;
import org.jelisp.data.Cons;
import org.jelisp.data.SourceMap;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/** The text of a custom file, and where in it the top-level saving forms are. */
final class SettingsText {
  /** A saving form, which runs from {@code start} up to {@code end}. */
  record Form(SettingKind kind, Cons call, int start, int end) {}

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
    Reader reader = new Reader(lisp.obarray(), text, 0, lisp.sources().add(file.name(), text));
    try {
      for (Object form = reader.next(); form != null; form = reader.next()) {
        endOfCode = reader.offset();
        for (SettingKind kind : SettingKind.values()) {
          if (form instanceof Cons call && call.car == lisp.intern(kind.savingFunction())) {
            forms.add(new Form(kind, call, reader.formStart(), endOfCode));
          }
        }
      }
    } catch (LispSignal unreadable) {
      SourceMap.Place place = lisp.sources().locate(unreadable.position());
      Object cause = lisp.call("error-message-string", unreadable.error(lisp.obarray()));
      throw fault(place == null ? reader.formStart() : place.offset(), cause.toString());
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

  /** Splits a form into its arguments. Comments ahead of the first stand alone, as a heading. */
  List<Argument> arguments(Form form) {
    if (!Entry.isProper(form.call)) {
      throw fault(form.start, "This form is a dotted list");
    }
    Reader reader = new Reader(lisp.obarray(), text, form.start + 1, 0);
    next(reader, form);
    int end = reader.offset();
    List<Argument> arguments = new ArrayList<>();
    for (Object argument : Lists.elements(form.call.cdr)) {
      next(reader, form);
      List<String> above = commentLines(end, reader.formStart());
      if (arguments.isEmpty()) {
        arguments.add(Argument.comments(above));
        above = List.of();
      }
      String source = text.substring(reader.formStart(), reader.offset());
      end = endOfComment(reader.offset());
      String after = text.substring(reader.offset(), end).strip();
      arguments.add(
          new Argument(above, source, after, nameIn(argument), entryIn(form.kind, argument)));
    }
    arguments.add(Argument.comments(commentLines(end, form.end - 1)));
    return arguments;
  }

  private void next(Reader reader, Form form) {
    int from = reader.offset();
    try {
      reader.next();
    } catch (LispSignal dependsOnOthers) {
      throw fault(Math.max(from, form.start), "This entry cannot be read apart from the others");
    }
  }

  private @Nullable Entry entryIn(SettingKind kind, Object argument) {
    return Lists.carSafe(argument) == lisp.intern("quote")
        ? Entry.parse(kind, Lists.carSafe(Lists.cdr(argument)))
        : null;
  }

  private @Nullable Symbol nameIn(Object argument) {
    Object head = Lists.carSafe(argument);
    return (head == lisp.intern("quote") || head == lisp.intern("`"))
            && Lists.carSafe(Lists.cdr(argument)) instanceof Cons entry
            && entry.car instanceof Symbol name
        ? name
        : null;
  }

  /** Returns the end of a comment that follows on the same line, or else {@code from}. */
  private int endOfComment(int from) {
    int at = from;
    while (text.charAt(at) == ' ' || text.charAt(at) == '\t') {
      at++;
    }
    return text.charAt(at) == ';' ? text.indexOf('\n', at) : from;
  }

  private List<String> commentLines(int from, int to) {
    return Arrays.stream(text.substring(from, to).split("\n"))
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private LispSignal fault(int offset, String cause) {
    var place = new SourceMap.Place(new SourceMap.Source(file.name(), text, 0), offset);
    return Signals.error(place + ": " + cause);
  }
}
