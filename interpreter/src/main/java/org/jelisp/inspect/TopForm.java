package org.jelisp.inspect;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.inspect.source.Written;
import org.jspecify.annotations.Nullable;

/** One evaluation of a top-level form: its code as it was read, and where it begins. */
public final class TopForm {
  private final Object code;
  private final Place place;
  private final int order;
  private @Nullable Written written;

  TopForm(Object code, Place place, int order) {
    this.order = order;
    this.code = code;
    this.place = place;
  }

  public Object code() {
    return code;
  }

  public Place place() {
    return place;
  }

  /** Returns how many top-level forms had begun before it. */
  public int order() {
    return order;
  }

  /** Returns its source position, as a cons would have it. */
  public int position() {
    return place.source().base() + place.offset();
  }

  /** Returns its source, which is taken apart only when this is first called. */
  public Written written() {
    if (written == null) {
      written = Written.formAt(place);
    }
    return written;
  }

  /** Returns the absolute name of its file. */
  public String file() {
    return place.source().name();
  }

  /** Returns the comment lines directly above it, nearest first, passing over blank lines. */
  public List<String> commentsAbove() {
    return commentsAbove(place);
  }

  /** Returns the comment lines directly above the line of any place, in the same way. */
  public static List<String> commentsAbove(Place place) {
    List<String> comments = new ArrayList<>();
    for (int start = place.lineStart(); start > 0; ) {
      Place previous = new Place(place.source(), start - 1);
      String line = previous.lineText().strip();
      if (line.startsWith(";")) {
        comments.add(line);
      } else if (!line.isEmpty()) {
        break;
      }
      start = previous.lineStart();
    }
    return comments;
  }
}
