package org.jelisp.check.loading;

import java.util.List;
import java.util.Locale;
import org.jelisp.catalog.Catalog;
import org.jelisp.catalog.Entry;
import org.jelisp.check.KnownNames;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection;
import org.jelisp.inspect.setup.NameIndex;
import org.jelisp.inspect.setup.NameRole;
import org.jelisp.inspect.setup.Occurrence;
import org.jspecify.annotations.Nullable;

/** A name for want of which some code has failed. */
record VoidName(Kind kind, Symbol name) {
  enum Kind {
    FUNCTION,
    VARIABLE,
    FACE;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns null for a failure of any other sort. */
  static @Nullable VoidName of(Interpreter lisp, Inspection.Failure failure) {
    List<Object> data = Forms.operands(failure.cause().error(lisp.obarray()));
    Kind kind =
        switch (failure.cause().name()) {
          case "void-function" -> Kind.FUNCTION;
          case "void-variable" -> Kind.VARIABLE;
          default ->
              !data.isEmpty()
                      && data.get(0) instanceof LispString text
                      && text.toString().equals("Invalid face")
                  ? Kind.FACE
                  : null;
        };
    return kind != null
            && !data.isEmpty()
            && data.get(data.size() - 1) instanceof Symbol name
            && !name.isShared()
        ? new VoidName(kind, name)
        : null;
  }

  boolean isUnknown(KnownNames names) {
    return !names.isOwn(name)
        && !(kind == Kind.FUNCTION ? names.isFunction(name) : names.isVariable(name));
  }

  @Nullable Entry in(Catalog catalog) {
    return switch (kind) {
      case FUNCTION -> catalog.function(name.name());
      case VARIABLE -> catalog.variable(name.name());
      case FACE -> catalog.face(name.name());
    };
  }

  @Nullable Occurrence in(NameIndex index) {
    return switch (kind) {
      case FUNCTION -> index.first(name.name(), NameRole.FUNCTION, NameRole.MACRO, NameRole.MODE);
      case VARIABLE -> index.first(name.name(), NameRole.OPTION, NameRole.VARIABLE);
      case FACE -> index.first(name.name(), NameRole.FACE);
    };
  }

  /** Tells whether a form with this head defines a name of this kind. */
  boolean isDefinedBy(Object form) {
    String pattern =
        switch (kind) {
          case FUNCTION -> "(cl-)?def(un|subst|macro|alias|generic|method)|define-.*-mode";
          case VARIABLE -> "def(var.*|const|custom)|setq|define-(global.*-)?minor-mode";
          case FACE -> "defface";
        };
    return Forms.head(form).matches(pattern) && Forms.operands(form).size() > 1;
  }
}
