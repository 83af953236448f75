package org.jelisp.builtins.buffers;

import java.util.function.IntUnaryOperator;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.eval.Interpreter;

/**
 * Changes the current buffer as Lisp expects: read-only text is refused, hooks run, and undo is
 * recorded. Callers have checked that positions are accessible.
 */
public final class Edits {
  private static final LispString NOTHING = LispString.of("");

  private final Interpreter lisp;
  private final ReadOnly readOnly;
  private final ChangeHooks hooks;
  private final UndoLog undo;

  public Edits(Interpreter lisp) {
    this.lisp = lisp;
    readOnly = lisp.part(ReadOnly.class);
    hooks = lisp.part(ChangeHooks.class);
    undo = lisp.part(UndoLog.class);
  }

  /** Inserts before point. */
  public void insert(LispString string) {
    insert(string, false, false);
  }

  /** Inserts before point, perhaps with the sticky properties around it, or before all markers. */
  public void insert(LispString string, boolean inherit, boolean beforeMarkers) {
    int length = string.length();
    if (length == 0) {
      return;
    }
    lisp.budget().spendOnText(length);
    Buffer buffer = lisp.currentBuffer();
    Object watchers = begin(buffer.point(), buffer.point());
    int start = buffer.point();
    undo.recordInsertion(buffer, start, length);
    if (inherit && buffer.text().properties() != null) {
      Object inherited = lisp.part(Stickiness.class).inheritedAt(buffer, start);
      buffer.replace(start, start, string, beforeMarkers);
      Stickiness.inherit(buffer, start, length, inherited);
    } else {
      buffer.replace(start, start, string, beforeMarkers);
    }
    buffer.setPoint(start + length);
    hooks.after(watchers, start, start + length, 0);
  }

  public void delete(int start, int end) {
    replace(start, end, NOTHING);
  }

  /**
   * Replaces a range as one change. Point and markers inside it go to its start, and those at its
   * end stay at its end.
   */
  public void replace(int from, int to, LispString string) {
    replace(from, to, string, false);
  }

  /** Replaces a range, and puts point after the new text before the hooks see the change. */
  public void replaceBeforePoint(int from, int to, LispString string) {
    replace(from, to, string, true);
  }

  private void replace(int from, int to, LispString string, boolean movesPoint) {
    if (from == to && string.length() == 0) {
      if (movesPoint) {
        lisp.currentBuffer().setPoint(from);
      }
      return;
    }
    Buffer buffer = lisp.currentBuffer();
    Object watchers = begin(from, to);
    // A hook may have shortened the text.
    int start = buffer.clamp(from);
    int end = buffer.clamp(to);
    undo.recordReplacement(buffer, start, end, string.length());
    buffer.replace(start, end, string, false);
    if (movesPoint) {
      buffer.setPoint(start + string.length());
    }
    if (!buffer.overlays().isEmpty()) {
      lisp.part(Overlays.class).evaporate(buffer, start);
    }
    hooks.after(watchers, start, start + string.length(), end - start);
  }

  /** Overwrites characters from {@code start} on, and leaves markers and properties in place. */
  void overwrite(int start, int[] characters) {
    Buffer buffer = lisp.currentBuffer();
    int end = start + characters.length;
    Object watchers = begin(start, end);
    Point.requireAccessible(buffer, end);
    undo.recordOverwrite(buffer, start, end);
    for (int i = 0; i < characters.length; i++) {
      buffer.text().setCharAt(start - 1 + i, characters[i]);
    }
    buffer.text().noteChange(start - 1, true);
    hooks.after(watchers, start, end, characters.length);
  }

  /** Replaces a range by text as long, and sends point and markers where {@code move} says. */
  void rearrange(int start, int end, LispString string, IntUnaryOperator move) {
    Buffer buffer = lisp.currentBuffer();
    Object watchers = begin(start, end);
    Point.requireAccessible(buffer, end);
    undo.recordOverwrite(buffer, start, end);
    buffer.rewrite(start, end, string, move);
    hooks.after(watchers, start, end, end - start);
  }

  /** Checks and announces a change; the result is for {@link ChangeHooks#after}. */
  Object begin(int start, int end) {
    readOnly.check(start, end);
    return hooks.before(start, end);
  }
}
