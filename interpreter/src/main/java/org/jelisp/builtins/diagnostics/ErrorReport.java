package org.jelisp.builtins.diagnostics;

import org.jelisp.builtins.system.Invocation;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Explains an uncaught error: place, message, source line, a hint and a backtrace. */
public final class ErrorReport {
  private static final int MAX_MESSAGE = 4000;
  private static final int MAX_FORM_NAME = 60;
  private static final String DELIMITERS = " \t\n\f()[]\"'`,;";

  private final Interpreter lisp;
  private final LispSignal signal;
  private final Cons error;

  private ErrorReport(Interpreter lisp, LispSignal signal) {
    this.lisp = lisp;
    this.signal = signal;
    this.error = signal.error(lisp.obarray());
  }

  /** Returns the whole report, in lines that are safe to write to a terminal. */
  public static String of(Interpreter lisp, LispSignal signal) {
    return withoutBacktrace(lisp, signal) + new Backtrace(lisp, signal).render();
  }

  /** Returns the report with a backtrace even where that is short, and with room for a long one. */
  public static String inFull(Interpreter lisp, LispSignal signal) {
    String calls = new Backtrace(lisp, signal).lines(Integer.MAX_VALUE);
    return withoutBacktrace(lisp, signal)
        + (calls.isEmpty() ? "No call was under way.\n" : "Backtrace:\n" + calls);
  }

  /** Returns the report up to its backtrace. */
  public static String withoutBacktrace(Interpreter lisp, LispSignal signal) {
    return new ErrorReport(lisp, signal).render();
  }

  /** Returns only the message and the hint, for when the user has the form before their eyes. */
  public static String withoutPlace(Interpreter lisp, LispSignal signal) {
    ErrorReport report = new ErrorReport(lisp, signal);
    return report.messageLine() + report.hintLine(report.place());
  }

  /** Returns FILE:LINE:COLUMN, with a file below the working directory named from there. */
  public static String where(Place place) {
    String directory = Invocation.directory();
    String full = place.toString();
    return !directory.equals("/") && full.startsWith(directory)
        ? full.substring(directory.length())
        : full;
  }

  /** Returns {@link #where} without the column. */
  public static String fileAndLine(Place place) {
    String where = where(place);
    return where.substring(0, where.lastIndexOf(':'));
  }

  private String render() {
    Place place = place();
    return TerminalText.harmless(place == null ? "jelisp" : where(place))
        + ": "
        + messageLine()
        + (place == null ? "" : SourceExcerpt.of(lisp, place))
        + hintLine(place);
  }

  private String messageLine() {
    String message = TerminalText.shortened(BriefPrinting.message(lisp, error), MAX_MESSAGE);
    return TerminalText.harmlessLines(message) + "\n";
  }

  private String hintLine(@Nullable Place place) {
    String hint = hint(place);
    return hint == null ? "" : TerminalText.harmless(hint) + "\n";
  }

  private @Nullable Place place() {
    Place place = lisp.sources().locate(signal.position());
    boolean aboutVariable = signal.name().equals("void-variable");
    return place != null && aboutVariable ? narrowTo(subject(), place) : place;
  }

  /** Only lists have positions, so a symbol is looked for in the text of the form around it. */
  private static Place narrowTo(String name, Place form) {
    String text = form.source().text();
    int end = SourceExcerpt.endOfForm(form);
    for (int at = text.indexOf(name, form.offset());
        at > 0 && at < end;
        at = text.indexOf(name, at + 1)) {
      int after = at + name.length();
      boolean isOperand = " \t\n,@".indexOf(text.charAt(at - 1)) >= 0;
      if (isOperand && (after == text.length() || DELIMITERS.indexOf(text.charAt(after)) >= 0)) {
        return new Place(form.source(), at);
      }
    }
    return form;
  }

  private String subject() {
    return Lists.carSafe(error.cdr) instanceof Symbol symbol ? symbol.name() : "";
  }

  private @Nullable String hint(@Nullable Place place) {
    return switch (signal.name()) {
      case "void-function" -> whyVoid(subject());
      case "void-variable" -> suggestion(NearNames.variable(lisp, subject()));
      case "end-of-file" -> place == null ? null : leftOpen(place);
      case "invalid-read-syntax" -> place == null ? null : strayCloser(place);
      default -> null;
    };
  }

  private @Nullable String whyVoid(String function) {
    if (!(lisp.call("catalog--library-of-function", LispString.of(function))
        instanceof LispString name)) {
      return suggestion(NearNames.function(lisp, function));
    }
    String library = name.toString();
    if (library.equals("emacs")) {
      return "It is built into Emacs, and jelisp does not have it.";
    }
    boolean isUnloaded =
        lisp.library().contains(library)
            && lisp.call("featurep", lisp.intern(library)) == Symbol.NIL;
    return isUnloaded
        ? "Emacs has it in the library ‘" + library + "’, which is not loaded."
        : "It belongs to Emacs’s library ‘" + library + "’, and jelisp does not have it.";
  }

  private static @Nullable String suggestion(@Nullable String name) {
    return name == null ? null : "Did you mean ‘" + name + "’?";
  }

  private static @Nullable String strayCloser(Place place) {
    boolean isParenthesis = place.source().text().startsWith(")", place.offset());
    return isParenthesis ? "This parenthesis is one too many, or comes too early." : null;
  }

  /** Names the form at a place if it is the one that is never closed. */
  private static @Nullable String leftOpen(Place place) {
    if (!SourceExcerpt.isLeftOpen(place)) {
      return null;
    }
    String[] words =
        place.lineText().substring(place.offset() - place.lineStart()).split("\\s+", 3);
    String name =
        words.length > 1 && !words[1].startsWith("(") ? words[0] + " " + words[1] : words[0];
    return "The form ‘"
        + TerminalText.shortened(name, MAX_FORM_NAME)
        + " ...’ that begins here is never closed.";
  }
}
