package org.jelisp.check;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.inspect.TopForm;
import org.jelisp.inspect.source.Edit;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** Collects what one rule finds. */
public final class Findings {
  /** A finding in the making. */
  public static final class Problem {
    final Place place;
    final @Nullable TopForm form;
    private final String message;
    private final List<String> notes = new ArrayList<>();
    private @Nullable Written spot;
    private List<Edit> edits = List.of();
    private @Nullable String fix;

    private Problem(Place place, @Nullable TopForm form, String message) {
      this.place = place;
      this.form = form;
      this.message = message;
    }

    /** Places it; by default all of its form is at fault. */
    public Problem at(Written faulty) {
      spot = faulty;
      return this;
    }

    /** Places it, and shows {@code piece} in a note unless the source does. */
    public Problem at(Written faulty, Object piece) {
      if (!faulty.isExact()) {
        notes.add(0, "in: " + Excerpt.of(piece));
      }
      return at(faulty);
    }

    /** Places it at a piece of its form's code or data. */
    public Problem in(Object piece) {
      return at(whole().find(piece), piece);
    }

    public Problem note(String label, Object value) {
      notes.add(label + ": " + Excerpt.of(value));
      return this;
    }

    public void fix(@Nullable String advice) {
      fix = advice;
    }

    /** Gives advice, with edits that carry it out. There must be no other right answer. */
    public void fix(@Nullable String advice, List<Edit> changes) {
      fix = advice;
      edits = changes;
    }

    Finding toFinding(Rule rule) {
      Written faulty = spot != null ? spot : whole();
      return new Finding(rule, place, message, faulty.span(), notes, fix, edits);
    }

    private Written whole() {
      return form == null ? Written.formAt(place) : form.written();
    }
  }

  private final List<Problem> found = new ArrayList<>();

  public Problem add(TopForm form, String message) {
    return add(new Problem(form.place(), form, message));
  }

  /** Adds a problem in text that is no form. */
  public void add(Place place, String message) {
    add(new Problem(place, null, message));
  }

  private Problem add(Problem problem) {
    found.add(problem);
    return problem;
  }

  List<Problem> all() {
    return found;
  }

  /** Returns a value as it is quoted in messages. */
  public static String code(Object value) {
    return "`" + Excerpt.of(value) + "`";
  }

  public static @Nullable String didYouMean(@Nullable String name) {
    return name == null ? null : "did you mean `" + name + "`?";
  }
}
