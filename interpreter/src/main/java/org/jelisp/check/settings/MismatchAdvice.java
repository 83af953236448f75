package org.jelisp.check.settings;

import static org.jelisp.data.Symbol.NIL;

import java.util.List;
import org.jelisp.builtins.diagnostics.NearNames;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Slips;
import org.jelisp.check.declarations.TypeUse;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Misfits;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/**
 * Guesses how a value and its type were meant to agree. Each guess is tried before it is offered.
 */
public final class MismatchAdvice {
  private final Evidence evidence;
  private final Symbol option;
  private final Object type;
  private final Object value;
  private final Mismatch mismatch;

  public MismatchAdvice(
      Evidence evidence, Symbol option, Object type, Object value, Mismatch mismatch) {
    this.evidence = evidence;
    this.option = option;
    this.type = type;
    this.value = value;
    this.mismatch = mismatch;
  }

  /** Advice for whoever wrote the type. */
  public @Nullable String forAuthor() {
    String slip = forUser();
    if (slip != null) {
      return slip;
    }
    Object part = mismatch.part();
    if (part == value && value instanceof Symbol) {
      return "add `(const "
          + Excerpt.of(value)
          + ")` to the type"
          + (Forms.head(type).equals("choice") || Forms.head(type).equals("radio")
              ? ""
              : ", in a `choice`");
    }
    TypeUse whole = TypeUse.of(type);
    Object element =
        whole.name().equals("list") && whole.arguments().size() == 1
            ? whole.arguments().get(0)
            : type;
    Object repeat = Lists.of(evidence.lisp.intern("repeat"), element);
    if (fits(repeat, value)) {
      return "did you mean the type " + Findings.code(repeat) + "?";
    }
    return part instanceof Symbol && !mismatch.path().isEmpty()
        ? "allow `(const " + Excerpt.of(part) + ")` at that place in the type"
        : null;
  }

  /** Advice for whoever wrote the value. */
  @Nullable String forUser() {
    if (hasExtraQuotes()) {
      return "remove the inner quote; a quoted list needs none inside";
    }
    String near = nearConstant();
    if (near != null) {
      return Findings.didYouMean(near);
    }
    if (mismatch.expected().equals("a boolean")) {
      return "write `t` or `nil`";
    }
    if (value instanceof LispString text
        && text.toString().matches("-?[0-9]{1,18}")
        && fits(type, Long.valueOf(text.toString()))) {
      return "write the number without quotes: `" + text + "`";
    }
    if (value != NIL && !(value instanceof Cons) && fits(type, Lists.of(value))) {
      return "did you mean the list " + Findings.code(Lists.of(value)) + "?";
    }
    return null;
  }

  /**
   * Returns the edits that make the value fit, if inner quotes or one slip are all that is wrong.
   */
  public List<Edit> edits(Written expression) {
    if (nearConstant() != null && mismatch.part() instanceof Symbol symbol) {
      Written written = Misfits.locate(expression, mismatch);
      return written.is(symbol)
          ? Slips.edits(written, Slips.among(symbol.name(), TypeUse.symbolsIn(type)))
          : List.of();
    }
    return hasExtraQuotes() && expression.isQuoted() && expression.unquoted().is(value)
        ? InnerQuotes.removeFrom(expression.unquoted())
        : List.of();
  }

  private @Nullable String nearConstant() {
    List<String> constants = TypeUse.symbolsIn(type);
    return mismatch.part() instanceof Symbol symbol
            && !symbol.isShared()
            && !constants.contains(symbol.name())
        ? NearNames.among(symbol.name(), constants)
        : null;
  }

  private boolean hasExtraQuotes() {
    Object bare = InnerQuotes.without(value);
    return bare != null && fits(type, bare);
  }

  private boolean fits(Object otherType, Object otherValue) {
    return evidence.judge.fit(evidence.judge.compile(option, otherType), otherValue) == Fit.YES;
  }
}
