package org.jelisp.builtins.printing;

import org.jelisp.builtins.buffers.Edits;
import org.jelisp.builtins.buffers.Lines;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Input;
import org.jelisp.syntax.Reader;
import org.jelisp.syntax.SyntaxError;

/** Buffers and markers as the streams of {@code print} and {@code read}. */
public final class BufferStreams {
  private final Interpreter lisp;

  public BufferStreams(Interpreter lisp) {
    this.lisp = lisp;
  }

  static boolean isMultibyte(Object stream) {
    return bufferOf(stream).isMultibyte();
  }

  static boolean isAtLineStart(Object stream) {
    Buffer buffer = bufferOf(stream);
    int position = positionOf(stream);
    return position <= buffer.pointMin() || buffer.charAfter(position - 1) == '\n';
  }

  /** Inserts text at the stream's position, and moves the stream past it. */
  void insert(LispString text, Object stream) {
    Buffer buffer = bufferOf(stream);
    int position = positionOf(stream);
    if (position != buffer.clamp(position)) {
      throw Signals.of("error", "Marker is outside the accessible part of the buffer", stream);
    }
    Buffer previous = lisp.currentBuffer();
    int point = buffer.point();
    lisp.setCurrentBuffer(buffer);
    buffer.setPoint(position);
    try {
      lisp.part(Edits.class).insert(text);
    } finally {
      if (stream instanceof Marker marker) {
        int end = buffer.point();
        marker.set(buffer, end);
        buffer.setPoint(point < position ? point : point + end - position);
      }
      lisp.setCurrentBuffer(previous);
    }
  }

  /** Reads a form at the stream's position, and moves the stream past what was read. */
  Object read(Object stream, Reading reading) {
    Buffer buffer = bufferOf(stream);
    int limit = buffer.pointMax() - 1;
    Reader reader = reading.reader(stream, new Input.OfText(buffer, limit), positionOf(stream) - 1);
    try {
      Object form = reader.nextRequired();
      move(stream, reader.offset() + 1);
      return form;
    } catch (SyntaxError error) {
      int stop = error.isIncomplete() ? limit : Math.max(reader.offset(), error.offset() + 1);
      move(stream, stop + 1);
      boolean showsPlace = stream instanceof Buffer && error.name().equals("invalid-read-syntax");
      throw showsPlace ? withLineAndColumn(error, buffer) : error;
    }
  }

  private LispSignal withLineAndColumn(SyntaxError error, Buffer buffer) {
    long line = 1;
    for (int position = buffer.pointMin(); position < buffer.point(); position++) {
      line += buffer.charAfter(position) == '\n' ? 1 : 0;
    }
    Cons original = error.error(lisp.obarray());
    ListBuilder data = new ListBuilder();
    data.addAll(original.cdr);
    data.add(line);
    data.add((long) buffer.point() - Lines.start(buffer, buffer.point()));
    return new LispSignal(original.car, data.build());
  }

  private static void move(Object stream, int position) {
    if (stream instanceof Marker marker) {
      marker.set(marker.buffer(), position);
    } else {
      Buffer.from(stream).setPoint(position);
    }
  }

  private static int positionOf(Object stream) {
    return stream instanceof Marker marker ? marker.position() : Buffer.from(stream).point();
  }

  private static Buffer bufferOf(Object stream) {
    Buffer buffer = stream instanceof Marker marker ? marker.buffer() : Buffer.from(stream);
    if (buffer == null) {
      throw Signals.error("Marker does not point anywhere");
    }
    if (!buffer.isLive()) {
      throw Signals.error("Selecting deleted buffer");
    }
    return buffer;
  }
}
