package org.jelisp.builtins.printing;

import org.jelisp.builtins.buffers.Buffers;
import org.jelisp.builtins.buffers.Lines;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** The *Messages* buffer, where a message that repeats is counted instead of written again. */
public final class MessageLog {
  private final Interpreter lisp;

  /** The buffer and its tick after the last entry. If either differs, someone else changed it. */
  private @Nullable Buffer lastBuffer;

  private long lastTick;
  private String lastText = "";
  private int lastLength;
  private long repeats;
  private long lines;

  public MessageLog(Interpreter lisp) {
    this.lisp = lisp;
  }

  void add(String text) {
    Object limit = lisp.valueOrNil(lisp.intern("message-log-max"));
    if (limit == Symbol.NIL) {
      return;
    }
    Buffer buffer = lisp.part(Buffers.class).named("*Messages*", true);
    buffer.widen();
    boolean untouched = buffer == lastBuffer && buffer.text().charsTick() == lastTick;
    if (!untouched) {
      lines = countLines(buffer, 1);
    }
    boolean isRepeat = untouched && text.equals(lastText) && text.indexOf('\n') < 0;
    append(buffer, text, isRepeat && lastLength <= buffer.length());
    for (; limit instanceof Long max && lines > Math.max(max, 0); lines--) {
      buffer.replace(1, Lines.end(buffer, 1) + 1, LispString.of(""), false);
    }
    lastBuffer = buffer;
    lastTick = buffer.text().charsTick();
  }

  private void append(Buffer buffer, String text, boolean isRepeat) {
    repeats = isRepeat ? repeats + 1 : 1;
    LispString entry = LispString.of(text + (isRepeat ? " [" + repeats + " times]\n" : "\n"));
    int end = buffer.pointMax();
    boolean pointFollows = buffer.point() == end;
    buffer.replace(isRepeat ? end - lastLength : end, end, entry, false);
    if (pointFollows) {
      buffer.setPoint(buffer.pointMax());
    }
    lines += isRepeat ? 0 : countLines(buffer, end);
    lastText = text;
    lastLength = entry.length();
  }

  private static int countLines(Buffer buffer, int start) {
    int count = 0;
    for (int position = start; position < buffer.pointMax(); position++) {
      count += buffer.charAfter(position) == '\n' ? 1 : 0;
    }
    return count;
  }
}
