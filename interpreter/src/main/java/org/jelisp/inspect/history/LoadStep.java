package org.jelisp.inspect.history;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Equality;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.inspect.Means;
import org.jspecify.annotations.Nullable;

/** Something that changes a setting, or is written so as to. It is filled in while tracing. */
public final class LoadStep {
  /** What has become of a step. */
  public enum Outcome {
    APPLIED,
    /** It reached only the buffer that was current. */
    BUFFER_LOCAL,
    /** It runs once a library is loaded, which start-up does not do. */
    WAITS,
    NOT_RUN,
    /** Its value cannot be computed outside the editor. */
    FAILED
  }

  /** The position of the code that ran, by which it is matched with what is written. */
  final int position;

  @Nullable Place place;
  String means;
  Object value;
  Outcome outcome = Outcome.APPLIED;
  List<Object> added = List.of();
  List<Object> removed = List.of();
  final List<String> remarks = new ArrayList<>();
  @Nullable Place trigger;
  boolean dependsOnEditor;
  boolean wins;
  boolean winsInPart;
  boolean replacesDefault;

  /** The theme whose entry it is; `user' for a saved one. */
  @Nullable Object theme;

  LoadStep(int position, @Nullable Place place, String means, Object value) {
    this.position = position;
    this.place = place;
    this.means = means;
    this.value = value;
  }

  public @Nullable Place place() {
    return place;
  }

  /** Returns what does it, such as "setq" or "theme wombat". */
  public String means() {
    return means;
  }

  /** Returns the value that it gave, or if it gave none the expression for that. */
  public Object value() {
    return value;
  }

  public Outcome outcome() {
    return outcome;
  }

  /** Returns the elements that it put into a list, if it kept that list's other elements. */
  public List<Object> added() {
    return added;
  }

  /** Returns the functions that it took off a hook. */
  public List<Object> removed() {
    return removed;
  }

  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  /** Returns where a theme was enabled or disabled, if that is what applied it. */
  public @Nullable Place trigger() {
    return trigger;
  }

  public boolean dependsOnEditor() {
    return dependsOnEditor;
  }

  public boolean wins() {
    return wins;
  }

  /** Tells whether what it gave is made of the value before. */
  boolean extendsList() {
    return means.startsWith("add-") || means.contains("push") || means.equals("remove-hook");
  }

  /** Tells whether it is a saved entry or a theme's. */
  public boolean isEntry() {
    return theme != null;
  }

  /** Tells whether it is an entry that Customize has saved in a file. */
  public boolean isSavedIn(String file) {
    return theme != null
        && Means.ofTheme(theme) == Means.SAVED
        && place != null
        && Pitfalls.isSame(place.source().name(), file);
  }

  /** Tells whether it waits for a library, and will then replace the default value. */
  public boolean overridesLater() {
    return outcome == Outcome.WAITS && replacesDefault;
  }

  /** Tells whether this winner undoes some of what a saved entry asks for. */
  public boolean outranks(LoadStep entry) {
    return entry.wins ? entry.winsInPart : !Equality.equal(value, entry.value);
  }
}
