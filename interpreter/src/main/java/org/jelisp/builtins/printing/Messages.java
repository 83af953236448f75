package org.jelisp.builtins.printing;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.LispStringBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Text for the user: messages, and the wording of errors. */
public final class Messages {
  private final Interpreter lisp;
  private final Formatting formatting;

  public Messages(Interpreter lisp) {
    this.lisp = lisp;
    this.formatting = lisp.part(Formatting.class);
  }

  /**
   * Write a line made of TEMPLATE and ARGUMENTS, as by `format-message', to standard error, and
   * return it. Nothing is written while `inhibit-message' is non-nil.
   */
  @Primitive("message")
  public @Nullable LispString message(@Nullable LispString template, Object... arguments) {
    LispString text = template == null ? null : formatting.formatMessage(template, arguments);
    if (lisp.valueOrNil(lisp.intern("inhibit-message")) == NIL) {
      lisp.part(Output.class).writeMessage(text == null ? "" : text.toString());
    }
    if (text != null) {
      lisp.part(MessageLog.class).add(text.toString());
    }
    return text;
  }

  /** Signal an `error' whose text is made of TEMPLATE and ARGUMENTS, as by `format-message'. */
  @Primitive("error")
  @SuppressWarnings("DoNotCallSuggester")
  void error(LispString template, Object... arguments) {
    throw Signals.of("error", formatting.formatMessage(template, arguments));
  }

  /** Like `error', but signal a `user-error': a mistake of the user's rather than a bug. */
  @Primitive("user-error")
  @SuppressWarnings("DoNotCallSuggester")
  void userError(LispString template, Object... arguments) {
    throw Signals.of("user-error", formatting.formatMessage(template, arguments));
  }

  /** Return the text that describes ERROR, a list (SYMBOL . DATA) such as a handler receives. */
  @Primitive("error-message-string")
  public LispString describe(Object error) {
    Symbol symbol = Symbol.from(Lists.car(error));
    Object data = Lists.cdr(error);
    Object heading = lisp.get(symbol, lisp.intern("error-message"));
    Object conditions = lisp.get(symbol, lisp.intern("error-conditions"));
    boolean isFileError = Lists.memq(lisp.intern("file-error"), conditions) != NIL;
    if (symbol == lisp.intern("error") || (isFileError && data instanceof Cons)) {
      heading = Lists.carSafe(data);
      data = Lists.cdrSafe(data);
    } else if (heading instanceof LispString standard) {
      heading = formatting.quoting().translate(standard);
    }
    boolean dataIsText =
        isFileError || symbol == lisp.intern("end-of-file") || symbol == lisp.intern("user-error");
    return join(
        heading instanceof LispString text ? text : LispString.of("peculiar error"),
        data,
        !dataIsText);
  }

  private LispString join(LispString heading, Object data, boolean readably) {
    LispStringBuilder text = new LispStringBuilder();
    text.append(heading);
    String separator = heading.length() == 0 ? "" : ": ";
    for (var walk = new ListWalker(data); walk.nextCons(); separator = ", ") {
      text.append(separator);
      text.append(lisp.part(PrintVariables.class).toText(walk.car(), readably));
    }
    return text.build();
  }
}
