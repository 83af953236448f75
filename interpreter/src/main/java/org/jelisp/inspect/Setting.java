package org.jelisp.inspect;

import java.util.List;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A value that inspected code gave to a variable.
 *
 * @param form the top-level form that was running
 * @param position where the call that gave it is written, which may be in some function
 * @param value null if it could not be computed, or waits for the option's declaration
 * @param guessed whether the value, or the way to the call, rests on something unknown here
 * @param before the state of the variable just before
 * @param order how many top-level forms had begun
 * @param enclosing the other top-level forms that were under way
 */
public record Setting(
    TopForm form,
    int position,
    Means means,
    Symbol variable,
    Object expression,
    @Nullable Object value,
    boolean guessed,
    State before,
    int order,
    List<TopForm> enclosing) {

  /**
   * What a variable was like at some time.
   *
   * @param value null if it was void
   * @param declared whether the library that declares it as an option was loaded
   * @param bufferLocal whether a {@code setq} would reach only the current buffer
   */
  public record State(@Nullable Object value, boolean declared, boolean bufferLocal) {}

  /** What the runs of one piece of source have in common. */
  public record Key(int position, Symbol variable) {
    // Written out, since the first use of a record's own takes 20 ms.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && position == key.position && variable == key.variable;
    }

    @Override
    public int hashCode() {
      return position + variable.hashCode();
    }
  }

  public Key key() {
    return new Key(position, variable);
  }

  Setting withValue(Object computed, boolean computedByGuess) {
    return new Setting(
        form,
        position,
        means,
        variable,
        expression,
        computed,
        guessed || computedByGuess,
        before,
        order,
        enclosing);
  }
}
