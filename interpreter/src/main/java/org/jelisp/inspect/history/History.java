package org.jelisp.inspect.history;

import java.util.List;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * All that bears on the value of one name.
 *
 * @param type in words, if it has one
 * @param standard null if there is none, or it is unknown
 * @param value null if there is none, or it is unknown; for a face, its attributes
 * @param guessed whether the value rests on something that only the editor knows
 * @param library the one that declares it, if start-up does not load that
 * @param steps those that ran in their order, and then the others
 * @param functions those of a hook, in running order
 */
public record History(
    Symbol name,
    Kind kind,
    @Nullable String type,
    @Nullable Object standard,
    @Nullable Object value,
    boolean guessed,
    @Nullable String library,
    List<LoadStep> steps,
    List<Member> functions) {

  /** What a name is. */
  public enum Kind {
    OPTION,
    VARIABLE,
    HOOK,
    FACE
  }

  /** A function on a hook. No step has added one of the hook's standard value. */
  public record Member(Object function, Number depth, @Nullable LoadStep addedBy) {}

  /** Returns the last of the steps that win, or null if the standard value stands. */
  public @Nullable LoadStep winner() {
    return steps.stream().filter(LoadStep::wins).reduce((one, later) -> later).orElse(null);
  }
}
