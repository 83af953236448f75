package org.jelisp.builtins.buffers;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jelisp.data.LispString;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.regex.SyntaxClass;

/** Primitives that move over characters of a set. */
public final class Skipping {
  private static final int MAX_REMEMBERED = 64;

  private final Interpreter lisp;
  private final Map<String, SkipSet> sets = new HashMap<>();

  public Skipping(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Move forward over the characters in STRING, up to LIM, and return the distance. STRING is like
   * the inside of brackets in a regexp, except that a backslash quotes the next character.
   */
  @Primitive("skip-chars-forward")
  int charsForward(LispString string, @Opt Object lim) {
    return forward(inSet(string), lim);
  }

  /** Move back over the characters in STRING, down to LIM, and return the negative distance. */
  @Primitive("skip-chars-backward")
  int charsBackward(LispString string, @Opt Object lim) {
    return backward(inSet(string), lim);
  }

  /**
   * Move forward over characters of the syntax classes in SYNTAX, up to LIM; return the distance. A
   * leading ^ means the other classes.
   */
  @Primitive("skip-syntax-forward")
  int syntaxForward(String syntax, @Opt Object lim) {
    return forward(inClasses(syntax), lim);
  }

  /**
   * Move back over characters of the classes in SYNTAX, down to LIM; return the negative distance.
   */
  @Primitive("skip-syntax-backward")
  int syntaxBackward(String syntax, @Opt Object lim) {
    return backward(inClasses(syntax), lim);
  }

  private IntPredicate inSet(LispString description) {
    if (sets.size() > MAX_REMEMBERED) {
      sets.clear();
    }
    SkipSet set = sets.get(description.toString());
    if (set == null) {
      set = new SkipSet(lisp, description);
      sets.put(description.toString(), set);
    }
    return set;
  }

  private IntPredicate inClasses(String designators) {
    int listed = 0;
    for (int i = 0; i < designators.length(); i++) {
      int kind = SyntaxClass.of(designators.charAt(i));
      listed |= kind < 0 ? 0 : 1 << kind;
    }
    int classes = designators.startsWith("^") ? ~listed : listed;
    return new InClasses(new SyntaxView(lisp), classes);
  }

  private record InClasses(SyntaxView view, int classes) implements IntPredicate {
    @Override
    public boolean test(int position) {
      return (classes >> view.classAt(position) & 1) != 0;
    }
  }

  private int forward(IntPredicate skipped, Object limit) {
    Buffer buffer = lisp.currentBuffer();
    int stop = buffer.clamp(Region.position(limit, buffer.pointMax()));
    int at = buffer.point();
    while (at < stop && skipped.test(at)) {
      at++;
    }
    return moveTo(buffer, at);
  }

  private int backward(IntPredicate skipped, Object limit) {
    Buffer buffer = lisp.currentBuffer();
    int stop = buffer.clamp(Region.position(limit, buffer.pointMin()));
    int at = buffer.point();
    while (at > stop && skipped.test(at - 1)) {
      at--;
    }
    return moveTo(buffer, at);
  }

  private static int moveTo(Buffer buffer, int position) {
    int distance = position - buffer.point();
    buffer.setPoint(position);
    return distance;
  }
}
