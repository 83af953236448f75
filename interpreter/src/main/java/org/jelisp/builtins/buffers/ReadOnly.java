package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.data.text.TextProperties;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Refuses changes to a read-only buffer and to read-only text. */
public final class ReadOnly {
  private final Interpreter lisp;
  private final PropertyLookup lookup;
  private final Symbol bufferReadOnly;
  private final Symbol inhibit;
  private final Symbol readOnly;

  public ReadOnly(Interpreter lisp) {
    this.lisp = lisp;
    lookup = lisp.part(PropertyLookup.class);
    bufferReadOnly = lisp.intern("buffer-read-only");
    inhibit = lisp.intern("inhibit-read-only");
    readOnly = lisp.intern("read-only");
  }

  /** Signal an error if the buffer is read-only, unless the text at POSITION is exempt. */
  @Primitive("barf-if-buffer-read-only")
  void checkBuffer(@Opt @Nullable Long position) {
    Buffer buffer = lisp.currentBuffer();
    checkBuffer(buffer, position == null ? buffer.point() : Region.saturate(position));
  }

  private void checkBuffer(Buffer buffer, int position) {
    if (lisp.valueOrNil(bufferReadOnly) != NIL
        && lisp.valueOrNil(inhibit) == NIL
        && lookup.ofText(buffer, buffer.clamp(position), inhibit) == NIL) {
      throw Signals.of("buffer-read-only", buffer);
    }
  }

  /** Signals unless a range may change, or text may be inserted at an empty one. */
  void check(int start, int end) {
    Buffer buffer = lisp.currentBuffer();
    checkBuffer(buffer, start);
    TextProperties properties = buffer.text().properties();
    if (properties == null || !Lists.isList(lisp.valueOrNil(inhibit))) {
      return;
    }
    if (start < end) {
      for (TextProperties.Run run : properties.runs(start - 1, end - 1)) {
        if (lookup.in(run.plist(), inhibit) == NIL) {
          refuse(lookup.in(run.plist(), readOnly));
        }
      }
      return;
    }
    Object after = lookup.ofText(buffer, start, readOnly);
    Object before = start > buffer.pointMin() ? lookup.ofText(buffer, start - 1, readOnly) : NIL;
    if (after != NIL
        && lisp.part(Stickiness.class).sticksAtFront(buffer.plistAt(start), readOnly)) {
      refuse(after);
    }
    if (before != NIL
        && lisp.part(Stickiness.class).sticksAtRear(buffer.plistAt(start - 1), readOnly)) {
      refuse(before);
    }
  }

  private void refuse(Object reason) {
    if (reason != NIL && Lists.memq(reason, lisp.valueOrNil(inhibit)) == NIL) {
      throw reason instanceof LispString
          ? Signals.of("text-read-only", reason)
          : Signals.of("text-read-only");
    }
  }
}
