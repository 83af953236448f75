package org.jelisp.builtins.buffers;

import org.jelisp.data.buffers.Anchor;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.eval.Analyzer;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.ScopedForm;
import org.jelisp.eval.Subr;
import org.jelisp.eval.nodes.Node;

/** The special forms that restore point and narrowing. */
public final class Excursions {
  private Excursions() {}

  /** Evaluate BODY, then restore the current buffer and its point. */
  @Primitive(value = "save-excursion", kind = Subr.Kind.SPECIAL_FORM)
  static Node saveExcursion(Analyzer analyzer, Object... body) {
    Interpreter lisp = analyzer.lisp;
    return analyzer.scoped(
        new ScopedForm() {
          @Override
          public Runnable enter() {
            return new SavedPoint(lisp);
          }
        },
        body);
  }

  /** Evaluate BODY, then restore the narrowing of the buffer that was current. */
  @Primitive(value = "save-restriction", kind = Subr.Kind.SPECIAL_FORM)
  static Node saveRestriction(Analyzer analyzer, Object... body) {
    Interpreter lisp = analyzer.lisp;
    return analyzer.scoped(
        new ScopedForm() {
          @Override
          public Runnable enter() {
            return new SavedRestriction(lisp.currentBuffer());
          }
        },
        body);
  }

  private static final class SavedPoint implements Runnable {
    private final Interpreter lisp;
    private final Buffer buffer;
    private final Anchor point;

    SavedPoint(Interpreter lisp) {
      this.lisp = lisp;
      buffer = lisp.currentBuffer();
      point = buffer.anchors().place(new Anchor(false), buffer.point());
    }

    @Override
    public void run() {
      buffer.anchors().remove(point);
      if (buffer.isLive()) {
        lisp.setCurrentBuffer(buffer);
        buffer.setPoint(point.position());
      }
    }
  }

  private static final class SavedRestriction implements Runnable {
    private final Buffer buffer;
    private final boolean narrowed;
    private final Anchor start;
    private final Anchor end;

    SavedRestriction(Buffer buffer) {
      this.buffer = buffer;
      narrowed = buffer.isNarrowed();
      start = buffer.anchors().place(new Anchor(false), buffer.pointMin());
      end = buffer.anchors().place(new Anchor(true), buffer.pointMax());
    }

    @Override
    public void run() {
      buffer.anchors().remove(start);
      buffer.anchors().remove(end);
      if (narrowed && buffer.isLive()) {
        buffer.narrow(start.position(), end.position());
      } else {
        buffer.widen();
      }
    }
  }
}
