package org.jelisp.export.findings;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final RuleHelp help = new RuleHelp();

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
                        "name", "jelisp", "rules", rules.stream().map(this::descriptor).toList())),
            "invocations",
                List.of(
                    Json.object(
                        "executionSuccessful",
                        !outcome.cutShort(),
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

  private Map<String, Object> descriptor(Rule rule) {
    return Json.object(
        "id",
        rule.id(),
        "shortDescription",
        message(rule.summary()),
        "fullDescription",
        message(help.description(rule)),
        "help",
        Json.object(
            "text",
            withPlainBraces(help.text(rule)),
            "markdown",
            withPlainBraces(help.markdown(rule))),
        "defaultConfiguration",
        Json.object("level", rule.severity().word()));
  }

  private Map<String, Object> result(Finding finding, List<Rule> rules) {
    List<String> lines = new ArrayList<>(List.of(finding.message()));
    lines.addAll(finding.notes());
    if (finding.fix() != null) {
      lines.add("fix: " + finding.fix());
    }
    Map<String, Object> result =
        Json.object(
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
    if (!finding.edits().isEmpty()) {
      result.put("fixes", List.of(fix(finding)));
    }
    return result;
  }

  private Map<String, Object> fix(Finding finding) {
    var replacements =
        finding.edits().stream()
            .map(
                edit ->
                    Json.object(
                        "deletedRegion",
                        region(edit.span()),
                        "insertedContent",
                        Json.object("text", edit.replacement())))
            .toList();
    return Json.object(
        "description",
        message(Objects.requireNonNullElse(finding.fix(), finding.message())),
        "artifactChanges",
        List.of(
            Json.object(
                "artifactLocation", artifact(finding.span()), "replacements", replacements)));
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
    return Json.object("text", withPlainBraces(text.replace("[", "\\[").replace("]", "\\]")));
  }

  /** A single brace would begin a placeholder. */
  private static String withPlainBraces(String text) {
    return text.replace("{", "{{").replace("}", "}}");
  }

  private List<Object> locations(Span span) {
    return List.of(
        Json.object(
            "physicalLocation",
            Json.object("artifactLocation", artifact(span), "region", region(span))));
  }

  private Map<String, Object> artifact(Span span) {
    return Json.object("uri", uri(files.of(span.start())));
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
