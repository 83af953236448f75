package org.jelisp.export.findings;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jelisp.check.Checker.Outcome;
import org.jelisp.check.Finding;
import org.jelisp.check.Severity;
import org.jelisp.check.Unjudged;
import org.jelisp.data.SourceMap.Place;
import org.jelisp.export.FileLabels;
import org.jelisp.export.Json;
import org.jelisp.inspect.source.Span;

/** Findings and skipped forms as one JSON object. */
public final class JsonReport {
  private JsonReport() {}

  public static String write(Outcome outcome, FileLabels files) {
    List<Map<String, Object>> skipped =
        Stream.concat(outcome.skipped().stream(), outcome.skippedInLibraries().stream())
            .map(files::toJson)
            .toList();
    return Json.write(
        Json.object(
            "findings", outcome.findings().stream().map(finding -> toJson(finding, files)).toList(),
            "skipped", skipped,
            "unjudged", outcome.unjudged().stream().map(setting -> toJson(setting, files)).toList(),
            "summary",
                Json.object(
                    "files",
                    outcome.files().size(),
                    "errors",
                    outcome.count(Severity.ERROR),
                    "warnings",
                    outcome.count(Severity.WARNING),
                    "skipped",
                    skipped.size(),
                    "judged",
                    outcome.judged(),
                    "unjudged",
                    outcome.unjudged().size(),
                    "emacsVersion",
                    outcome.emacsVersion(),
                    "cutShort",
                    outcome.cutShort())));
  }

  private static Map<String, Object> toJson(Finding finding, FileLabels files) {
    return Json.object(
        "file",
        files.of(finding.place()),
        "line",
        finding.place().line(),
        "column",
        finding.place().column(),
        "span",
        toJson(finding.span()),
        "severity",
        finding.rule().severity().word(),
        "rule",
        finding.rule().id(),
        "message",
        finding.message(),
        "notes",
        finding.notes(),
        "fix",
        finding.fix(),
        "edits",
        finding.edits().stream()
            .map(edit -> Json.object("span", toJson(edit.span()), "text", edit.replacement()))
            .toList());
  }

  private static Map<String, Object> toJson(Unjudged setting, FileLabels files) {
    Place place = setting.span().get().start();
    return Json.object(
        "file",
        files.of(place),
        "line",
        place.line(),
        "column",
        place.column(),
        "name",
        setting.name(),
        "reason",
        setting.reason());
  }

  private static Map<String, Object> toJson(Span span) {
    return Json.object(
        "line",
        span.start().line(),
        "column",
        span.start().column(),
        "endLine",
        span.end().line(),
        "endColumn",
        span.end().column());
  }
}
