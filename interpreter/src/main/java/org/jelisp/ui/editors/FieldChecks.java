package org.jelisp.ui.editors;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.custom.types.Declaration;
import org.jelisp.custom.types.Kind;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.custom.types.Part;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Judges what was typed into a field. */
final class FieldChecks {
  private final Editors editors;
  private final Interpreter lisp;
  private final Part origin;
  private final Kind kind;

  FieldChecks(Editors editors, Part origin, Kind kind) {
    this.editors = editors;
    this.lisp = editors.lisp;
    this.origin = origin;
    this.kind = kind;
  }

  /** Returns why the value is refused, or null; or signals the reason. */
  @Nullable String fault(String text, Object value) {
    if (origin.spliced()) {
      return Lists.isList(value) ? null : "Expected a list of elements";
    }
    if (kind == Kind.REGEXP && value instanceof LispString) {
      // The error of the regexp compiler says more than a mismatch.
      lisp.call("string-match-p", value, LispString.of(""));
    }
    Mismatch mismatch = editors.types.explainLeniently(origin.type(), value);
    if (mismatch != null) {
      return Messages.sentence(mismatch.message());
    }
    Declaration declared = origin.type().declaration();
    if (kind == Kind.COLOR && !editors.samples.isColor(value)) {
      return "No color has this name; #RRGGBB will do too";
    } else if (declared.get(":must-match") != NIL
        && declared.isA("file")
        && lisp.call("file-exists-p", value) == NIL) {
      return "There is no such file";
    } else if (kind != Kind.CHARACTER
        && declared.get(":valid-regexp") instanceof LispString pattern
        && lisp.call("string-match-p", pattern, LispString.of(text)) == NIL) {
      return ownError(declared.widget(), "Expected a match for " + pattern);
    }
    return declaredFault(declared, value);
  }

  /** Remarks on a name that is unknown here, though Emacs may well have it. */
  @Nullable String remark(Object value) {
    String predicate = Completions.predicateOf(kind);
    boolean unknown =
        predicate != null
            && value instanceof Symbol name
            && lisp.call(predicate, value) == NIL
            && !editors.otherNames.has(kind, name.name());
    return unknown ? "Not defined here; it has to be where the value is used." : null;
  }

  /**
   * Asks the type's own {@code :validate} function; one that needs the editor has no say. Nor have
   * the standard ones, which refuse names that only Emacs knows.
   */
  private @Nullable String declaredFault(Declaration declared, Object value) {
    if (lisp.call("widget-get", declared.widget(), lisp.intern(":validate")) instanceof Symbol name
        && name.name().startsWith("widget-")) {
      return null;
    }
    try {
      Object widget = lisp.call("widget-copy", declared.widget());
      lisp.call("widget-value-set", widget, value);
      Object refusing = lisp.call("widget-apply", widget, lisp.intern(":validate"));
      return refusing instanceof Cons culprit
          ? ownError(culprit, "The type refuses this value")
          : null;
    } catch (LispSignal failure) {
      return null;
    }
  }

  private String ownError(Cons widget, String standard) {
    Symbol property = lisp.intern(":error");
    Object ofEveryField =
        lisp.call("widget-get", Lists.of(lisp.intern("editable-field")), property);
    return lisp.call("widget-get", widget, property) instanceof LispString own
            && own != ofEveryField
        ? own.toString()
        : standard;
  }
}
