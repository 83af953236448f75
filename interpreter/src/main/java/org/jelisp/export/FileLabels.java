package org.jelisp.export;

import java.util.Map;
import org.jelisp.custom.types.Excerpt;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.inspect.Inspection.Skip;

/** Names files in reports as the user named them on the command line. */
public final class FileLabels {
  private final Map<String, String> given;

  /** {@code given} has the user's spelling for each absolute name. */
  public FileLabels(Map<String, String> given) {
    this.given = Map.copyOf(given);
  }

  public String of(Place place) {
    return of(place.source().name());
  }

  public String of(String file) {
    return given.getOrDefault(file, file);
  }

  /** Returns FILE:LINE:COLUMN. */
  public String where(Place place) {
    return of(place) + ":" + place.line() + ":" + place.column();
  }

  /** Returns a skipped form as one line of text. */
  public String describe(Skip skip) {
    return where(skip.form().place()) + ": skipped: " + skip.reason();
  }

  /** Returns a skipped form as a JSON object. */
  public Map<String, Object> toJson(Skip skip) {
    Place place = skip.form().place();
    return Json.object(
        "file",
        of(place),
        "line",
        place.line(),
        "column",
        place.column(),
        "form",
        Excerpt.of(skip.form().code()),
        "reason",
        skip.reason());
  }
}
