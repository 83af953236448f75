package org.jelisp.check;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.data.Cons;
import org.jelisp.data.SourceMap;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.TopForm;
import org.jspecify.annotations.Nullable;

/** Collects what one rule finds. */
final class Findings {
  /** A finding in the making. */
  static final class Problem {
    final Place place;
    final @Nullable TopForm form;
    private final String message;
    private final List<String> notes = new ArrayList<>();
    private @Nullable Object part;
    private @Nullable String fix;

    private Problem(Place place, @Nullable TopForm form, String message) {
      this.place = place;
      this.form = form;
      this.message = message;
    }

    /** Names the code or data at fault. */
    Problem in(Object faulty) {
      part = faulty;
      return this;
    }

    Problem note(String label, Object value) {
      notes.add(label + ": " + Excerpt.of(value));
      return this;
    }

    void fix(@Nullable String advice) {
      fix = advice;
    }

    Finding toFinding(Rule rule, SourceMap sources) {
      Place written =
          part instanceof Cons list && isWrittenInForm(list) ? sources.locate(list.position) : null;
      List<String> all = new ArrayList<>(notes);
      if (written == null && part != null) {
        all.add(0, "in: " + Excerpt.of(part));
      }
      return new Finding(rule, place, message, written == null ? place : written, all, fix);
    }

    private boolean isWrittenInForm(Cons list) {
      return list.position != 0
          && form != null
          && Forms.find(
                  form.code(),
                  each -> each instanceof Cons other && other.position == list.position)
              != null;
    }
  }

  private final List<Problem> found = new ArrayList<>();

  Problem add(TopForm form, String message) {
    return add(new Problem(form.place(), form, message));
  }

  /** Adds a problem in text that is no form. */
  void add(Place place, String message) {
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
  static String code(Object value) {
    return "`" + Excerpt.of(value) + "`";
  }

  static @Nullable String didYouMean(@Nullable String name) {
    return name == null ? null : "did you mean `" + name + "`?";
  }
}
