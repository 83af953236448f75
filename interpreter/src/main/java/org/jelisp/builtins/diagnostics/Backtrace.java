package org.jelisp.builtins.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.LispSignal.Frame;
import org.jelisp.eval.Interpreter;

/** Lists the calls that led to an error, innermost first, with recursion folded. */
public final class Backtrace {
  private static final int MAX_LINES = 12;
  private static final int MAX_CALL_WIDTH = 72;
  private static final int LONGEST_CYCLE = 4;
  private static final int LEAST_REPEATS = 2;

  private final Interpreter lisp;
  private final List<Frame> frames = new ArrayList<>();
  private final int omitted;
  private final int position;

  Backtrace(Interpreter lisp, LispSignal signal) {
    this(lisp, signal.frames(), signal.omittedFrames(), signal.position());
  }

  Backtrace(Interpreter lisp, List<Frame> calls, int omitted, int position) {
    this.lisp = lisp;
    this.position = position;
    this.omitted = omitted;
    calls.stream().filter(Backtrace::isWorthShowing).forEach(frames::add);
  }

  /** Leaves out what bundled code calls internally, and the {@code signal} under every error. */
  public static boolean isWorthShowing(Frame frame) {
    String name = frame.function() instanceof Symbol symbol ? symbol.name() : "--";
    return frame.position() != 0 || !(name.contains("--") || name.equals("signal"));
  }

  /**
   * Returns the lines under a heading, or nothing when they would only repeat the form that failed.
   */
  String render() {
    boolean repeatsForm = frames.size() == 1 && frames.get(0).position() == position;
    return frames.isEmpty() || repeatsForm ? "" : "Backtrace:\n" + lines();
  }

  String lines() {
    return lines(MAX_LINES);
  }

  String lines(int maxLines) {
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (int lines = 0; next < frames.size() && lines < maxLines; ) {
      int cycle = cycleAt(next);
      int length = Math.max(1, cycle);
      frames.subList(next, next + length).forEach(frame -> text.append(line(frame)));
      int repeats = cycle == 0 ? 0 : repeats(next, cycle);
      if (repeats > 0) {
        text.append("  ... ")
            .append(cycle == 1 ? "this call" : "these " + cycle + " calls")
            .append(" repeated " + repeats + " more times\n");
      }
      next += length * (repeats + 1);
      lines += length;
    }
    int hidden = frames.size() - next + omitted;
    return hidden == 0 ? text.toString() : text + "  ... " + hidden + " more calls\n";
  }

  /** Returns the length of the shortest run of calls that repeats from here on, or 0. */
  private int cycleAt(int start) {
    for (int length = 1; length <= LONGEST_CYCLE; length++) {
      if (repeats(start, length) >= LEAST_REPEATS) {
        return length;
      }
    }
    return 0;
  }

  private int repeats(int start, int length) {
    int end = start + length;
    while (end < frames.size() && isSameCall(frames.get(end), frames.get(end - length))) {
      end++;
    }
    return (end - start) / length - 1;
  }

  private static boolean isSameCall(Frame one, Frame other) {
    return one.position() == other.position()
        && (one.function() == other.function() || !(one.function() instanceof Symbol));
  }

  private String line(Frame frame) {
    Object function =
        frame.function() instanceof Symbol ? frame.function() : lisp.intern("<lambda>");
    String call = BriefPrinting.prin1(lisp, new Cons(function, frame.arguments()));
    Place place = lisp.sources().locate(frame.position());
    return "  "
        + TerminalText.harmless(
            TerminalText.shortened(call, MAX_CALL_WIDTH)
                + (place == null ? "" : "  at " + ErrorReport.where(place)))
        + "\n";
  }
}
