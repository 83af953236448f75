package org.jelisp.api;

import static org.jelisp.data.Symbol.NIL;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jelisp.builtins.diagnostics.Backtrace;
import org.jelisp.builtins.diagnostics.BriefPrinting;
import org.jelisp.data.Cons;
import org.jelisp.data.SourceMap;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Subr;
import org.jspecify.annotations.Nullable;

/** All about a Lisp error, gathered at once so that any thread can read it later. */
record Failure(
    LispSignal signal,
    LispValue data,
    List<String> conditions,
    String reason,
    Optional<Place> place,
    List<LispException.Frame> backtrace,
    @Nullable Throwable cause) {

  static Failure of(Gateway gateway, LispSignal signal) {
    Interpreter lisp = gateway.lisp();
    Cons error = signal.error(lisp.obarray());
    Throwable cause = Callback.causeOf(signal, error);
    return new Failure(
        signal,
        new LispValue(gateway, error.cdr),
        conditions(lisp, error),
        BriefPrinting.message(lisp, cause == null ? error : withoutCause(error)),
        place(lisp, signal.position()),
        signal.frames().stream()
            .filter(Backtrace::isWorthShowing)
            .map(frame -> frame(lisp, frame))
            .toList(),
        cause);
  }

  String message() {
    return place.map(known -> known + ": ").orElse("") + reason;
  }

  private static Cons withoutCause(Cons error) {
    return new Cons(error.car, Lists.of(Lists.car(error.cdr)));
  }

  private static List<String> conditions(Interpreter lisp, Cons error) {
    Set<String> names = new LinkedHashSet<>();
    Object rest =
        error.car instanceof Symbol symbol
            ? lisp.get(symbol, lisp.intern("error-conditions"))
            : NIL;
    // A repeated name ends the walk, since the list may be circular.
    while (rest instanceof Cons cell && cell.car instanceof Symbol name && names.add(name.name())) {
      rest = cell.cdr;
    }
    return List.copyOf(names);
  }

  private static LispException.Frame frame(Interpreter lisp, LispSignal.Frame frame) {
    String name =
        frame.function() instanceof Symbol symbol
            ? symbol.name()
            : frame.function() instanceof Subr subr ? subr.spec().name() : "lambda";
    return new LispException.Frame(name, place(lisp, frame.position()));
  }

  private static Optional<Place> place(Interpreter lisp, int position) {
    SourceMap.Place found = lisp.sources().locate(position);
    return found == null
        ? Optional.empty()
        : Optional.of(new Place(found.source().name(), found.line(), found.column()));
  }
}
