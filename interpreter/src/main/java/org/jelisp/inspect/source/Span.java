package org.jelisp.inspect.source;

import org.jelisp.data.SourceMap.Place;

/** A stretch of a source, from {@code start} up to but not including {@code end}. */
public record Span(Place start, Place end) {
  public String text() {
    return start.source().text().substring(start.offset(), end.offset());
  }
}
