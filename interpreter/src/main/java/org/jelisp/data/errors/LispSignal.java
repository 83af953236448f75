package org.jelisp.data.errors;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Obarray;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;

/**
 * A Lisp error or other condition.
 *
 * <p>Code with no interpreter at hand names symbols by {@link Name}; whoever catches the signal
 * resolves them. The backtrace grows while the signal leaves each call, so calls that return pay
 * nothing for it.
 */
public class LispSignal extends NonLocalExit {
  /** A symbol yet to be interned. */
  public record Name(String text) {}

  /** A call: a function or its name, its arguments, and its source position or 0. */
  public record Frame(Object function, Object arguments, int position) {}

  private static final int MAX_FRAMES = 100;
  private static final int MAX_NAMED = 16;

  private final Cons error;
  private final List<Frame> frames = new ArrayList<>();
  private int omittedFrames;
  private int position;
  private boolean offered;
  private int firstPassedHeight = Integer.MAX_VALUE;

  public LispSignal(Object symbol, Object data) {
    this.error = new Cons(symbol, data);
  }

  /** Returns (SYMBOL . DATA), as {@code condition-case} binds it. */
  public Cons error(Obarray obarray) {
    if (error.car instanceof Name) {
      // Names come first; what follows may be a list of the program's own, even a circular one.
      Object rest = error;
      for (int left = MAX_NAMED; left > 0 && rest instanceof Cons cell; left--, rest = cell.cdr) {
        if (cell.car instanceof Name name) {
          cell.car = obarray.intern(name.text);
        }
      }
    }
    return error;
  }

  /** Returns the name of the error symbol. */
  public String name() {
    return error.car instanceof Name name ? name.text : error.car.toString();
  }

  /** Tells whether {@code condition} is among the signal's {@code error-conditions}. */
  public boolean isA(Object condition, Obarray obarray) {
    return error(obarray).car instanceof Symbol symbol
        && obarray.get(symbol, obarray.intern("error-conditions")) instanceof Cons conditions
        && Lists.memq(condition, conditions) != NIL;
  }

  /** Returns the innermost known source position, or 0. */
  public int position() {
    return position;
  }

  /** Notes a source position, unless one further in is known. */
  public LispSignal at(int sourcePosition) {
    if (position == 0) {
      position = sourcePosition;
    }
    return this;
  }

  /** Tells whether the code that runs where an error is signalled has had its turn. */
  public boolean wasOffered() {
    return offered;
  }

  public LispSignal offered() {
    offered = true;
    return this;
  }

  /** Has it pass by the handlers at this height of their stack, and by all above. */
  public LispSignal passHandlersFrom(int height) {
    firstPassedHeight = Math.min(firstPassedHeight, height);
    return this;
  }

  public boolean mayBeHandledAt(int height) {
    return height < firstPassedHeight;
  }

  public void leave(Frame call) {
    at(call.position);
    if (frames.size() < MAX_FRAMES) {
      frames.add(call);
    } else {
      omittedFrames++;
    }
  }

  /** Returns the calls left so far, innermost first. */
  public List<Frame> frames() {
    return Collections.unmodifiableList(frames);
  }

  /** Returns how many outer calls {@link #frames} leaves out. */
  public int omittedFrames() {
    return omittedFrames;
  }

  @Override
  public String getMessage() {
    return name();
  }
}
