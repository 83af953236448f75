package org.jelisp.check;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.inspect.TopForm;

/** The comments that silence a rule: at a top-level form, or at the line of a finding. */
final class Silencing {
  private static final String MARKER = "jelisp-ignore:";
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");

  private Silencing() {}

  static boolean isSilenced(Finding finding) {
    return Stream.of(finding.place(), finding.span().start())
        .flatMap(Silencing::commentsAt)
        .filter(comment -> comment.contains(MARKER))
        .map(comment -> comment.substring(comment.indexOf(MARKER) + MARKER.length()))
        .flatMap(SEPARATOR::splitAsStream)
        .anyMatch(finding.rule().id()::equals);
  }

  private static Stream<String> commentsAt(Place place) {
    String line = place.lineText();
    String own = line.contains(";") ? line.substring(line.indexOf(';')) : "";
    return Stream.concat(Stream.of(own), TopForm.commentsAbove(place).stream());
  }
}
