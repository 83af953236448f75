package org.jelisp.export.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import java.util.Objects;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspector;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** Finds the code behind the parts of a declaration, and whether their values may be published. */
final class Origins {
  /**
   * @param source the expression as it may be shown, or null if even that holds a local value
   * @param isLocal whether the value may be this machine's own
   */
  record Origin(Object code, @Nullable String source, boolean isLocal) {}

  /** Shorter values of environment variables turn up in other text by chance. */
  private static final int SHORTEST_SECRET = 8;

  private final MachineInfluence machine;
  private final List<String> secrets;

  Origins(Interpreter lisp) {
    this.machine = new MachineInfluence(lisp.part(Inspector.class).inspection());
    Object environment = lisp.valueOrNil(lisp.intern("initial-environment"));
    this.secrets =
        Objects.requireNonNullElse(Forms.properList(environment), List.of()).stream()
            .map(setting -> setting.toString().substring(setting.toString().indexOf('=') + 1))
            .filter(value -> value.length() >= SHORTEST_SECRET)
            .toList();
  }

  /** Returns the origin of an option's standard value, or of a face's spec. */
  Origin ofDefault(Declared declared, @Nullable Object value) {
    Object call = callOf(declared);
    if (call != NIL) {
      return origin(declared, call, Lists.cdr(Lists.cdr(call)), value);
    }
    Object code = declared instanceof Declared.Option option ? unwrap(option.expression()) : NIL;
    return ofMacro(declared, code, value);
  }

  /**
   * A type or docstring that merely has variants is still worth showing; local text in it is not.
   */
  Origin ofType(Declared.Option option, @Nullable Object type) {
    Object call = callOf(option);
    Object keyword = Forms.find(Lists.cdrSafe(call), tail -> isTypeKeywordOf(call, tail));
    return ifItHasLocalText(option, call, keyword == null ? NIL : Lists.cdr(keyword), type);
  }

  Origin ofDoc(Declared declared) {
    Object call = callOf(declared);
    Object cell = Lists.cdrSafe(Lists.cdrSafe(Lists.cdrSafe(call)));
    return ifItHasLocalText(declared, call, cell, LispString.of(declared.doc()));
  }

  private Origin ifItHasLocalText(
      Declared declared, Object call, Object cell, @Nullable Object value) {
    if (!(cell instanceof Cons)) {
      return new Origin(NIL, null, value != null && holdsSecret(value, declared.form()));
    }
    Origin origin = origin(declared, call, cell, value);
    return new Origin(
        origin.code(),
        origin.source(),
        origin.isLocal() && value != null && hasUnwrittenText(value, declared.form()));
  }

  private Origin origin(Declared declared, Object call, Object cell, @Nullable Object value) {
    TopForm form = declared.form();
    Object code = Lists.carSafe(cell);
    // Inside other code, a declaration may use that code's variables.
    boolean isStatement = Forms.statements(List.of(form.code())).contains(call);
    boolean isLocal =
        !isConstant(code)
            && (machine.reaches(isStatement ? code : form.code(), form)
                || (value != null && holdsSecret(value, form)));
    Written written = cell instanceof Cons place ? form.written().carOf(place) : null;
    return new Origin(
        code,
        written != null && written.isExact()
            ? LispText.asWritten(written)
            : Inventory.printed(code),
        isLocal);
  }

  /** A macro may have put what it learnt of the machine into the expression itself. */
  private Origin ofMacro(Declared declared, Object code, @Nullable Object value) {
    TopForm form = declared.form();
    Object built = code == NIL && value != null ? value : code;
    boolean macroAsks = machine.reaches(form.code(), form);
    if (holdsSecret(built, form) || (macroAsks && hasUnwrittenText(built, form))) {
      return new Origin(code, null, true);
    }
    boolean isLocal =
        !isConstant(code)
            && (machine.reaches(code, form)
                || (value != null
                    && (holdsSecret(value, form) || (macroAsks && hasUnwrittenText(value, form)))));
    Written written = form.written().find(code);
    return new Origin(
        code, written.isExact() ? LispText.asWritten(written) : Inventory.printed(built), isLocal);
  }

  /** Returns the source of the declaration itself, or of the form whose macro made it. */
  static Written sourceOf(Declared declared) {
    Written form = declared.form().written();
    return callOf(declared) instanceof Cons call ? form.find(call) : form;
  }

  /** Returns the declaration if it is written out with its name, or else nil. */
  private static Object callOf(Declared declared) {
    String head =
        declared instanceof Declared.Option
            ? "defcustom"
            : declared instanceof Declared.Face ? "defface" : "defgroup";
    return Objects.requireNonNullElse(
        Forms.find(
            declared.form().code(),
            part -> Forms.head(part).equals(head) && Forms.operand(part, 0) == declared.name()),
        NIL);
  }

  private static boolean isTypeKeywordOf(Object call, Object tail) {
    return Forms.head(tail).equals(":type") && Lists.memq(Lists.car(tail), call) == tail;
  }

  /** Under lexical binding, the expression is (funcall #'(closure ENV nil "" EXPRESSION)). */
  private static Object unwrap(Object expression) {
    Object function = Forms.unquote(Forms.operand(expression, 0));
    List<Object> parts = Forms.operands(function);
    return Forms.head(expression).equals("funcall") && Forms.head(function).equals("closure")
        ? parts.get(parts.size() - 1)
        : expression;
  }

  static boolean isConstant(Object code) {
    return code instanceof Symbol name
        ? name.isShared() || name.isKeyword()
        : !(code instanceof Cons) || (Forms.isQuoted(code) && !isLambda(code));
  }

  static boolean isLambda(Object code) {
    return Forms.head(Forms.head(code).equals("function") ? Forms.unquote(code) : code)
        .equals("lambda");
  }

  /** Catches what reached a value by a way that the source does not show. */
  private boolean holdsSecret(Object value, TopForm form) {
    String printed = Inventory.printed(value);
    String text = form.place().source().text();
    return secrets.stream().anyMatch(secret -> printed.contains(secret) && !text.contains(secret));
  }

  private static boolean hasUnwrittenText(Object value, TopForm form) {
    String text = form.place().source().text();
    return Forms.find(
            value, part -> part instanceof LispString && !text.contains(Inventory.printed(part)))
        != null;
  }
}
