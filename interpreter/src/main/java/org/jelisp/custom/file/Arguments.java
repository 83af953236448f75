package org.jelisp.custom.file;

import static org.jelisp.data.Symbol.NIL;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Splits a saving form into its arguments, one at a time. Comments ahead of the first stand alone,
 * as a heading, and so do those after the last.
 */
final class Arguments {
  private final Interpreter lisp;
  private final FileText file;
  private final String text;
  private final SettingsText.Form form;
  private final Reader reader;

  Arguments(Interpreter lisp, FileText file, SettingsText.Form form) {
    this.lisp = lisp;
    this.file = file;
    this.text = file.text();
    this.form = form;
    this.reader = Skim.reader(lisp.obarray(), text, form.start() + 1);
  }

  void forEach(Consumer<Argument> action) {
    if (!form.isProper()) {
      throw file.fault(form.start(), "This form is a dotted list");
    } else if (text.charAt(form.start()) != '(') {
      throw file.fault(form.start(), "This form has a label");
    }
    next();
    int end = reader.offset();
    for (boolean first = true; !reader.isAtClosingParenthesis(); first = false) {
      Object argument = next();
      List<String> above = commentLines(end, reader.formStart());
      if (first) {
        action.accept(Argument.comments(above));
        above = List.of();
      }
      String source = text.substring(reader.formStart(), reader.offset());
      end = endOfComment(reader.offset());
      String after = text.substring(reader.offset(), end).strip();
      action.accept(new Argument(above, source, after, nameIn(argument)));
    }
    action.accept(Argument.comments(commentLines(end, form.end() - 1)));
  }

  /**
   * Returns the arguments as Lisp, less the entries whose name no code has used and that ask for no
   * library. Returns null if they cannot be read apart.
   */
  @Nullable Object known() {
    ListBuilder arguments = new ListBuilder();
    try {
      reader.next();
      while (!reader.isAtClosingParenthesis()) {
        Entry entry = Entry.quotedIn(lisp, form.kind(), reader.nextRequired());
        if (entry == null || entry.name().isInterned() || entry.requests() != NIL) {
          arguments.add(new Reader(lisp.obarray(), text, reader.formStart(), 0).nextRequired());
        }
      }
    } catch (LispSignal dependsOnOthers) {
      return null;
    }
    return arguments.build();
  }

  private Object next() {
    int from = reader.offset();
    try {
      return reader.nextRequired();
    } catch (LispSignal dependsOnOthers) {
      throw file.fault(from, "This entry cannot be read apart from the others");
    }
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
    String between = text.substring(from, to);
    return between.isBlank()
        ? List.of()
        : Arrays.stream(between.split("\n"))
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
  }
}
