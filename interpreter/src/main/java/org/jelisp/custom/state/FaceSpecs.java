package org.jelisp.custom.state;

import static org.jelisp.data.Symbol.T;

import java.util.List;
import java.util.Set;
import org.jelisp.custom.faces.Attribute;
import org.jelisp.custom.faces.Display;
import org.jelisp.custom.faces.Faces;
import org.jelisp.custom.options.OptionValues;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** Checks a face spec before it is installed. */
final class FaceSpecs {
  /** Attributes that a spec may hold although no face has them. */
  private static final Set<String> OLDER_NAMES =
      Set.of(":bold", ":italic", ":font", ":fontset", ":reverse-video");

  private FaceSpecs() {}

  /** Returns what is wrong with a spec, or null if nothing is. */
  static @Nullable String fault(Interpreter lisp, Object spec) {
    if (!Lists.isList(spec)) {
      return expected("a list of (DISPLAY ATTRIBUTES) clauses", spec);
    }
    try {
      for (Object clause : Lists.elements(spec)) {
        String fault = clauseFault(lisp, clause);
        if (fault != null) {
          return fault;
        }
      }
      return null;
    } catch (LispSignal invalid) {
      lisp.part(OptionValues.class).requireError(invalid);
      return lisp.call("error-message-string", invalid.error(lisp.obarray())).toString();
    }
  }

  private static @Nullable String clauseFault(Interpreter lisp, Object clause) {
    Object display = Lists.carSafe(clause);
    if (!(clause instanceof Cons parts)
        || !(display == T || display == lisp.intern("default") || Lists.isList(display))) {
      return expected("a clause (DISPLAY ATTRIBUTES)", clause);
    }
    Object attributes = Lists.isList(Lists.car(parts.cdr)) ? Lists.car(parts.cdr) : parts.cdr;
    List<Object> plist = Lists.elements(attributes);
    if (plist.size() % 2 != 0) {
      return expected("attributes with their values", attributes);
    }
    for (int i = 0; i < plist.size(); i += 2) {
      if (!(plist.get(i) instanceof Symbol key)
          || (Attribute.named(key.name()) == null && !OLDER_NAMES.contains(key.name()))) {
        return expected("a face attribute", plist.get(i));
      }
    }
    // This signals if a value is invalid, whichever display the clause is for.
    lisp.part(Faces.class)
        .resolveSpec(Lists.of(Lists.of(T, attributes)), Display.colorTerminal(256, true));
    return null;
  }

  private static String expected(String what, Object found) {
    return "expected " + what + ", found " + Printer.prin1(found);
  }
}
