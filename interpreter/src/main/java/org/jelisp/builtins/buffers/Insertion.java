package org.jelisp.builtins.buffers;

import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Expect;
import org.jelisp.data.errors.Heap;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.text.Chars;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** Primitives that insert and delete text. */
public final class Insertion {
  private final Interpreter lisp;
  private final Edits edits;

  public Insertion(Interpreter lisp) {
    this.lisp = lisp;
    edits = lisp.part(Edits.class);
  }

  /** Returns a string of one character repeated, empty if the count is not positive. */
  static LispString repeated(Interpreter lisp, int character, long count) {
    int length = Heap.fitting(Math.max(0, count), Byte.BYTES);
    lisp.budget().spendOnText(length);
    return LispString.repeated(character, length, false);
  }

  private void insertAll(Object[] pieces, boolean inherit, boolean beforeMarkers) {
    for (Object piece : pieces) {
      if (piece instanceof LispString string) {
        edits.insert(string, inherit, beforeMarkers);
      } else if (Chars.isCharacter(piece)) {
        edits.insert(repeated(lisp, Expect.character(piece), 1), inherit, beforeMarkers);
      } else {
        throw Signals.wrongType("char-or-string-p", piece);
      }
    }
  }

  /** Insert ARGS, which are strings or characters, before point. */
  @Primitive("insert")
  void insert(Object... args) {
    insertAll(args, false, false);
  }

  /** Insert ARGS before point, with the sticky properties of the text around. */
  @Primitive("insert-and-inherit")
  void insertAndInherit(Object... args) {
    insertAll(args, true, false);
  }

  /** Insert ARGS before point and before any markers there. */
  @Primitive("insert-before-markers")
  void insertBeforeMarkers(Object... args) {
    insertAll(args, false, true);
  }

  /** Insert ARGS before point and any markers there, with the sticky properties around. */
  @Primitive("insert-before-markers-and-inherit")
  void insertBeforeMarkersAndInherit(Object... args) {
    insertAll(args, true, true);
  }

  /** Insert COUNT copies of CHARACTER, with the sticky properties around if INHERIT. */
  @Primitive("insert-char")
  void insertChar(int character, @Opt Object count, boolean inherit) {
    edits.insert(repeated(lisp, character, Region.count(count)), inherit, false);
  }

  /** Insert COUNT copies of the byte VALUE, with the sticky properties around if INHERIT. */
  @Primitive("insert-byte")
  void insertByte(long value, Object count, @Opt boolean inherit) {
    if (value < 0 || value > 0xFF) {
      throw Signals.argsOutOfRange(value, 0, 0xFF);
    }
    insertChar(Chars.fromByte((int) value), count, inherit);
  }

  /** Insert the text of BUFFER from START to END, by default all that is accessible. */
  @Primitive("insert-buffer-substring")
  void insertFrom(Object buffer, @Opt Object start, Object end) {
    Buffer source = lisp.part(Buffers.class).requireLive(buffer);
    Region region = Region.orWhole(source, start, end);
    edits.insert(source.substring(region.start(), region.end()));
  }

  /** Delete the text between START and END. */
  @Primitive("delete-region")
  void delete(Object start, Object end) {
    Region region = Region.in(lisp.currentBuffer(), start, end);
    edits.delete(region.start(), region.end());
  }

  /** Delete the text between START and END, and return it. */
  @Primitive("delete-and-extract-region")
  LispString extract(Object start, Object end) {
    Region region = Region.in(lisp.currentBuffer(), start, end);
    LispString text = lisp.currentBuffer().substring(region.start(), region.end());
    edits.delete(region.start(), region.end());
    return text;
  }

  /** Delete N characters after point, or before it if N is negative; kill them if KILLFLAG. */
  @Primitive("delete-char")
  void deleteChars(long n, @Opt boolean killflag) {
    Buffer buffer = lisp.currentBuffer();
    int other = buffer.point() + Region.saturate(n);
    Point.requireAccessible(buffer, other);
    if (killflag) {
      lisp.call("kill-region", (long) buffer.point(), (long) other);
    } else {
      edits.delete(Math.min(buffer.point(), other), Math.max(buffer.point(), other));
    }
  }

  /** Delete all text of the current buffer, and remove its narrowing. */
  @Primitive("erase-buffer")
  void erase() {
    Buffer buffer = lisp.currentBuffer();
    buffer.widen();
    edits.delete(1, buffer.pointMax());
  }
}
