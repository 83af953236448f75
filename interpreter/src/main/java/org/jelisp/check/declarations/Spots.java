package org.jelisp.check.declarations;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.source.Written;

/** Finds the parts of declarations and settings in the source. */
public final class Spots {
  private Spots() {}

  /** Returns the call that has the declared name as its first argument, or else the whole form. */
  static Written declaration(Declared declared) {
    Written form = declared.form().written();
    List<Written> calls =
        form.occurrences(declared.name()).stream()
            .map(name -> withQuote(name).parent())
            .filter(call -> call.element(1).unquoted().is(declared.name()))
            .toList();
    return calls.stream()
        .filter(call -> call.element(0).name().contains("def"))
        .findFirst()
        .orElse(calls.isEmpty() ? form : calls.get(0));
  }

  /** Returns the default of an option or the spec of a face, or else all of the declaration. */
  public static Written standard(Declared declared) {
    Written call = declaration(declared);
    return Set.of("defcustom", "defface").contains(call.element(0).name()) ? call.element(2) : call;
  }

  /** Returns the value of a keyword such as ":type". */
  static Written keyword(Declared declared, String keyword) {
    return declaration(declared).after(keyword);
  }

  static Written inType(Declared.Option option, TypeUse use) {
    Written type = keyword(option, ":type");
    Written within = type.isExact() ? type : declaration(option);
    if (use.expression() instanceof Symbol name) {
      return within.occurrences(name).stream()
          .filter(Spots::isInTypePosition)
          .findFirst()
          .orElseGet(() -> within.find(name));
    }
    return within.find(use.expression());
  }

  /** The same symbol may be a constant's value, or the name of something else. */
  private static boolean isInTypePosition(Written name) {
    Written holder = name.parent();
    return holder.isQuoted()
        || TypeUse.COMPOSITES.contains(holder.element(0).name())
            && !holder.after(":value").span().equals(name.span())
        || Stream.of(":key-type", ":value-type", ":type")
            .anyMatch(keyword -> holder.after(keyword).span().equals(name.span()));
  }

  /** Returns the places where a form names a variable and goes on to give it something. */
  static List<Written> settings(TopForm form, Symbol variable) {
    return form.written().occurrences(variable).stream()
        .filter(name -> valueAfter(name).isExact())
        .toList();
  }

  /** Returns the first of {@link #settings}, or else what is nearest to it. */
  public static Written setting(TopForm form, Symbol variable) {
    List<Written> names = settings(form, variable);
    return names.isEmpty() ? form.written().find(variable) : names.get(0);
  }

  static Written valueAfter(Written name) {
    return withQuote(name).next();
  }

  private static Written withQuote(Written name) {
    return name.parent().isQuoted() ? name.parent() : name;
  }
}
