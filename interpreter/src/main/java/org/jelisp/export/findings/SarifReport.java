package org.jelisp.export.findings;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelisp.check.Checker.Outcome;
import org.jelisp.check.Finding;
import org.jelisp.check.Rule;
import org.jelisp.export.FileLabels;
import org.jelisp.export.Json;
import org.jelisp.inspect.Inspection.Skip;
import org.jelisp.inspect.source.Span;

/**
 * Findings as a SARIF 2.1.0 log, for code-scanning services. Skipped forms are its notifications.
 */
public final class SarifReport {
  private final FileLabels files;

  public SarifReport(FileLabels files) {
    this.files = files;
  }

  public String write(Outcome outcome, List<Rule> rules) {
    var skips = Stream.concat(outcome.skipped().stream(), outcome.skippedInLibraries().stream());
    var run =
        Json.object(
            "tool",
                Json.object(
                    "driver",
                    Json.object(
                        "name",
                        "jelisp",
                        "rules",
                        rules.stream().map(SarifReport::descriptor).toList())),
            "invocations",
                List.of(
                    Json.object(
                        "executionSuccessful",
                        true,
                        "toolExecutionNotifications",
                        skips.map(this::notification).toList())),
            "columnKind", "unicodeCodePoints",
            "results", outcome.findings().stream().map(finding -> result(finding, rules)).toList());
    return Json.write(
        Json.object(
            "$schema",
            "https://json.schemastore.org/sarif-2.1.0.json",
            "version",
            "2.1.0",
            "runs",
            List.of(run)));
  }

  private static Map<String, Object> descriptor(Rule rule) {
    return Json.object(
        "id",
        rule.id(),
        "shortDescription",
        message(rule.summary()),
        "defaultConfiguration",
        Json.object("level", rule.severity().word()));
  }

  private Map<String, Object> result(Finding finding, List<Rule> rules) {
    List<String> lines = new ArrayList<>(List.of(finding.message()));
    lines.addAll(finding.notes());
    if (finding.fix() != null) {
      lines.add("fix: " + finding.fix());
    }
    return Json.object(
        "ruleId",
        finding.rule().id(),
        "ruleIndex",
        rules.indexOf(finding.rule()),
        "level",
        finding.rule().severity().word(),
        "message",
        message(String.join("\n", lines)),
        "locations",
        locations(finding.span()));
  }

  private Map<String, Object> notification(Skip skip) {
    return Json.object(
        "level",
        "note",
        "message",
        message("Skipped: " + skip.reason()),
        "locations",
        locations(skip.form().written().span()));
  }

  /** In SARIF's messages, brackets would make a link. */
  private static Map<String, Object> message(String text) {
    return Json.object("text", text.replace("[", "\\[").replace("]", "\\]"));
  }

  private List<Object> locations(Span span) {
    return List.of(
        Json.object(
            "physicalLocation",
            Json.object(
                "artifactLocation",
                Json.object("uri", uri(files.of(span.start()))),
                "region",
                region(span))));
  }

  private static Map<String, Object> region(Span span) {
    return Json.object(
        "startLine",
        span.start().line(),
        "startColumn",
        span.start().column(),
        "endLine",
        span.end().line(),
        "endColumn",
        span.end().column());
  }

  private static String uri(String file) {
    String path =
        Arrays.stream(file.split("/", -1))
            .map(segment -> URLEncoder.encode(segment, StandardCharsets.UTF_8).replace("+", "%20"))
            .collect(Collectors.joining("/"));
    return file.startsWith("/") ? "file://" + path : path;
  }
}
