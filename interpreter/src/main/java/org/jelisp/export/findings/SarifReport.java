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
import org.jelisp.data.SourceMap.Place;
import org.jelisp.export.FileLabels;
import org.jelisp.export.Json;
import org.jelisp.inspect.Inspection.Skip;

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
        locations(finding.place()));
  }

  private Map<String, Object> notification(Skip skip) {
    return Json.object(
        "level",
        "note",
        "message",
        message("Skipped: " + skip.reason()),
        "locations",
        locations(skip.form().place()));
  }

  /** In SARIF's messages, brackets would make a link. */
  private static Map<String, Object> message(String text) {
    return Json.object("text", text.replace("[", "\\[").replace("]", "\\]"));
  }

  private List<Object> locations(Place place) {
    return List.of(
        Json.object(
            "physicalLocation",
            Json.object(
                "artifactLocation",
                Json.object("uri", uri(files.of(place))),
                "region",
                Json.object("startLine", place.line(), "startColumn", place.column()))));
  }

  private static String uri(String file) {
    String path =
        Arrays.stream(file.split("/", -1))
            .map(segment -> URLEncoder.encode(segment, StandardCharsets.UTF_8).replace("+", "%20"))
            .collect(Collectors.joining("/"));
    return file.startsWith("/") ? "file://" + path : path;
  }
}
